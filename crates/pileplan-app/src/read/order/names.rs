//! The part of a title or of a person's name that it is filed under.

/// English only, since other languages' articles start English titles too, as in "Die Hard".
const ARTICLES: [&str; 3] = ["the", "a", "an"];
/// What may follow a surname, without its full stops.
const SUFFIXES: [&str; 8] = ["jr", "sr", "ii", "iii", "iv", "phd", "md", "esq"];
/// `JRR Tolkien` starts with initials, and no surname.
const LONGEST_INITIALS: usize = 3;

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
    // Of several people the first counts, and a remark such as `(absent)` does not.
    let end =
        [" (", " & ", " and ", "; ", " et al"].iter().filter_map(|sign| name.find(sign)).min();
    let (name, rest) = name.split_at(end.unwrap_or(name.len()));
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
        None => surname_and_given(name),
    };
    format!("{}\t{} {suffix}{rest}", surname.trim(), given.trim()).trim_end().to_owned()
}

/// The surname is last, except in `Smith J.` and `SMITH John`.
fn surname_and_given(name: &str) -> (&str, &str) {
    let (Some((first, after)), Some((before, last))) =
        (name.split_once(' '), name.rsplit_once(' '))
    else {
        return (name, "");
    };
    let is_initial = |word: &str| word.split('.').all(|part| part.chars().count() <= 1);
    let is_shouted =
        |word: &str| word.len() > LONGEST_INITIALS && word.chars().all(char::is_uppercase);
    let ends_in_initials = is_initial(last) && !is_initial(first);
    if ends_in_initials || (is_shouted(first) && !is_shouted(last)) {
        (first, after)
    } else {
        (last, before)
    }
}
