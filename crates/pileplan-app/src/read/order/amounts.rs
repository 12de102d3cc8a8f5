//! Numbers and prices, compared exactly.

use crate::cards::words::is_digits;

/// Where one sign is part of another, the longer comes first.
const CURRENCIES: [&str; 41] = [
    "US$", "CA$", "AU$", "NZ$", "MX$", "R$", "A$", "C$", "$", "€", "£", "¥", "￥", "₹", "₩", "₽",
    "円", "元", "USD", "EUR", "GBP", "JPY", "CAD", "AUD", "NZD", "CHF", "SEK", "NOK", "DKK", "PLN",
    "CZK", "BRL", "MXN", "CNY", "kr.", "kr", "zł", "Kč", "tix", "TIX", "%",
];

/// Digits may be grouped by this many, as in `1,000,000`.
const GROUP: usize = 3;

/// The decimal mark. The other of the two may group thousands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

/// Whether this is a number as a program prints one: `12`, `-0.5`, `1e-3`.
pub fn is_plain(text: &str) -> bool {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || b"+-.eE".contains(&byte);
    is_digits(text) || (text.bytes().all(is_numeric) && key(text, Mark::Point).is_some())
}

/// Whether this is one number by either convention.
pub fn is_amount(text: &str) -> bool {
    is_digits(text) || parse(text, Mark::Point).is_some() || parse(text, Mark::Comma).is_some()
}

/// The currency sign at either end of an amount.
pub fn currency(text: &str) -> Option<&'static str> {
    let text = text.trim_matches(['(', ')', '-', '−', '+']);
    CURRENCIES.into_iter().find(|sign| text.starts_with(sign) || text.ends_with(sign))
}

/// A number that is exactly 0.`digits` × 10^`magnitude`: 12.50 has the digits `125` and magnitude
/// 2. Zero has no digits.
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
    /// Below every digit, and so above every digit once it is inverted: -1.2 comes after -1.25.
    const END: u8 = 0;
    let Decimal { is_negative, digits, magnitude } = parse(text, mark)?;
    if digits.is_empty() {
        return Some(vec![ZERO]);
    }
    let mut key = vec![POSITIVE];
    // With its sign bit flipped, a signed number is in order as bytes.
    key.extend((magnitude ^ i64::MIN).to_be_bytes());
    key.extend(digits.bytes().chain([END]));
    // Inverting the bytes reverses the order, as a minus does.
    if is_negative {
        for byte in &mut key {
            *byte = !*byte;
        }
        key[0] = NEGATIVE;
    }
    Some(key)
}

/// The number times 10 to the power `decimals`, rounded down, unless that overflows. With two
/// decimals, 1.239 gives 123, and -1.239 gives -124.
pub fn scaled(text: &str, mark: Mark, decimals: u32) -> Option<i128> {
    let Decimal { is_negative, digits, magnitude } = parse(text, mark)?;
    let places = (magnitude + i64::from(decimals)).max(0) as usize;
    let padded = digits.bytes().chain(std::iter::repeat(b'0'));
    let mut units = 0_i128;
    for digit in padded.take(places) {
        units = units.checked_mul(10)?.checked_add(i128::from(digit - b'0'))?;
    }
    if !is_negative {
        return Some(units);
    }
    let lost_digits = digits.len() > places;
    Some(if lost_digits { -units - 1 } else { -units })
}

/// From `12`, `#12`, `1,234.50`, `-$3`, `(4.00)` or `1e-3`.
fn parse(text: &str, mark: Mark) -> Option<Decimal> {
    let (point, grouping) = match mark {
        Mark::Point => ('.', ','),
        Mark::Comma => (',', '.'),
    };
    let (is_negative, number) = without_signs(text);
    let (mantissa, exponent) = match number.split_once(['e', 'E']) {
        Some((mantissa, power)) => (mantissa, power.parse::<i16>().ok()?),
        None => (number, 0),
    };
    let (whole, decimals) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let mut digits = ungrouped(whole, grouping)?;
    let whole_digits = digits.len();
    digits.push_str(decimals);
    if !is_digits(&digits) {
        return None;
    }
    let leading_zeros = digits.len() - digits.trim_start_matches('0').len();
    digits.drain(..leading_zeros);
    digits.truncate(digits.trim_end_matches('0').len());
    let magnitude = whole_digits as i64 - leading_zeros as i64 + i64::from(exponent);
    Some(Decimal { is_negative, digits, magnitude })
}

/// Whether the amount is negative, and its number without any `#`, brackets, sign or currency.
fn without_signs(text: &str) -> (bool, &str) {
    let text = text.strip_prefix('#').map_or(text, str::trim_start);
    // Accountants put a negative amount in brackets.
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    // A minus may stand on either side of the currency: `-$3` or `$-3`.
    let (minus_outside, rest) = split_sign(bracketed.unwrap_or(text));
    let without_currency = CURRENCIES
        .iter()
        .find_map(|sign| rest.strip_prefix(sign).or_else(|| rest.strip_suffix(sign)));
    let (minus_inside, number) = match without_currency {
        Some(inner) => split_sign(inner.trim()),
        None => (false, rest),
    };
    (bracketed.is_some() || minus_outside || minus_inside, number)
}

/// `1,234` or `1 234` as `1234`. `None` if the groups are not those of thousands, as in `12,34`.
fn ungrouped(whole: &str, grouping: char) -> Option<String> {
    let mut groups = whole.split([grouping, ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let mut digits = groups.next()?.to_owned();
    let may_group = (1..=GROUP).contains(&digits.len()) && !digits.starts_with('0');
    for group in groups {
        if !may_group || group.len() != GROUP {
            return None;
        }
        digits.push_str(group);
    }
    Some(digits)
}

/// Whether the text starts with a minus, and the text after any sign.
fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}
