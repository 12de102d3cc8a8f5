//! The lists that the user gave, and which is matched with which.

use std::rc::Rc;

use super::ask::Trial;
use super::decode::Decoded;
use super::field;
use super::forms::range::Range;
use super::left_out::LeftOut;
use super::listing::{Listing, Matched, Purpose};
use super::ranked_deck::Cards;
use super::recipe::Recipe;
use super::source::{Content, Source};
use super::suggest::suggest;
use super::target::{self, Wildcards};
use super::unlisted;
use super::wanted;
use super::wildcards::{Signs, pack_for};
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Heading, Note, Place, Result, Setting, Side, at};
use crate::options::{Form, Opt, Options};

/// What the user gave to be sorted.
#[derive(Clone)]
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
    pub deck: Listing,
    pub matched: Option<Matched>,
}

impl Listings {
    pub fn into_cards(self) -> Result<Cards> {
        match self.matched {
            Some(matched) => self.deck.match_with(matched),
            None => self.deck.rank(Purpose::Sort),
        }
    }
}

/// How a deck is read. While there is a `question`, this goes by the likeliest answers.
pub struct Inspection {
    pub question: Option<Error>,
    pub cards: Cards,
    /// The options that repeat this reading.
    pub settings: Vec<Setting>,
    /// Empty unless the deck is a spreadsheet.
    pub(crate) columns: Vec<Heading>,
    /// The row of each card, unless the deck is a list.
    pub(crate) lines: Vec<u32>,
    pub(crate) left_out: LeftOut,
    /// "row" or "line".
    pub(crate) noun: &'static str,
}

/// The inputs, as text or sheets.
pub(crate) struct Opened {
    pub(super) place: Place,
    pub(super) content: Content,
    /// With the sheet that was named for it.
    target: Option<(Place, Content, Option<String>)>,
    /// Whether the deck is its own wanted order.
    is_target: bool,
    wildcards: Wildcards,
}

impl Inputs {
    /// Reads the lists, and ranks the cards.
    pub fn read(self, options: &Options) -> Result<Cards> {
        self.read_with(options, Wildcards::Taken)
    }

    /// As [`Self::read`], for a job that may refuse wildcards.
    pub fn read_with(self, options: &Options, wildcards: Wildcards) -> Result<Cards> {
        self.listings(options, wildcards)?.into_cards()
    }

    pub(super) fn listings(self, options: &Options, wildcards: Wildcards) -> Result<Listings> {
        let (opened, options) = self.open(options, wildcards)?;
        opened.follow(opened.settle(&options)?.into(), &options)
    }

    /// As [`Self::read`], and keeps what a split needs to name its piles. The deck may be a range of
    /// letters such as `A-Z`, for names that nobody listed.
    pub fn read_for_split(self, options: &Options) -> Result<Cards> {
        if let Self::Deck(deck) = &self
            && let Some(Range::Letters(letters)) = Range::parse(&deck.bytes)
        {
            return unlisted::papers(
                &letters,
                options,
                Place::Cards(Side::Deck, deck.name.clone()),
            );
        }
        unlisted::refuse_guess(options)?;
        let Listings { deck, matched } = self.listings(options, Wildcards::Refused)?;
        let Some(matched) = matched else {
            return deck.rank(Purpose::Split);
        };
        let of_range = fields_of_range(&matched.target)?;
        let mut cards = deck.match_with(matched)?;
        cards.fields = match of_range {
            Some(fields) => fields,
            None => vec![field::of_target(&cards.labels, &cards.deck)?],
        };
        Ok(cards)
    }

    pub fn inspect(self, options: &Options) -> Result<Inspection> {
        let (opened, options) = self.open(options, Wildcards::Taken)?;
        let (recipe, question) = opened.likeliest(&options)?;
        let listings = opened.follow(recipe.into(), &options)?;
        let Listing { rows, recipe, .. } = &listings.deck;
        let mut settings = listings.deck.settings();
        settings.extend(options.to_read_as.map(|form| Setting::to(Opt::ToReadAs, form.name())));
        let target_sheet = opened.target.and_then(|(.., sheet)| sheet);
        settings.extend(target_sheet.map(|sheet| Setting::to(Opt::Sheet, sheet)));
        settings.extend(options.as_listed.then(|| Setting::of(Opt::AsListed)));
        Ok(Inspection {
            question,
            settings,
            columns: recipe.found.columns.clone(),
            lines: if rows.is_list() { Vec::new() } else { rows.expand(rows.lines.clone()) },
            left_out: rows.left_out.clone(),
            noun: recipe.noun(),
            cards: listings.into_cards()?,
        })
    }

