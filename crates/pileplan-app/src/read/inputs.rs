//! The lists that the user gave, and which is matched with which.

use super::field::{self, Field};
use super::listing::{Listing, Purpose};
use super::range::{Numbers, Range};
use super::ranked_deck::Cards;
use super::source::Source;
use super::target::Wildcards;
use super::unlisted;
use super::wildcards::{Signs, pack_for};
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Note, Place, Remark, Result, Side, at};
use crate::options::{Form, Opt, Options};

/// What the user gave to be sorted.
pub enum Inputs {
    /// A deck, to be put into ascending order.
    Deck(Source),
    /// A deck and its wanted order.
    Both(Source, Source),
    /// A wanted order alone, whose cards lie in an order that nobody knows.
    Target(Source),
}

/// A deck and perhaps its wanted order, read but not yet ranked.
pub(super) struct Listings {
    pub(super) deck: Listing,
    pub(super) target: Option<Listing>,
}

impl Listings {
    pub(super) fn into_cards(self, options: &Options, wildcards: Wildcards) -> Result<Cards> {
        match self.target {
            Some(target) => self.deck.match_with(target, wildcards),
            None => self.deck.rank(options, Purpose::Sort),
        }
    }
}

impl Inputs {
    /// Reads the lists, and ranks the cards.
    pub fn read(self, options: &Options) -> Result<Cards> {
        self.read_with(options, Wildcards::Taken)
    }

    /// As [`Self::read`], for a job that may refuse wildcards.
    pub fn read_with(self, options: &Options, wildcards: Wildcards) -> Result<Cards> {
        self.listings(options)?.into_cards(options, wildcards)
    }

    fn listings(self, options: &Options) -> Result<Listings> {
        match self {
            Self::Deck(deck) => {
                Ok(Listings { deck: Listing::alone(deck, options, Side::Deck)?, target: None })
            }
            Self::Both(deck, target) => read_both(deck, target, options),
            Self::Target(target) => read_target(target, options),
        }
    }

    /// The lists, not yet ranked. A range such as `1-792` stands for cards with those numbers.
    pub(super) fn listings_or_range(self, options: &Options) -> Result<Listings> {
        let mut options = options.clone();
        let spelled_out = match self {
            Self::Deck(deck) => return lone_deck_or_range(deck, options),
            Self::Both(deck, target) => {
                let deck = spell_out_deck(deck, &mut options)?;
                Self::Both(deck, spell_out_target(target, &mut options)?)
            }
            Self::Target(target) => Self::Target(spell_out_target(target, &mut options)?),
        };
        spelled_out.listings(&options)
    }

    /// As [`Self::read`], and keeps what a split needs to name its piles. The deck may be a range:
    /// `1-792` stands for cards with those numbers, and `A-Z` for names that nobody listed.
    pub fn read_for_split(self, options: &Options) -> Result<Cards> {
        if let Self::Deck(deck) = &self
            && let Some(Range::Letters(letters)) = Range::parse(&deck.bytes)
        {
            let place = Place::Cards(Side::Deck, deck.name.clone());
            return unlisted::read(letters, options, place);
        }
        unlisted::refuse_guess(options)?;
        let wanted_range = match &self {
            Self::Both(_, target) | Self::Target(target) => numbers_of(target, Side::Target)?,
            Self::Deck(_) => None,
        };
        let Listings { deck, target } = self.listings_or_range(options)?;
        let Some(target) = target else { return deck.rank(options, Purpose::Split) };
        let mut cards = deck.match_with(target, Wildcards::Refused)?;
        cards.fields = match wanted_range {
            Some(numbers) => fields_of_range(&numbers)?,
            None => vec![field::of_target(&cards.labels, &cards.deck)],
        };
        Ok(cards)
    }
}

/// Numbers show their own order, so a pile can be "700 and up" and need not list its cards.
fn fields_of_range(numbers: &Numbers) -> Result<Vec<Field>> {
    let options = Options { read_as: Some(Form::Lines), ..Options::default() };
    let mut listing = Listing::alone(Source::typed("", numbers.lines()?), &options, Side::Deck)?;
    listing.rows.columns[0].descending = numbers.is_backwards;
    Ok(listing.rank(&options, Purpose::Split)?.fields)
}

