//! The script of a split: for each step, a screen to deal and a screen to clear the table.

use std::collections::BTreeMap;
use std::ops::Range;

use pileplan::words::{count, number};

use super::from_guess::{GuessScript, GuessWords};
use super::screens::{
    Action, Handful, Heap, LostPlace, Pause, Phrases, Pile, Screen, Script, Status,
};
use super::stages::{DealtPile, Schedule, Spot, Stage};
use super::{identity, mend, names, opening, ties};
use crate::cards::fold::PLAINER;
use crate::cards::labels::Labels;
use crate::document::effort::{duration, seconds_to_deal};
use crate::document::split::SplitDocument;
use crate::files::progress::DealerPlace;
use crate::message::{Cause, Limit, Result};

impl Script {
    /// `document` must have no flaw.
    pub fn of_split(document: &SplitDocument) -> Result<Self> {
        let piles: usize = document.legends.iter().map(|legend| legend.piles.len()).sum();
        let size = document.deck.len() + piles;
        if size > Limit::GUIDE_MOVES {
            return Err(Cause::PastLimit(Limit::Guide(size)).into());
        }
        document.labels.check_size()?;
        let shown = document.spelled_out();
        // Each card's rank and name, and that name as it was given.
        let named = document.deck.rank_numbers().zip(shown.labels.iter());
        let mut cards: Vec<((u32, &str), &str)> = named.zip(document.labels.iter()).collect();
        if document.is_guessed {
            // No card has a name, so there is none to list or to find.
            cards.clear();
        }
        cards.sort_unstable();
        cards.dedup();
        let keys = names::keys(cards.iter().map(|&(_, given)| given));
        let cards: Vec<(u32, &str)> = cards.into_iter().map(|(card, _)| card).collect();
        let ties = ties::among(&cards);
        let (ranks, names): (Vec<u32>, Vec<&str>) = cards.into_iter().unzip();
        let author = Author { schedule: Schedule::new(&shown), ranks, ties, document: &shown };
        Ok(Self {
            id: identity::of_split(document),
            headline: document.headline(),
            summary: document.summary(),
            noun: document.noun(),
            starts_from: Some(opening::FROM_ANY_ORDER.to_owned()),
            faces: names::faces(&names),
            keys,
            names: names.into_iter().collect(),
            screens: author.screens(),
            lost_place: LostPlace::of(document).filter(|_| document.guess.is_none()),
            guess: author.guess(),
            phrases: Phrases::of_split(document.noun()),
            ..Self::blank()
        })
    }

    /// One that goes by steps, and has none yet.
    pub(super) fn blank() -> Self {
        Self {
            id: String::new(),
            headline: String::new(),
            summary: String::new(),
            unit: "step",
            noun: "card",
            starts_from: None,
            names: Labels::default(),
            faces: BTreeMap::new(),
            keys: Labels::default(),
            plainer: &PLAINER,
            screens: Vec::new(),
            rescues: Vec::new(),
            fairness: None,
            up_to: false,
            counting: None,
            hands: Vec::new(),
            spot_check: None,
            layout: None,
            lost_place: None,
            guess: None,
            phrases: Phrases::of_split("card"),
        }
    }
}

/// Writes the screens of a split.
struct Author<'a> {
    schedule: Schedule<'a>,
    /// The rank of each of the script's names.
    ranks: Vec<u32>,
    /// The ties among those names.
    ties: Vec<Range<u32>>,
    document: &'a SplitDocument,
}

