//! The values of the options about input. Each displays as it is typed.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

/// How a list of cards is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    List,
    Lines,
    Characters,
    Range,
    PlayingCards,
    DeckList,
    Spreadsheet,
}

impl Form {
    const ALL: [Self; 7] = [
        Self::List,
        Self::Lines,
        Self::Characters,
        Self::Range,
        Self::PlayingCards,
        Self::DeckList,
        Self::Spreadsheet,
    ];
    pub(super) const NAMES: [&str; 7] =
        ["list", "lines", "characters", "range", "playing-cards", "deck-list", "spreadsheet"];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|form| form.name() == name)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

/// The row of headings, counted from 1, unless there is none.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Header(pub Option<usize>);

impl Header {
    pub(super) fn parse(text: &str) -> Option<Self> {
        if text.trim().eq_ignore_ascii_case("none") {
            return Some(Self(None));
        }
        text.trim().parse().ok().filter(|&row| row > 0).map(|row| Self(Some(row)))
    }
}

impl Display for Header {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(row) => write!(f, "{row}"),
            None => f.write_str("none"),
        }
    }
}

/// An ASCII sign that stands between cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Separator(pub u8);

impl Separator {
    pub(super) fn parse(text: &str) -> Option<Self> {
        match text.to_lowercase().as_bytes() {
            b"tab" | b"\\t" | b"\t" => Some(Self(b'\t')),
            b"space" | b" " => Some(Self(b' ')),
            &[sign] if sign.is_ascii_punctuation() && sign != b'"' => Some(Self(sign)),
            _ => None,
        }
    }
}

impl Display for Separator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            b'\t' => f.write_str("tab"),
            b' ' => f.write_str("space"),
            sign => write!(f, "{}", char::from(sign)),
        }
    }
}

/// Rows or lines, counted from 1: `2-40,45`, or `2-` for all from the second on.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RowSet(Vec<RangeInclusive<usize>>);

impl RowSet {
    /// Stands for the end of a range that has none.
    const END: usize = usize::MAX;

    pub(super) fn parse(text: &str) -> Option<Self> {
        let mut given = Vec::new();
        for part in text.split(',') {
            let (first, last) = part.split_once(['-', '–']).unwrap_or((part, part));
            let first: usize = first.trim().parse().ok()?;
            let last = if last.trim().is_empty() { Self::END } else { last.trim().parse().ok()? };
            if first == 0 || last < first {
                return None;
            }
            given.push((first, last));
        }
        given.sort_unstable();
        let mut ranges: Vec<RangeInclusive<usize>> = Vec::new();
        for (first, last) in given {
            match ranges.last_mut() {
                Some(range) if first - 1 <= *range.end() => {
                    *range = *range.start()..=last.max(*range.end());
                }
                _ => ranges.push(first..=last),
            }
        }
        Some(Self(ranges))
    }

    /// Every row but those `left_out`, which must be in order.
    pub fn all_but(left_out: impl IntoIterator<Item = usize>) -> Self {
        let mut ranges = Vec::new();
        let mut next = 1;
        for row in left_out {
            if row > next {
                ranges.push(next..=row - 1);
            }
            next = row + 1;
        }
        ranges.push(next..=Self::END);
        Self(ranges)
    }

    pub fn contains(&self, row: usize) -> bool {
        let index = self.0.partition_point(|range| *range.end() < row);
        self.0.get(index).is_some_and(|range| range.contains(&row))
    }

    pub fn is_all(&self) -> bool {
        self.0 == [1..=Self::END]
    }
}

impl Display for RowSet {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let typed = |range: &RangeInclusive<usize>| match (*range.start(), *range.end()) {
            (first, Self::END) => format!("{first}-"),
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        };
        f.write_str(&self.0.iter().map(typed).collect::<Vec<_>>().join(","))
    }
}

/// The order of one column's values.
#[derive(Debug, Clone)]
pub struct ListedOrder {
    pub column: String,
    pub values: Vec<String>,
}

