//! Sends each card to the pile of a rule, or else has the library's [`Machine`] sort it.

use std::collections::BTreeMap;

use pileplan::{Handling, Machine, PassEnd, Surprise};

use super::setup;
use super::watch::Watch;
use super::wire::{self, REJECT, TurnedAway};
use crate::message::{MachineFault, Note, Remark, Result};
use crate::options::Options;
use crate::read::{Card, CardReader, Told, Verdict};

/// With rules alone, this pile takes the cards that fit none.
const REST: usize = 1;

/// What a journal says of the end of a pass.
#[derive(Clone, Copy)]
pub(super) struct RecalledEnd {
    /// How the piles were then taken to be handled.
    pub(super) handling: Handling,
    pub(super) is_checked: bool,
}

/// What the machine has been given.
enum Given {
    Dealt(Option<Card>, usize),
    SetAside(Card),
}

pub(super) struct Sorter {
    pub(super) reader: CardReader,
    pub(super) machine: Machine<Card>,
    pub(super) turned_away: Vec<TurnedAway>,
    pub(super) watch: Watch,
    options: Options,
    /// Of the piles whose cards stay there.
    heights: BTreeMap<usize, usize>,
    /// Kept while a card could still show that the rarities have another game's order.
    first_pass: Vec<Given>,
}

impl Sorter {
    /// With a note if the options could be better.
    pub(super) fn new(reader: CardReader, options: &Options) -> Result<(Self, Option<Note>)> {
        let (machine, note) = setup::machine(&reader, options)?;
        let sorter = Self {
            reader,
            machine,
            turned_away: Vec::new(),
            watch: Watch::default(),
            options: options.clone(),
            heights: BTreeMap::new(),
            first_pass: Vec::new(),
        };
        Ok((sorter, note))
    }

    /// The pile for a card, unless a journal has `recalled` it. `None` is one that cannot be read.
    pub(super) fn deal(&mut self, told: Option<&Told>, recalled: Option<usize>) -> Result<usize> {
        let Some(told) = told else { return self.sort(None, recalled) };
        let (mut card, verdict) = self.reader.card(told)?;
        let own_pile = match (&verdict, recalled) {
            (_, Some(pile)) if pile != REJECT => {
                Some(pile).filter(|&pile| self.keeps_its_cards(pile))
            }
            (Verdict::Fits(rule), _) => Some(setup::piles(&self.options) - rule),
            (Verdict::FitsNone, _) if !self.reader.is_sorted => Some(REST),
            _ => None,
        };
        let pile = if own_pile.is_some() || !self.reader.is_sorted {
            self.set_aside(told, &card, own_pile, recalled)?
        } else {
            if self.reader.changes_game(&card)? {
                self.begin_again()?;
                card = self.reader.with_values(card.values().to_vec())?;
            }
            let is_in_doubt = matches!(verdict, Verdict::InDoubt(_));
            let pile = self.sort(Some(card.clone()), recalled.or(is_in_doubt.then_some(REJECT)))?;
            self.watch.notes.extend(self.reader.notice(&card));
            if !is_in_doubt {
                self.watch.card(
                    &card,
                    pile,
                    self.machine.pass_number(),
                    self.reader.list.as_deref(),
                );
            }
            pile
        };
        if let Verdict::InDoubt(note) = verdict {
            self.watch.once(note);
        }
        self.note_surprises(self.machine.pass_number());
        Ok(pile)
    }

    fn keeps_its_cards(&self, pile: usize) -> bool {
        let is_of_a_rule =
            pile > setup::piles_left(&self.options) && pile <= setup::piles(&self.options);
        is_of_a_rule || (pile == REST && !self.reader.is_sorted)
    }

    /// Has the machine deal a card, or tells it the `pile`.
    fn sort(&mut self, card: Option<Card>, pile: Option<usize>) -> Result<usize> {
        let kept = self.reader.is_game_open().then(|| card.clone());
        let pile = match pile {
            Some(pile) => self.machine.recall(card, pile).map(|()| pile)?,
            None => self.machine.deal(card)?,
        };
        self.first_pass.extend(kept.map(|card| Given::Dealt(card, pile)));
        Ok(pile)
    }

    /// Puts a card on its `own` pile for good, or rejects it if there is none with room.
    fn set_aside(
        &mut self,
        told: &Told,
        card: &Card,
        own: Option<usize>,
        recalled: Option<usize>,
    ) -> Result<usize> {
        let has_room = |pile: &usize| {
            self.options
                .max_height
                .is_none_or(|most| self.heights.get(pile).is_none_or(|&cards| cards < most))
        };
        let pile = recalled.unwrap_or(own.filter(has_room).unwrap_or(REJECT));
        if pile != REJECT && own.is_none() {
            return Err(MachineFault::DamagedJournal.into());
        }
        self.machine.set_aside(card)?;
        if self.reader.is_game_open() {
            self.first_pass.push(Given::SetAside(card.clone()));
        }
        *self.heights.entry(pile).or_default() += 1;
        if pile == REJECT {
            let name = if self.reader.is_sorted { wire::name(card) } else { wire::told(told) };
            self.turned_away.push(TurnedAway { card: name, pile: own });
            if let Some(full) = own {
                self.watch.once(Note::new(Remark::BinFull(full)));
            }
        }
        Ok(pile)
    }

    /// Tells a new machine where the cards lie, now that their order has changed.
    fn begin_again(&mut self) -> Result<()> {
        self.machine = setup::machine(&self.reader, &self.options)?.0;
        let afresh = |card: &Card| self.reader.with_values(card.values().to_vec());
        for given in &self.first_pass {
            match given {
                Given::Dealt(card, pile) => {
                    self.machine.recall(card.as_ref().map(afresh).transpose()?, *pile)?;
                }
                Given::SetAside(card) => self.machine.set_aside(&afresh(card)?)?,
            }
        }
        Ok(())
    }

    /// Returns them too.
    fn note_surprises(&mut self, pass: usize) -> Vec<Surprise> {
        let surprises = self.machine.take_surprises();
        for &surprise in &surprises {
            self.watch.surprise(surprise, pass, self.machine.handling());
        }
        surprises
    }

    /// Ends the pass, and says whether the next is only a check.
    pub(super) fn end_pass(
        &mut self,
        recalled: Option<RecalledEnd>,
    ) -> Result<(PassEnd<Card>, bool)> {
        let (pass, fed) = (self.machine.pass_number(), self.machine.dealt());
        let mut end = match recalled {
            Some(end) => self.machine.recall_end(end.handling, end.is_checked)?,
            None => self.machine.end_pass()?,
        };
        self.reader.close_game();
        self.first_pass = Vec::new();
        if self.heights.contains_key(&REST) {
            end.pick_up.push(REST);
        }
        let is_checked = self.note_surprises(pass).contains(&Surprise::Check);
        self.watch.end(pass, fed, &end);
        Ok((end, is_checked))
    }
}