    /// With the options that are the deck's.
    pub(crate) fn open(self, options: &Options, wildcards: Wildcards) -> Result<(Opened, Options)> {
        let mut options = options.clone();
        let open = |source: Source, side, options: &Options| {
            let place = Place::Cards(side, source.name.clone());
            Ok::<_, Error>((place.clone(), source.open(options).map_err(at(place))?))
        };
        let is_target = matches!(self, Self::Target(_));
        let ((place, mut content), target) = match self {
            Self::Deck(deck) => (open(deck, Side::Deck, &options)?, None),
            Self::Target(target) => (open(target, Side::Target, &options)?, None),
            Self::Both(deck, target) => {
                // The option `sheet` is about the deck, unless only the target is a workbook.
                let sheet = options.sheet.take_if(|_| target.is_workbook() && !deck.is_workbook());
                let deck = open(deck, Side::Deck, &options)?;
                let (place, content) = open(target, Side::Target, &options)?;
                (deck, Some((place, content, sheet)))
            }
        };
        if is_target {
            // With one list, either option can name its form.
            options.read_as = options.to_read_as.or(options.read_as);
            content = wanted::with_signs_written_out(&content, &Signs::all(), &mut options)
                .unwrap_or(content);
        }
        Ok((Opened { place, content, target, is_target, wildcards }, options))
    }
}

impl Opened {
    /// The recipe, unless a question must be asked first.
    pub(super) fn settle(&self, options: &Options) -> Result<Recipe> {
        self.with_trial(options, |trial| trial.settle(options))
    }

    /// The recipe by the likeliest answers that work, and the first question, if there is one.
    pub(crate) fn likeliest(&self, options: &Options) -> Result<(Recipe, Option<Error>)> {
        match self.settle(options) {
            Err(question) if question.is_question() => {
                let (likeliest, _) = self.with_trial(options, |trial| trial.likeliest(options))?;
                Ok((suggest(&self.content, &likeliest)?, Some(question)))
            }
            recipe => Ok((recipe?, None)),
        }
    }

    fn with_trial<T>(&self, options: &Options, work: impl FnOnce(&Trial) -> T) -> T {
        work(&Trial {
            side: Side::Deck,
            suggest: &|options| suggest(&self.content, options).map_err(at(self.place.clone())),
            finish: &|recipe| self.follow(recipe.into(), options)?.into_cards(),
            tries: 0.into(),
        })
    }

    pub(super) fn follow(&self, recipe: Rc<Recipe>, options: &Options) -> Result<Listings> {
        let deck = Listing::new(&self.place, &self.content, recipe)?;
        let is_reversed = !deck.recipe.has_columns() && deck.recipe.keys[0].rule.descending;
        if is_reversed && (self.is_target || self.target.is_some()) {
            return Err(Error::new(Cause::DescendingWithTarget).at(Place::Option(Opt::By)));
        }
        if self.is_target {
            deck.check_sequence(options)?;
            return self.as_own_deck(deck);
        }
        let Some((place, content, sheet)) = &self.target else {
            return Ok(Listings { deck, matched: None });
        };
        let options = Options { sheet: sheet.clone(), ..options.clone() };
        let matched = wanted::read(&deck, place, content, &options, self.wildcards)?;
        matched.target.check_sequence(&options)?;
        Ok(Listings { deck, matched: Some(matched) })
    }

    /// With no deck, the cards are those of the target itself. Playing cards among wildcards come from a
    /// standard pack. Beside other cards, a `?` is a name.
    fn as_own_deck(&self, mut deck: Listing) -> Result<Listings> {
        let mut target = deck.clone();
        Signs::all().take_from(&mut target.rows);
        let has_signs = !target.rows.wildcards.is_empty();
        let pack =
            if has_signs { pack_for(&target.rows).map_err(at(self.place.clone()))? } else { None };
        match pack {
            Some(pack) => {
                let pack = Content::Text(Decoded::typed(pack));
                let place = Place::Cards(Side::Deck, "A standard pack".to_owned());
                deck = Listing::new(&place, &pack, suggest(&pack, &Options::default())?.into())?;
            }
            None if has_signs => target = deck.clone(),
            None => {}
        }
        let ranked = target::deck(&deck.rows, &mut target.rows, self.wildcards)?;
        Ok(Listings { deck, matched: Some(Matched { target, deck: ranked }) })
    }
}

/// The numbers of a range show their own order, so a pile can be "700 and up" and need not list its cards.
fn fields_of_range(target: &Listing) -> Result<Option<Vec<field::Field>>> {
    for descending in [false, true].into_iter().filter(|_| target.recipe.form == Form::Range) {
        let mut range = target.clone();
        range.rows.columns[0].rule.descending = descending;
        let cards = range.rank(Purpose::Split)?;
        if cards.deck.is_sorted() && cards.deck.distinct_ranks() == cards.deck.len() {
            return Ok(Some(cards.fields));
        }
    }
    Ok(None)
}

/// The names of a deck's cards, top first, with the notes from reading them.
pub fn names(deck: Source, options: &Options) -> Result<(Labels, Vec<Note>)> {
    let Listings { deck, .. } = Inputs::Deck(deck).listings(options, Wildcards::Refused)?;
    // The first note is on their order, which does not matter here.
    let notes = deck.notes(Vec::new()).split_off(1);
    let (labels, _) = deck.rows.into_labels();
    Ok((labels, notes))
}