impl Author<'_> {
    fn guess(&self) -> Option<GuessScript> {
        let schedule = &self.schedule;
        let guesser = self.document.guesser()?;
        let words = GuessWords::new(
            &guesser,
            self.document.noun(),
            &schedule.by_order(),
            schedule.how_to_pause(),
        );
        Some(GuessScript { guesser, words })
    }

    fn screens(&self) -> Vec<Screen> {
        if let Some(guesser) = self.document.guesser() {
            let seconds = guesser.seconds(&guesser.whole()).max(1);
            let status =
                Status { done: "Not yet begun".to_owned(), share: 0.0, seconds, seconds_each: 0 };
            return vec![Screen { status: Some(status), ..self.get_ready() }, self.end()];
        }
        let steps = self.schedule.stages.len();
        let mut screens = Vec::new();
        if steps > 0 {
            screens.push(self.get_ready());
        }
        for (index, stage) in self.schedule.stages.iter().enumerate() {
            let screen = |dealt, during, take, action| Screen {
                title: format!("Step {} of {}", number(index + 1), number(steps)),
                saved: DealerPlace { round: index, dealt },
                take,
                status: Some(self.status(stage.done, during)),
                piles: stage.piles.iter().map(pile).collect(),
                mend: mend::by_labels(self.document.noun()).into(),
                action,
            };
            // `dealt` numbers the screens of a step, and "Get ready" is saved as part of the first.
            let follows_get_ready = index == 0;
            let first = usize::from(follows_get_ready);
            let dealt = stage.spent_when_dealt();
            let next = self.schedule.stages.get(index + 1);
            let cleared = next.map_or(self.schedule.seconds, |next| next.spent);
            screens.push(screen(
                first,
                stage.spent..dealt,
                Some(self.take(index)),
                self.sift(stage),
            ));
            screens.push(screen(first + 1, dealt..cleared, None, self.clear(index)));
        }
        screens.push(self.end());
        screens
    }

    fn get_ready(&self) -> Screen {
        let action = Action::Arrange {
            heading: "Before you start",
            steps: self.schedule.preparation(),
            finished: 0,
            boxed: Vec::new(),
        };
        without_table("Get ready", 0, mend::by_labels(self.document.noun()), action)
    }

    fn end(&self) -> Screen {
        let steps = self.schedule.stages.len().max(self.document.guess.is_some().into());
        let noun = self.document.noun();
        let action = Action::End {
            heading: match steps {
                0 => "There is nothing to deal".to_owned(),
                _ => format!("The {noun}s are in order"),
            },
            steps: self.schedule.conclusion(),
            order: (0..self.ranks.len() as u32).collect(),
            ties: self.ties.clone(),
        };
        without_table("Done", steps, mend::at_the_end(noun), action)
    }

    /// How far the job has come, with `done` cards finished, on a screen that is up `during` these seconds.
    fn status(&self, done: usize, during: Range<usize>) -> Status {
        Status {
            done: format!("{} of {} done", number(done), self.document.size()),
            share: during.start as f64 / self.schedule.seconds as f64,
            seconds: self.schedule.seconds - during.start,
            seconds_each: during.len(),
        }
    }

    /// Which cards to take up for a step.
    fn take(&self, step: usize) -> String {
        let stage = &self.schedule.stages[step];
        let which = match step {
            0 => format!("all the {}s", self.document.noun()),
            _ => "the front waiting heap".to_owned(),
        };
        match self.schedule.heap_name(stage) {
            Some(name) => format!("Take {which} — {name}"),
            None => format!("Take {which}"),
        }
    }

    /// The first name of this rank or a later one.
    fn first_name(&self, rank: u32) -> u32 {
        self.ranks.partition_point(|&earlier| earlier < rank) as u32
    }

    /// Dealing a step's heap by the labels.
    fn sift(&self, stage: &Stage) -> Action {
        let after = stage.piles.last().map(|pile| pile.ranks.end() + 1);
        let ranks = stage.piles.iter().map(|pile| *pile.ranks.start()).chain(after);
        let name = self.schedule.heap_title(stage);
        let length = duration(seconds_to_deal(stage.cards));
        Action::Sift {
            how: format!(
                "Deal by {}, about {}. Set aside any that do not belong.",
                stage.legend.columns(),
                count(stage.cards, self.document.noun())
            ),
            starts: ranks.map(|rank| self.first_name(rank)).collect(),
            heap: Heap { name, size: stage.cards, task: "deal it" },
            pause: stage.is_long().then(|| Pause { length, how: self.schedule.how_to_pause() }),
        }
    }

    /// Putting a step's piles away.
    fn clear(&self, step: usize) -> Action {
        let stage = &self.schedule.stages[step];
        Action::Arrange {
            heading: "Clear the table",
            steps: self.schedule.clearing(stage),
            finished: stage.finished,
            boxed: self.boxed(step),
        }
    }

    /// What goes into the finished box after a step, in order.
    fn boxed(&self, step: usize) -> Vec<Handful> {
        let stage = &self.schedule.stages[step];
        let mut boxed = Vec::new();
        for pile in 0..stage.finished {
            let name = format!("Pile {}", pile + 1);
            let resume = self.schedule.clearing_from_pile(stage, pile);
            boxed.push(self.handful(name, resume, Spot { step, pile }));
        }
        for (heap, &spot) in stage.released.iter().enumerate() {
            let resume = self.schedule.clearing_from_heap(stage, heap);
            boxed.push(self.handful(format!("Waiting heap {}", heap + 1), resume, spot));
        }
        boxed
    }

    fn handful(&self, name: String, resume: Vec<String>, spot: Spot) -> Handful {
        let pile = self.schedule.pile(spot);
        let first = self.first_name(*pile.ranks.start());
        let after = self.first_name(pile.ranks.end() + 1);
        let task = if self.schedule.is_alike(pile) { "put it away" } else { "arrange it" };
        let heap = Heap { name: self.schedule.full_pile_name(spot), size: pile.cards, task };
        Handful { name, cards: first..after, heap, resume }
    }
}

/// A screen with no piles, which is saved as the start of this `step`.
fn without_table(title: &str, step: usize, mend: String, action: Action) -> Screen {
    Screen {
        title: title.to_owned(),
        saved: DealerPlace { round: step, dealt: 0 },
        take: None,
        status: None,
        piles: Vec::new(),
        mend: mend.into(),
        action,
    }
}

fn pile(pile: &DealtPile) -> Pile {
    Pile {
        label: Some(pile.legend.label.clone()),
        only: pile.only.map(str::to_owned),
        face_up: true,
        height: pile.cards as u32,
        top: None,
    }
}
