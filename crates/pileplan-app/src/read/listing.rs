//! Reads a deck and its target, and ranks the cards.

use pileplan::{Deck, Positions};

use super::rows::Rows;
use super::source::Source;
use super::{decode, detect, target};
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Note, Place, Remark, Result, Side, at};
use crate::options::{Opt, Options};

/// What the user gave to be sorted.
pub enum Inputs {
    /// A deck, to be put into ascending order.
    Deck(Source),
    /// A deck and its wanted order.
    Both(Source, Source),
    /// A wanted order alone, whose cards lie in an order that nobody knows.
    Target(Source),
}

impl Inputs {
    pub fn read(self, options: &Options) -> Result<Cards> {
        match self {
            Self::Deck(deck) => Listing::read(deck, options, Side::Deck)?.rank(None),
            Self::Both(deck, target) => {
                let deck = Listing::read(deck, options, Side::Deck)?;
                deck.rank(Some(Listing::read(target, options, Side::Target)?))
            }
            Self::Target(target) => {
                // With one list, either option can name its form.
                let to_read_as = options.to_read_as.or(options.read_as);
                let options = &Options { to_read_as, ..options.clone() };
                let deck = Listing::read(target.clone(), options, Side::Target)?;
                deck.rank(Some(Listing::read(target, options, Side::Target)?))
            }
        }
    }
}

/// The names of a deck's cards, top first, with the notes on reading them.
pub fn names(deck: Source, options: &Options) -> Result<(Labels, Vec<Note>)> {
    let Listing { rows, notes, .. } = Listing::read(deck, options, Side::Deck)?;
    Ok((rows.into_labels().0, notes))
}

/// A deck as read, with its names.
pub struct Cards {
    pub labels: Labels,
    pub deck: Deck,
    /// What was understood, for the user to check.
    pub notes: Vec<Note>,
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

/// A list that has been read but not yet ranked.
struct Listing {
    place: Place,
    rows: Rows,
    notes: Vec<Note>,
}

impl Listing {
    fn read(Source { name, bytes, typed }: Source, options: &Options, side: Side) -> Result<Self> {
        let place = Place::Cards(side, name);
        let read = || -> Result<_> {
            let decoded = decode::decode(bytes, options.encoding.as_deref().filter(|_| !typed))?;
            let mut rows = detect::read(&decoded.text, decoded.workbook, options, side)?;
            if rows.cards() == 0 {
                return Err(Cause::NoCards.into());
            }
            if options.positions && (side == Side::Deck || rows.is_list()) {
                rows = from_positions(&rows).map_err(at(Place::Option(Opt::Positions)))?;
            }
            Ok((rows, decoded.note))
        };
        let (rows, note) = read().map_err(at(place.clone()))?;
        let understood =
            Note::new(Remark::Understood { cards: rows.cards(), how: rows.understood.clone() });
        let notes =
            note.into_iter().chain([understood]).map(|note| note.at(place.clone())).collect();
        Ok(Self { place, rows, notes })
    }

    /// The deck, to be put into the order of `target`, or else into ascending order.
    fn rank(mut self, target: Option<Self>) -> Result<Cards> {
        let deck = match &target {
            Some(target) => target::deck(&self.rows, &target.rows)?,
            None => Deck::from_ranks(self.rows.ranks().map_err(at(self.place))?)?,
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
    let column = match &rows.columns[..] {
        [column] if rows.len() == rows.cards() => column,
        _ => return Err(Cause::PositionsOfATable.into()),
    };
    let number = |(card, cell): (usize, &str)| {
        cell.parse().map_err(|_| Error::new(Cause::BadPosition { card, found: cell.to_owned() }))
    };
    let numbers: Vec<u32> = (1..).zip(column.cells.iter()).map(number).collect::<Result<_>>()?;
    let shift = u32::from(numbers.contains(&0));
    let positions = Positions::from_numbers(
        numbers.iter().map(|number| number.saturating_add(shift)).collect(),
    )?;
    let cards = Deck::from_positions(&positions).rank_numbers().map(|card| card - shift).collect();
    Ok(Rows::list(cards, ", given by their positions"))
}
