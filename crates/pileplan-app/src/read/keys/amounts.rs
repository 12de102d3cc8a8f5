//! Numbers and prices, compared exactly.

use crate::cards::words::is_digits;

/// Where one sign is part of another, the longer comes first.
const CURRENCIES: [&str; 41] = [
    "US$", "CA$", "AU$", "NZ$", "MX$", "R$", "A$", "C$", "$", "€", "£", "¥", "￥", "₹", "₩", "₽",
    "円", "元", "USD", "EUR", "GBP", "JPY", "CAD", "AUD", "NZD", "CHF", "SEK", "NOK", "DKK", "PLN",
    "CZK", "BRL", "MXN", "CNY", "kr.", "kr", "zł", "Kč", "tix", "TIX", "%",
];

/// The decimal mark. The other of the two may group thousands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

/// Whether this is a number as a program prints one: `12`, `-0.5`, `1e-3`.
pub fn is_plain(text: &str) -> bool {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || b"+-.eE".contains(&byte);
    is_digits(text) || text.bytes().all(is_numeric) && key(text, Mark::Point).is_some()
}

/// Whether this is one number by either convention.
pub fn is_amount(text: &str) -> bool {
    key(text, Mark::Point).is_some() || key(text, Mark::Comma).is_some()
}

/// The currency sign at either end of an amount.
pub fn currency(text: &str) -> Option<&'static str> {
    let text = text.trim_matches(['(', ')', '-', '−', '+']);
    CURRENCIES.into_iter().find(|sign| text.starts_with(sign) || text.ends_with(sign))
}

/// A number that is exactly 0.`digits` × 10^`magnitude`. Zero has no digits.
struct Decimal {
    is_negative: bool,
    /// With no zero at either end.
    digits: String,
    magnitude: i64,
}

/// Bytes that compare as the number does: its sign, its power of ten, and then its digits.
pub fn key(text: &str, mark: Mark) -> Option<Vec<u8>> {
    const NEGATIVE: u8 = 0;
    const ZERO: u8 = 1;
    const POSITIVE: u8 = 2;
    let Decimal { is_negative, digits, magnitude } = parse(text, mark)?;
    if digits.is_empty() {
        return Some(vec![ZERO]);
    }
    let mut key = vec![POSITIVE];
    // With its sign bit flipped, a signed number is in order as bytes.
    key.extend((magnitude ^ i64::MIN).to_be_bytes());
    key.extend(digits.bytes().chain([0]));
    if is_negative {
        for byte in &mut key {
            *byte = !*byte;
        }
        key[0] = NEGATIVE;
    }
    Some(key)
}

/// The number in units of its last of `decimals` places, rounded down, unless that overflows.
pub fn scaled(text: &str, mark: Mark, decimals: u32) -> Option<i128> {
    let Decimal { is_negative, digits, magnitude } = parse(text, mark)?;
    let places = (magnitude + i64::from(decimals)).max(0) as usize;
    let mut kept = digits.bytes().chain(std::iter::repeat(b'0')).take(places);
    let units = kept.try_fold(0_i128, |units, digit| {
        units.checked_mul(10)?.checked_add(i128::from(digit - b'0'))
    })?;
    Some(if is_negative { -units - i128::from(digits.len() > places) } else { units })
}

fn parse(text: &str, mark: Mark) -> Option<Decimal> {
    let (point, grouping) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    let text = text.strip_prefix('#').map_or(text, str::trim_start);
    // Accountants put a negative amount in brackets.
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let (minus_outside, rest) = sign(bracketed.unwrap_or(text));
    let bare = CURRENCIES
        .iter()
        .find_map(|sign| rest.strip_prefix(sign).or_else(|| rest.strip_suffix(sign)));
    let (minus_inside, rest) = bare.map_or((false, rest), |bare| sign(bare.trim()));
    let (mantissa, exponent) = match rest.split_once(['e', 'E']) {
        Some((mantissa, power)) => (mantissa, power.parse::<i16>().ok()?),
        None => (rest, 0),
    };
    let (whole, decimals) = mantissa.split_once(point).unwrap_or((mantissa, ""));

    let mut groups = whole.split([grouping, ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let mut digits = groups.next()?.to_owned();
    let may_group = (1..=3).contains(&digits.len()) && !digits.starts_with('0');
    for group in groups {
        if !may_group || group.len() != 3 {
            return None;
        }
        digits.push_str(group);
    }
    let whole_digits = digits.len();
    digits.push_str(decimals);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let significant = digits.trim_start_matches('0');
    let leading_zeros = digits.len() - significant.len();
    let (last, magnitude) =
        (significant.trim_end_matches('0').len(), whole_digits as i64 - leading_zeros as i64);
    digits.truncate(leading_zeros + last);
    digits.drain(..leading_zeros);
    Some(Decimal {
        is_negative: minus_outside || minus_inside || bracketed.is_some(),
        digits,
        magnitude: magnitude + i64::from(exponent),
    })
}

/// Whether the text starts with a minus, and the text after any sign.
fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix(['-', '−'])
        .map_or((false, text.strip_prefix('+').unwrap_or(text)), |rest| (true, rest))
}
