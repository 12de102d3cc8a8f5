//! Names as a pull compares them: "Lim-Dûl's Vault" is "lim duls vault", and "Fire" is a face of "Fire // Ice".

use super::fold::fold;

/// Between the faces of a double card.
const FACES: &str = "//";

/// In lower case, without accents, leading zeros, spaces, or the signs that people leave out.
pub(crate) fn loose(name: &str) -> String {
    let is_plain = name.is_ascii() && !name.contains('0');
    let folded = if is_plain { name.to_ascii_lowercase() } else { fold(name) };
    let mut kept = String::with_capacity(folded.len());
    let mut signs = folded.chars().peekable();
    while let Some(sign) = signs.next() {
        // 1.5 is not 15.
        let is_decimal = sign == '.' && signs.peek().is_some_and(char::is_ascii_digit);
        if is_decimal || !" ,.'-–—:\"“”‘#".contains(sign) {
            kept.push(sign);
        }
    }
    if kept.is_empty() { folded } else { kept }
}

/// A `loose` name as one word, however its faces are joined.
pub(crate) fn whole(loose: &str) -> std::borrow::Cow<'_, str> {
    if loose.contains(FACES) { loose.replace(FACES, "/").into() } else { loose.into() }
}

/// There are none unless it is a double card.
pub(crate) fn faces(loose: &str) -> impl Iterator<Item = &str> {
    loose.split(FACES).filter(move |face| !face.is_empty() && face.len() < loose.len())
}
