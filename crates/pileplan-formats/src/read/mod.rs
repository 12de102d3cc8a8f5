//! From what people have to a deck: decode, recognise the form, read rows, rank them.

mod amounts;
mod brackets;
mod columns;
mod dates;
mod deck_list;
pub mod decode;
mod detect;
#[cfg_attr(not(feature = "heavy"), path = "light.rs")]
mod heavy;
mod keys;
pub mod plan_file;
mod rows;
mod table;
mod target;
mod typed_cards;

use pileplan::words::{count, quote};
use pileplan::{Deck, Positions};
use serde::Deserialize;

pub use self::detect::Form;
pub(crate) use self::heavy::text_ranks;
use self::rows::Rows;
use crate::labels::Labels;
use crate::playing_cards::BUILT_IN;
use crate::{Result, at, bad_input};

/// The input options, as the command line names them.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    pub positions: bool,
    pub by: Option<String>,
    pub count: Option<String>,
    pub no_count: bool,
    pub read_as: Option<Form>,
    pub to_read_as: Option<Form>,
    pub encoding: Option<String>,
}

/// A file's contents, or typed text, with what to call it in messages.
#[derive(Clone)]
pub struct Source {
    name: String,
    bytes: Vec<u8>,
    /// Typed text is already Unicode, whatever encoding the files have.
    typed: bool,
}

impl Source {
    pub fn file(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes, typed: false }
    }

    pub fn typed(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), bytes: text.into().into_bytes(), typed: true }
    }

    /// The built-in order of this name.
    pub fn built_in(name: &str) -> Option<Self> {
        BUILT_IN.iter().find(|order| order.0 == name).map(|&(name, cards)| Self::typed(name, cards))
    }
}

/// A deck as read, with its names.
pub struct Cards {
    pub labels: Labels,
    pub deck: Deck,
    /// What was understood, for the user to check.
    pub notes: Vec<String>,
    /// Whether the rows look like an app's alphabetical export.
    pub(crate) alphabetical: bool,
    /// Present when the cards are sorted by their own keys.
    pub(crate) keys: Option<Keys>,
}

/// How much of each label is its sort key; a card's name may follow.
pub(crate) struct Keys(Option<Vec<u32>>);

impl Keys {
    pub(crate) fn by_rank(&self, cards: &Cards) -> Labels {
        let mut first = vec![usize::MAX; cards.deck.distinct_ranks()];
        for (card, rank) in cards.deck.rank_numbers().enumerate() {
            first[rank as usize - 1] = first[rank as usize - 1].min(card);
        }
        let key = |card: usize| {
            let label = cards.labels.get(card);
            self.0.as_ref().map_or(label, |lengths| &label[..lengths[card] as usize])
        };
        first.into_iter().map(key).collect()
    }
}

impl Cards {
    pub fn new(labels: Labels, deck: Deck) -> Self {
        Self { labels, deck, notes: Vec::new(), alphabetical: false, keys: None }
    }
}

/// Which of the two lists is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Deck,
    Target,
}

impl Side {
    /// The option that names the form of this list.
    fn option(self) -> &'static str {
        if self == Self::Deck { "--read-as" } else { "--to-read-as" }
    }
}

/// A list that has been read but not yet ranked.
pub struct Listing {
    name: String,
    rows: Rows,
    notes: Vec<String>,
}

impl Listing {
    pub fn deck(source: Source, options: &Options) -> Result<Self> {
        Self::read(source, options, Side::Deck)
    }

    pub fn target(source: Source, options: &Options) -> Result<Self> {
        Self::read(source, options, Side::Target)
    }

    fn read(Source { name, bytes, typed }: Source, options: &Options, side: Side) -> Result<Self> {
        let read = || {
            if options.count.is_some() && options.no_count {
                return Err(bad_input("--count and --no-count contradict each other"));
            }
            let decoded = decode::decode(bytes, options.encoding.as_deref().filter(|_| !typed))?;
            let mut rows = detect::read(&decoded.text, decoded.workbook, options, side)?;
            if rows.cards() == 0 {
                return Err(bad_input("it holds no cards"));
            }
            if options.positions && (side == Side::Deck || rows.is_list()) {
                rows = from_positions(&rows)?;
            }
            let understood = format!("{name}: {}{}.", count(rows.cards(), "card"), rows.understood);
            let remark = decoded.remark.map(|remark| format!("{name}: {remark}"));
            Ok((rows, remark.into_iter().chain([understood]).collect()))
        };
        let (rows, notes) = read().map_err(at(&name))?;
        Ok(Self { name, rows, notes })
    }

    /// The names of the cards, top first.
    pub fn into_labels(self) -> Labels {
        self.rows.into_labels().0
    }

    /// The deck, to be put into the order of `target`, or else into ascending order.
    pub fn rank(mut self, target: Option<Self>) -> Result<Cards> {
        let deck = match &target {
            Some(target) => target::deck(&self.rows, &target.rows)?,
            None => self.rows.ranks().and_then(Deck::from_ranks).map_err(at(&self.name))?,
        };
        let alphabetical = self.rows.looks_alphabetical();
        let (labels, lengths) = self.rows.into_labels();
        let keys = target.is_none().then_some(Keys(lengths));
        self.notes.extend(target.into_iter().flat_map(|target| target.notes));
        self.notes.dedup();
        Ok(Cards { labels, deck, notes: self.notes, alphabetical, keys })
    }
}

/// Turns the position of each card into the card at each position, counted from the same base.
fn from_positions(rows: &Rows) -> Result<Rows> {
    let [column] = &rows.columns[..] else {
        return Err(bad_input("--positions needs one list of whole numbers"));
    };
    let number = |(index, cell): (usize, &str)| {
        cell.parse().map_err(|_| {
            bad_input(format!(
                "--positions needs whole numbers, but card {} is {}",
                index + 1,
                quote(cell)
            ))
        })
    };
    let numbers: Vec<u32> = column.cells.iter().enumerate().map(number).collect::<Result<_>>()?;
    if numbers.len() != rows.cards() {
        return Err(bad_input("--positions cannot be used with quantities"));
    }
    let shift = u32::from(numbers.contains(&0));
    let positions = Positions::from_numbers(
        numbers.iter().map(|number| number.saturating_add(shift)).collect(),
    )?;
    let cards = Deck::from_positions(&positions).rank_numbers().map(|card| card - shift).collect();
    Ok(Rows::list(cards, ", given by their positions"))
}
