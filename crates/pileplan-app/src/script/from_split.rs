//! The script of a split: for each step, a screen to deal and a screen to clear the table.

use pileplan::words::{count, number};

use super::screens::{Action, Handful, Pile, Screen, Script, Status};
use super::search::PLAINER;
use super::stages::{Course, Outcome, Stage, duration};
use super::{identity, mend, names};
use crate::document::split::SplitDocument;
use crate::files::progress::Progress;
use crate::message::{Cause, Limit, Result};

impl Script {
    /// `document` must have no flaw.
    pub fn of_split(document: &SplitDocument) -> Result<Self> {
        let piles: usize = document.legends.iter().map(|legend| legend.piles.len()).sum();
        if document.deck.len() + piles > Limit::GUIDE_MOVES {
            return Err(Cause::PastLimit(Limit::Guide(document.deck.len() + piles)).into());
        }
        document.labels.check_size()?;
        let mut cards: Vec<(u32, &str)> =
            document.deck.rank_numbers().zip(document.labels.iter()).collect();
        cards.sort_unstable();
        cards.dedup();
        let (ranks, names): (Vec<u32>, Vec<&str>) = cards.into_iter().unzip();
        let author = Author { course: Course::new(document), ranks, cards: document.deck.len() };
        Ok(Self {
            id: identity::of_split(document),
            summary: document.summary(),
            unit: "step",
            faces: names::faces(&names),
            keys: names::keys(&names)?,
            plainer: &PLAINER,
            names: names.into_iter().collect(),
            screens: author.screens(),
            rescues: Vec::new(),
            fairness: None,
        })
    }
}

struct Author<'a> {
    course: Course<'a>,
    /// The rank of each of the script's names.
    ranks: Vec<u32>,
    cards: usize,
}

impl Author<'_> {
    fn screens(&self) -> Vec<Screen> {
        let (course, steps) = (&self.course, self.course.stages.len());
        let bare = |title: &str, round, action| Screen {
            title: title.to_owned(),
            saved: Progress { round, dealt: 0 },
            take: None,
            status: None,
            piles: Vec::new(),
            mend: mend::BY_LABELS,
            action,
        };
        let mut screens = Vec::new();
        if steps > 0 {
            let (heading, steps) = ("Before you start", course.preparation());
            let action = Action::Arrange { heading, steps, finished: 0, boxed: Vec::new() };
            screens.push(bare("Get ready", 0, action));
        }
        for (index, stage) in course.stages.iter().enumerate() {
            // The first step's screens come after the one above.
            let first = usize::from(index == 0);
            let screen = |dealt, spent, take, action| Screen {
                title: format!("Step {} of {}", number(index + 1), number(steps)),
                saved: Progress { round: index, dealt },
                take,
                status: Some(self.status(stage.done, spent)),
                piles: stage.piles.iter().map(pile).collect(),
                mend: mend::BY_LABELS,
                action,
            };
            screens.push(screen(first, stage.spent, Some(self.take(index)), self.sift(stage)));
            screens.push(screen(first + 1, stage.spent_when_dealt(), None, self.clear(stage)));
        }
        let heading = if steps > 0 { "The cards are in order" } else { "There is nothing to deal" };
        let order = (0..self.ranks.len() as u32).collect();
        let end = Action::End { heading, steps: course.conclusion(), order };
        screens.push(Screen { mend: mend::AT_THE_END, ..bare("Done", steps, end) });
        screens
    }

    fn status(&self, done: usize, spent: usize) -> Status {
        let (cards, seconds) = (count(self.cards, "card"), self.course.seconds - spent);
        Status {
            text: format!("{} of {cards} done, {} left", number(done), duration(seconds)),
            seconds,
            share: spent as f64 / self.course.seconds as f64,
        }
    }

    fn take(&self, step: usize) -> String {
        let stage = &self.course.stages[step];
        let which = if step == 0 { "all the cards" } else { "the front waiting heap" };
        match self.course.heap_name(stage) {
            name if name.is_empty() => format!("Take {which}"),
            name => format!("Take {which} — {name}"),
        }
    }

    /// The first name of this rank or a later one.
    fn first_name(&self, rank: u32) -> u32 {
        self.ranks.partition_point(|&earlier| earlier < rank) as u32
    }

    fn sift(&self, stage: &Stage) -> Action {
        let after = stage.piles.last().map(|pile| pile.ranks.end() + 1);
        let ranks = stage.piles.iter().map(|pile| *pile.ranks.start()).chain(after);
        Action::Sift {
            how: format!(
                "Deal by {}, about {}. Set aside any that do not belong.",
                stage.legend.column,
                count(stage.cards, "card")
            ),
            starts: ranks.map(|rank| self.first_name(rank)).collect(),
        }
    }

    fn clear(&self, stage: &Stage) -> Action {
        let (finished, last, order) = (stage.finished, stage.piles.len(), self.course.by_order());
        let to_box = "at the back of the finished box";
        let mut steps = Vec::new();
        match finished {
            0 => {}
            1 => steps.push(format!("Arrange pile 1{order}, and put it {to_box}.")),
            _ => steps.push(format!(
                "Arrange piles 1 to {finished}{order}, and put each in turn {to_box}."
            )),
        }
        let to_wait = "at the front of the waiting box";
        match last - finished {
            0 => {}
            1 => steps.push(format!("Put pile {last} {to_wait}, with a slip behind it.")),
            _ => steps.push(format!(
                "Put piles {last} down to {}, in that order, {to_wait}. Each gets a slip behind it, \
                 even if it is empty.",
                finished + 1
            )),
        }
        let name = |spot| self.course.pile_name(spot);
        match stage.released[..] {
            [] => {}
            [only] => steps.push(format!(
                "Take the front waiting heap, arrange it, and put it {to_box}. It is {}.",
                name(only)
            )),
            [.., last] => steps.push(format!(
                "Take the front {} waiting heaps one at a time. Arrange each, and put it {to_box}. \
                 The last is {}.",
                stage.released.len(),
                name(last)
            )),
        }
        let handful = |name, pile: &Outcome| Handful {
            name,
            cards: self.first_name(*pile.ranks.start())..self.first_name(pile.ranks.end() + 1),
        };
        let own = (1..).zip(&stage.piles[..finished]);
        let own = own.map(|(number, pile)| handful(format!("Pile {number}"), pile));
        let released = (1..).zip(&stage.released).map(|(number, &(step, pile))| {
            handful(format!("Waiting heap {number}"), &self.course.stages[step].piles[pile])
        });
        let boxed = own.chain(released).collect();
        Action::Arrange { heading: "Clear the table", steps, finished, boxed }
    }
}

fn pile(pile: &Outcome) -> Pile {
    Pile {
        label: Some(pile.legend.label.clone()),
        only: pile.only.map(str::to_owned),
        face_up: true,
        height: pile.cards as u32,
        top: None,
    }
}
