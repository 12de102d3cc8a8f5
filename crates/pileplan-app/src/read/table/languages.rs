//! The column in which an export says what language each card is printed in.

/// Only English headings count: a list that says "Sprache" may well give German names.
pub const HEADINGS: [&str; 3] = ["language", "lang", "cardlanguage"];

/// The other languages that cards are printed in, each with its codes.
const NOT_ENGLISH: [&[&str]; 9] = [
    &["chinese", "zh", "zhs", "zht", "cn"],
    &["french", "fr"],
    &["german", "de"],
    &["italian", "it"],
    &["japanese", "ja", "jp"],
    &["korean", "ko", "kr"],
    &["portuguese", "pt"],
    &["russian", "ru"],
    &["spanish", "es", "sp"],
];

/// Whether a cell such as `de`, `zh_CN` or `Traditional Chinese` names a language other than English.
pub fn is_not_english(cell: &str) -> bool {
    let names = || NOT_ENGLISH.into_iter().flatten();
    let mut words = cell.split(|letter: char| !letter.is_alphabetic());
    words.any(|word| names().any(|name| name.eq_ignore_ascii_case(word)))
}
