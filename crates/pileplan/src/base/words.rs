//! Numbers as they appear in messages.

/// `1234567` as `1,234,567`.
pub fn number(value: usize) -> String {
    let digits = value.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 pile`, `2 piles`.
pub fn count(value: usize, noun: &str) -> String {
    let plural = if value == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", number(value))
}

/// Someone's text in quotes, cut short, with control characters escaped.
pub fn quote(text: &str) -> String {
    /// Enough letters to recognise the text, and few enough to keep a message short.
    const LONGEST: usize = 60;
    let mut quoted = String::from('"');
    for letter in text.chars().take(LONGEST) {
        if is_unprintable(letter) {
            quoted.extend(letter.escape_default());
        } else {
            quoted.push(letter);
        }
    }
    if text.chars().nth(LONGEST).is_some() {
        quoted.push('…');
    }
    quoted + "\""
}

/// Whether a character would steer a terminal, or reorder the text around it, rather than print.
pub fn is_unprintable(letter: char) -> bool {
    let is_line_break = matches!(letter, '\u{2028}' | '\u{2029}');
    let sets_direction = matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_noncharacter = matches!(letter, '\u{fffe}' | '\u{ffff}');
    letter.is_control() || is_line_break || sets_direction || is_noncharacter
}
