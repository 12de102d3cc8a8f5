//! The part of a title or of a person's name that it is filed under.

/// English only, since other languages' articles start English titles too, as in "Die Hard".
const ARTICLES: [&str; 3] = ["the", "a", "an"];
/// What may follow a surname, without its full stops.
const SUFFIXES: [&str; 8] = ["jr", "sr", "ii", "iii", "iv", "phd", "md", "esq"];

/// `The Zoo` as `Zoo`. `Theory` and a lone `The` stay as they are. An opening quote is dropped too.
pub fn without_article(title: &str) -> &str {
    let title = title.strip_prefix(['"', '“']).filter(|rest| !rest.is_empty()).unwrap_or(title);
    match title.split_once(char::is_whitespace) {
        Some((first, rest)) if ARTICLES.iter().any(|word| word.eq_ignore_ascii_case(first)) => {
            rest.trim_start()
        }
        _ => title,
    }
}

/// `Zoe Smith Jr.` or `Smith, Zoe, Jr.` as the surname, a tab, and then the rest. A tab comes before
/// any other sign, so every Smith comes before Smith-Jones.
pub fn surname_first(name: &str) -> String {
    let is_suffix = |word: &str| SUFFIXES.contains(&word.replace('.', "").to_lowercase().as_str());
    let (name, suffix) = match name.rsplit_once([' ', ',']) {
        // In `Smith, MD` the letters are initials.
        Some((rest, last)) if is_suffix(last) && rest.trim_end_matches(',').contains(' ') => {
            (rest.trim_end_matches([',', ' ']), last)
        }
        _ => (name, ""),
    };
    let (surname, given) = match name.split_once(',') {
        Some((surname, given)) => match surname.rsplit_once(' ') {
            Some((surname, last)) if is_suffix(last) => (surname, given),
            _ => (surname, given),
        },
        None => name.rsplit_once(' ').map_or((name, ""), |(given, surname)| (surname, given)),
    };
    format!("{}\t{} {suffix}", surname.trim(), given.trim()).trim_end().to_owned()
}
