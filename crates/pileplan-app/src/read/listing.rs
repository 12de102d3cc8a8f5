//! Reads a deck and its target, and ranks the cards.

use pileplan::{Deck, Positions};

use super::field::{self, Field};
use super::grid::workbook;
use super::key_notes::{blanks, on_text};
use super::keys::column::{BLANK, Column, Reading};
use super::keys::rank::TEXT;
use super::rows::{Rows, combined};
use super::source::Source;
use super::wildcards::{Signs, pack_for};
use super::{decode, sheets, target};
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Limit, Note, Place, Remark, Result, Side, at};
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
    /// As [`Self::read`], and keeps what a split needs to name its piles. A range such as `1-792`
    /// stands for cards with those numbers.
    pub fn read_for_split(self, options: &Options) -> Result<Cards> {
        let cards = match self {
            Self::Deck(deck) => {
                return Listing::alone(deck.spelled_out()?, options, Side::Deck)?
                    .rank(options, true);
            }
            Self::Both(deck, target) => Self::Both(deck.spelled_out()?, target).read(options)?,
            target @ Self::Target(_) => target.read(options)?,
        };
        let cards = cards.without_wildcards()?;
        Ok(Cards { fields: vec![field::of_target(&cards.labels, &cards.deck)], ..cards })
    }

    pub fn read(self, options: &Options) -> Result<Cards> {
        match self {
            Self::Deck(deck) => Listing::alone(deck, options, Side::Deck)?.rank(options, false),
            Self::Both(deck, target) => {
                // The sheet is that of the deck, and of the target only if the deck has none.
                let mut sheets = [options.sheet.as_deref(), None];
                if is_workbook(&target) && !is_workbook(&deck) {
                    sheets.reverse();
                }
                let deck = Listing::read(deck, sheets[0], options, Side::Deck, &Signs::default())?;
                let signs = Signs::beside(&deck.rows);
                deck.match_with(Listing::read(target, sheets[1], options, Side::Target, &signs)?)
            }
            Self::Target(source) => {
                // With one list, either option can name its form.
                let to_read_as = options.to_read_as.or(options.read_as);
                let options = &Options { to_read_as, ..options.clone() };
                let sheet = options.sheet.as_deref();
                let target =
                    Listing::read(source.clone(), sheet, options, Side::Target, &Signs::all())?;
                let (wildcards, place) = (&target.rows.wildcards, target.place.clone());
                if !wildcards.is_empty()
                    && let Some(rows) = pack_for(&target.rows).map_err(at(place.clone()))?
                {
                    return Listing { place, rows }.match_with(target);
                }
                if wildcards.iter().any(|wildcard| wildcard.is_rest) {
                    return Err(Error::new(Cause::RestWithoutDeck).at(place));
                }
                // With no other deck, a `?` is the name of a card.
                let literal = || Listing::alone(source.clone(), options, Side::Target);
                let target = if wildcards.is_empty() { target } else { literal()? };
                literal()?.match_with(target)
            }
        }
    }
}

fn is_workbook(source: &Source) -> bool {
    !source.typed && decode::is_workbook(&source.bytes)
}

/// The names of a deck's cards, top first, with any warnings from reading them.
pub fn names(deck: Source, options: &Options) -> Result<(Labels, Vec<Note>)> {
    let mut listing = Listing::alone(deck, options, Side::Deck)?;
    let notes = listing.take_notes();
    Ok((listing.rows.into_labels().0, notes))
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
    /// The sort columns, if the cards were read for a split.
    pub(crate) fields: Vec<Field>,
    pub(crate) wanted: Wanted,
}

/// How the wanted order was given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Ascending,
    /// By a target, by a list of a column's values, or as descending.
    Given,
    WithWildcards,
}

/// How much of each label is its sort key; a card's name may follow.
pub(crate) struct Keys(Option<Vec<u32>>);

impl Keys {
    pub(crate) fn by_rank(&self, cards: &Cards) -> Labels {
        let key = |card: usize| {
            let label = cards.labels.get(card);
            self.0.as_ref().map_or(label, |lengths| &label[..lengths[card] as usize])
        };
        field::first_cards(&cards.deck).into_iter().map(key).collect()
    }
}

impl Cards {
    /// Without names, for a deck that has been matched to a target.
    pub fn with_target(deck: Deck, has_wildcards: bool) -> Self {
        let wanted = if has_wildcards { Wanted::WithWildcards } else { Wanted::Given };
        Self { wanted, ..Self::new(Labels::default(), deck) }
    }

    /// For a job that cannot use their freedom, and would report on just one way to fill them.
    pub fn without_wildcards(self) -> Result<Self> {
        if self.wanted == Wanted::WithWildcards {
            Err(Cause::WildcardsOutsideSort.into())
        } else {
            Ok(self)
        }
    }

    pub fn new(labels: Labels, deck: Deck) -> Self {
        Self {
            labels,
            deck,
            notes: Vec::new(),
            alphabetical: false,
            keys: None,
            fields: Vec::new(),
            wanted: Wanted::Ascending,
        }
    }
}

/// A list that has been read but not yet ranked.
struct Listing {
    place: Place,
    rows: Rows,
}

impl Listing {
    /// Reads the one list that the option `sheet` is about.
    fn alone(source: Source, options: &Options, side: Side) -> Result<Self> {
        Self::read(source, options.sheet.as_deref(), options, side, &Signs::default())
    }