impl ListedOrder {
    /// From `COL=A,B,C`, or from `COL=` and then a line to each value.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let (column, listed) = text.split_once('=')?;
        let values =
            if listed.starts_with('\n') { tidied(listed.lines()) } else { between_commas(listed) };
        (!values.is_empty()).then(|| Self { column: column.trim().to_owned(), values })
    }
}

impl Display for ListedOrder {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.column, with_commas(&self.values))
    }
}

/// What a row's cell must be: `set=XLN,M21` or `price>=2`.
#[derive(Debug, Clone)]
pub struct Condition {
    pub column: String,
    pub test: Test,
    /// Only `=` and `!=` may have several.
    pub values: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Test {
    IsNot,
    AtMost,
    AtLeast,
    Is,
    Below,
    Above,
}

impl Test {
    /// Where one sign starts with another, the longer comes first.
    const SIGNS: [(&str, Self); 7] = [
        ("!=", Self::IsNot),
        ("<=", Self::AtMost),
        (">=", Self::AtLeast),
        ("==", Self::Is),
        ("=", Self::Is),
        ("<", Self::Below),
        (">", Self::Above),
    ];

    fn sign(self) -> &'static str {
        Self::SIGNS.iter().rfind(|&&(_, test)| test == self).map_or("", |(sign, _)| sign)
    }

    /// Whether it compares with one value, and does not look among several.
    pub fn is_by_order(self) -> bool {
        !matches!(self, Self::Is | Self::IsNot)
    }
}

impl Condition {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let found =
            Test::SIGNS.iter().filter_map(|&(sign, test)| Some((text.find(sign)?, sign, test)));
        let (start, sign, test) = found.min_by_key(|&(start, ..)| start)?;
        let column = text[..start].trim().to_owned();
        let rest = &text[start + sign.len()..];
        let values = if test.is_by_order() { tidied([rest]) } else { between_commas(rest) };
        // `price=>2` is a slip, and no price of ">2".
        let is_whole =
            !column.is_empty() && !values.is_empty() && !rest.starts_with(['<', '>', '=']);
        is_whole.then_some(Self { column, test, values })
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { column, test, values } = self;
        let values = if test.is_by_order() { values.concat() } else { with_commas(values) };
        write!(f, "{column}{}{values}", test.sign())
    }
}

/// With single spaces, and without the blank ones.
fn tidied<'a>(values: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let tidy = |value: &str| value.split_whitespace().collect::<Vec<_>>().join(" ");
    values.into_iter().map(tidy).filter(|value| !value.is_empty()).collect()
}

/// The three values of `A,B, "C, D"`. As in CSV, one that has a comma stands in quotes.
fn between_commas(text: &str) -> Vec<String> {
    // CSV sees a quote only if it comes straight after the comma.
    let text = text.trim().replace(", \"", ",\"");
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.into_records().flatten().flat_map(|record| tidied(&record)).collect()
}

/// The text that [`between_commas`] reads as these values.
fn with_commas(values: &[String]) -> String {
    let quoted = |value: &String| {
        let is_plain = !value.contains([',', '"']) && !value.starts_with(['@', '<', '>', '=']);
        if is_plain { value.clone() } else { format!("\"{}\"", value.replace('"', "\"\"")) }
    };
    values.iter().map(quoted).collect::<Vec<_>>().join(",")
}

/// An option for the second of two lists: `count=Amount`, or `no-count`.
#[derive(Debug, Clone)]
pub struct ListOption {
    /// In snake case.
    pub name: String,
    pub value: Option<String>,
}

impl ListOption {
    pub(super) fn parse(text: &str) -> Self {
        let (name, value) =
            text.split_once('=').map_or((text, None), |(name, value)| (name, Some(value)));
        Self {
            name: name.trim().trim_start_matches('-').replace('-', "_"),
            value: value.map(str::to_owned),
        }
    }
}
