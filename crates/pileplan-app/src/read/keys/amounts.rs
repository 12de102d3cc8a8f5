//! Numbers and prices, compared exactly.

const CURRENCIES: [&str; 27] = [
    "US$", "CA$", "AU$", "NZ$", "R$", "A$", "C$", "$", "€", "£", "¥", "￥", "₹", "₩", "₽", "USD",
    "EUR", "GBP", "JPY", "CAD", "AUD", "CHF", "kr.", "kr", "zł", "Kč", "%",
];

/// Whether this is a number as a program prints one: `12`, `-0.5`, `1e-3`.
pub(super) fn is_plain(text: &str) -> bool {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || b"+-.eE".contains(&byte);
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
        || text.bytes().all(is_numeric) && key(text, 0).is_some()
}

/// Whether this is one number by either convention.
pub(super) fn is_amount(text: &str) -> bool {
    key(text, 0).is_some() || key(text, 1).is_some()
}

/// Bytes that compare as the number does, read with a decimal point (`convention` 0) or comma (1).
pub(super) fn key(text: &str, convention: usize) -> Option<Vec<u8>> {
    let (point, grouping) = [('.', ','), (',', '.')][convention];
    // Accountants put a negative amount in brackets.
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let (minus_outside, rest) = sign(bracketed.unwrap_or(text));
    let bare = CURRENCIES
        .iter()
        .find_map(|sign| rest.strip_prefix(sign).or_else(|| rest.strip_suffix(sign)));
    let (minus_inside, rest) = bare.map_or((false, rest), |bare| sign(bare.trim()));
    let (mantissa, exponent) =
        rest.split_once(['e', 'E']).map_or(Some((rest, 0)), |(mantissa, power)| {
            Some((mantissa, power.parse::<i16>().ok()?))
        })?;
    let (whole, decimals) = mantissa.split_once(point).unwrap_or((mantissa, ""));

    let mut groups = whole.split([grouping, ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let mut digits = groups.next()?.to_owned();
    let may_group = (1..=3).contains(&digits.len()) && !digits.starts_with('0');
    for group in groups {
        (may_group && group.len() == 3).then(|| digits.push_str(group))?;
    }
    let whole_digits = digits.len();
    digits.push_str(decimals);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let significant = digits.trim_start_matches('0');
    if significant.is_empty() {
        return Some(vec![1]);
    }
    let magnitude =
        whole_digits as i64 - (digits.len() - significant.len()) as i64 + i64::from(exponent);
    let mut key = vec![2];
    key.extend(((magnitude + (1 << 40)) as u64).to_be_bytes());
    key.extend(significant.trim_end_matches('0').bytes().chain([0]));
    if minus_outside || minus_inside || bracketed.is_some() {
        for byte in &mut key {
            *byte = !*byte;
        }
        key[0] = 0;
    }
    Some(key)
}

/// Whether the text starts with a minus, and the text after any sign.
fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix(['-', '−'])
        .map_or((false, text.strip_prefix('+').unwrap_or(text)), |rest| (true, rest))
}
