//! Text from a file, made short and safe to show.

use crate::write::escape;

/// With its controls spelled out, and at most `letters` long. The last letter of a cut text is `…`.
pub fn clip(text: &str, letters: usize) -> String {
    let start: String = text.chars().take(letters + 1).collect();
    let plain = escape::plain(&start);
    if plain.chars().count() <= letters {
        return plain.into_owned();
    }
    plain.chars().take(letters - 1).chain(['…']).collect()
}