/// The numbers of `source`, if it is a range. A range of letters names no cards, so it is refused.
fn numbers_of(source: &Source, side: Side) -> Result<Option<Numbers>> {
    match Range::parse(&source.bytes) {
        Some(Range::Numbers(numbers)) => Ok(Some(numbers)),
        Some(Range::Letters(_)) => {
            Err(Error::new(Cause::LettersAsList).at(Place::Cards(side, source.name.clone())))
        }
        None => Ok(None),
    }
}

/// A deck with no wanted order beside it ends lowest first. For `330-1`, a note says so.
fn lone_deck_or_range(deck: Source, mut options: Options) -> Result<Listings> {
    let is_backwards = numbers_of(&deck, Side::Deck)?.is_some_and(|numbers| numbers.is_backwards);
    let mut listings = Inputs::Deck(spell_out_deck(deck, &mut options)?).listings(&options)?;
    if is_backwards {
        listings.deck.rows.notes.push(Note::new(Remark::BackwardsRange));
    }
    Ok(listings)
}

/// With a card for each number, if the deck is a range. `options` then say how to read it.
fn spell_out_deck(deck: Source, options: &mut Options) -> Result<Source> {
    let Some(numbers) = numbers_of(&deck, Side::Deck)? else { return Ok(deck) };
    if options.by.is_some() {
        // Otherwise the first number would be taken for a heading.
        return Err(Error::new(Cause::NoColumnsInList).at(Place::Option(Opt::By)));
    }
    if numbers.has_prefix() {
        // Otherwise H2 to H9 would be taken for hearts.
        options.read_as.get_or_insert(Form::Lines);
    }
    Ok(Source::typed(deck.name, numbers.ascending().lines()?))
}

/// As [`spell_out_deck`]. Here the direction matters: `330-1` wants the highest first.
fn spell_out_target(target: Source, options: &mut Options) -> Result<Source> {
    let Some(numbers) = numbers_of(&target, Side::Target)? else { return Ok(target) };
    options.to_read_as.get_or_insert(Form::Lines);
    Ok(Source::typed(target.name, numbers.lines()?))
}

fn read_both(deck: Source, target: Source, options: &Options) -> Result<Listings> {
    // The option `sheet` is about the deck, unless only the target is a workbook.
    let sheet = options.sheet.as_deref();
    let is_targets_sheet = target.is_workbook() && !deck.is_workbook();
    let deck_sheet = if is_targets_sheet { None } else { sheet };
    let target_sheet = if is_targets_sheet { sheet } else { None };

    let deck = Listing::read(deck, deck_sheet, options, Side::Deck, &Signs::none())?;
    let signs = Signs::beside(&deck.rows);
    let target = Listing::read(target, target_sheet, options, Side::Target, &signs)?;
    Ok(Listings { deck, target: Some(target) })
}

/// With no deck, the cards are those of the target itself. Playing cards among wildcards are taken
/// to come from a standard pack.
fn read_target(source: Source, options: &Options) -> Result<Listings> {
    // With one list, either option can name its form.
    let to_read_as = options.to_read_as.or(options.read_as);
    let options = &Options { to_read_as, ..options.clone() };
    let sheet = options.sheet.as_deref();
    let mut target = Listing::read(source.clone(), sheet, options, Side::Target, &Signs::all())?;
    if !target.rows.wildcards.is_empty() {
        let place = target.place.clone();
        if let Some(pack) = pack_for(&target.rows).map_err(at(place.clone()))? {
            return Ok(Listings { deck: Listing { place, rows: pack }, target: Some(target) });
        }
        if target.rows.wildcards.iter().any(|wildcard| wildcard.is_rest) {
            return Err(Error::new(Cause::RestWithoutDeck).at(place));
        }
        // With no other deck, a `?` is the name of a card, so the target is read again as such.
        target = Listing::alone(source.clone(), options, Side::Target)?;
    }
    let deck = Listing::alone(source, options, Side::Target)?;
    Ok(Listings { deck, target: Some(target) })
}

/// The names of a deck's cards, top first, with any warnings from reading them.
pub fn names(deck: Source, options: &Options) -> Result<(Labels, Vec<Note>)> {
    let mut listing = Listing::alone(deck, options, Side::Deck)?;
    let notes = listing.take_notes();
    let (labels, _) = listing.rows.into_labels();
    Ok((labels, notes))
}