    fn read(
        source: Source,
        sheet: Option<&str>,
        options: &Options,
        side: Side,
        signs: &Signs,
    ) -> Result<Self> {
        let place = Place::Cards(side, source.name.clone());
        let rows = rows(source, sheet, options, side, signs).map_err(at(place.clone()))?;
        Ok(Self { place, rows })
    }

    /// The deck, to be put into ascending order.
    fn rank(mut self, options: &Options, with_fields: bool) -> Result<Cards> {
        let mut rankings = Vec::new();
        let (mut ranks, mut read_as): (Option<Vec<u32>>, _) = (None, Vec::new());
        for (index, column) in self.rows.columns.iter().enumerate() {
            let ranked = column.ranks(&self.rows.lines).map_err(at(self.place.clone()))?;
            let blanks = blanks(&self.rows, column, |row| ranked.ranks[row] == BLANK)
                .map_err(at(self.place.clone()))?;
            let doubt = if ranked.read_as == TEXT && !options.free_order {
                on_text(column, index, options)
            } else {
                None
            };
            self.rows.notes.extend(ranked.notes.into_iter().chain(blanks).chain(doubt));
            read_as.push(ranked.read_as);
            rankings.extend(with_fields.then(|| (ranked.ranks.clone(), ranked.sense)));
            ranks = Some(match ranks {
                Some(major) => combined(&major, &ranked.ranks)?,
                None => ranked.ranks,
            });
        }
        let deck = Deck::from_ranks(self.rows.expand(ranks.unwrap_or_default()))?;
        // In a usual order, quite different values share a rank, so no one of them can stand for it.
        let has_keys =
            !self.rows.columns.iter().any(|column| matches!(column.reading, Reading::Usual(_)));
        let notes = self.conclude(&read_as);
        let fields = field::of_columns(&self.rows, &rankings, &deck);
        let is_directed =
            |column: &Column| column.descending || matches!(column.reading, Reading::Listed(_));
        let wanted = if self.rows.columns.iter().any(is_directed) {
            Wanted::Given
        } else {
            Wanted::Ascending
        };
        Ok(Cards { fields, wanted, ..self.into_cards(deck, notes, has_keys) })
    }

    /// The deck, to be put into the order of `target`.
    fn match_with(mut self, mut target: Self) -> Result<Cards> {
        for Self { place, rows } in [&mut self, &mut target] {
            for column in &rows.columns {
                let is_blank = |row| column.cells.get(row).is_empty();
                blanks(rows, column, is_blank).map_err(at(place.clone()))?;
            }
        }
        let (deck, read_as) = target::deck(&self.rows, &target.rows)?;
        let mut notes = self.conclude(&read_as);
        if target.place != self.place {
            notes.extend(target.conclude(&read_as));
        }
        let wanted =
            if target.rows.wildcards.is_empty() { Wanted::Given } else { Wanted::WithWildcards };
        Ok(Cards { wanted, ..self.into_cards(deck, notes, false) })
    }

    /// The notes, after the one that says what was understood and how each key was read.
    fn conclude(&mut self, read_as: &[&'static str]) -> Vec<Note> {
        let keys = self
            .rows
            .columns
            .iter()
            .zip(read_as)
            .map(|(column, &read_as)| (column.name.clone(), read_as));
        let wildcards = if self.rows.wildcards.is_empty() { "" } else { ", among wildcards" };
        let understood = Remark::Understood {
            cards: self.rows.cards(),
            form: self.rows.form.clone() + wildcards,
            keys: keys.collect(),
        };
        // A guess at the encoding comes first, since everything else rests on it.
        let guesses = self
            .rows
            .notes
            .iter()
            .take_while(|note| *note.cause == Remark::GuessedCodePage)
            .count();
        self.rows.notes.insert(guesses, Note::new(understood));
        self.take_notes()
    }

    fn take_notes(&mut self) -> Vec<Note> {
        std::mem::take(&mut self.rows.notes)
            .into_iter()
            .map(|note| note.at(self.place.clone()))
            .collect()
    }

    fn into_cards(self, deck: Deck, notes: Vec<Note>, has_keys: bool) -> Cards {
        let alphabetical = self.rows.looks_alphabetical();
        let (labels, lengths) = self.rows.into_labels();
        let keys = has_keys.then_some(Keys(lengths));
        Cards { notes, alphabetical, keys, ..Cards::new(labels, deck) }
    }
}

fn rows(
    source: Source,
    sheet: Option<&str>,
    options: &Options,
    side: Side,
    signs: &Signs,
) -> Result<Rows> {
    if source.bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    let mut rows = if is_workbook(&source) {
        signs.take_from(sheets::read(&workbook::sheets(&source.bytes)?, sheet, options, side)?)
    } else if sheet.is_some() {
        return Err(Error::new(Cause::SheetOfText).at(Place::Option(Opt::Sheet)));
    } else {
        let decoded =
            decode::decode(source.bytes, options.encoding.as_deref().filter(|_| !source.typed))?;
        let mut rows = signs.read(&decoded.text, options, side)?;
        rows.notes.splice(..0, decoded.note);
        rows
    };
    if rows.cards() == 0 {
        return Err(Cause::NoCards.into());
    }
    if options.positions && (side == Side::Deck || rows.is_list()) {
        let cards = from_positions(&rows).map_err(at(Place::Option(Opt::Positions)))?;
        rows = Rows { notes: rows.notes, ..cards };
    }
    Ok(rows)
}

/// Turns the position of each card into the card at each position, counted from the same base.
fn from_positions(rows: &Rows) -> Result<Rows> {
    let column = match &rows.columns[..] {
        [column] if rows.len() == rows.cards() && rows.wildcards.is_empty() => column,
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
