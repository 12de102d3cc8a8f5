//! The script of a split: for each step, a screen to deal and a screen to clear the table.

use pileplan::words::{count, number};

use super::screens::{Action, Handful, Heap, Pause, Pile, Screen, Script, Status};
use super::search::PLAINER;
use super::stages::{Course, DealtPile, HOW_TO_PAUSE, Spot, Stage, WHICH_WAY_ROUND};
use super::{again, identity, mend, names};
use crate::document::effort::{duration, seconds_to_deal};
use crate::document::split::SplitDocument;
use crate::files::progress::Progress;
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
        let mut cards: Vec<(u32, &str)> =
            document.deck.rank_numbers().zip(document.labels.iter()).collect();
        if document.is_guessed {
            // No card has a name, so there is none to list or to find.
            cards.clear();
        }
        cards.sort_unstable();
        cards.dedup();
        let (ranks, names): (Vec<u32>, Vec<&str>) = cards.into_iter().unzip();
        let author = Author { course: Course::new(document), ranks, document };
        Ok(Self {
            id: identity::of_split(document),
            headline: document.headline(),
            summary: document.summary(),
            unit: "step",
            faces: names::faces(&names),
            keys: names::keys(&names),
            plainer: &PLAINER,
            names: names.into_iter().collect(),
            screens: author.screens(),
            rescues: Vec::new(),
            fairness: None,
            up_to: false,
            hands: Vec::new(),
            spot_check: Vec::new(),
            before_check: None,
        })
    }
}

/// Writes the screens of a split.
struct Author<'a> {
    course: Course<'a>,
    /// The rank of each of the script's names.
    ranks: Vec<u32>,
    document: &'a SplitDocument,
}

impl Author<'_> {
    fn screens(&self) -> Vec<Screen> {
        let steps = self.course.stages.len();
        let mut screens = Vec::new();
        if steps > 0 {
            screens.push(self.get_ready());
        }
        for (index, stage) in self.course.stages.iter().enumerate() {
            let screen = |dealt, spent, take, action| Screen {
                title: format!("Step {} of {}", number(index + 1), number(steps)),
                saved: Progress { round: index, dealt },
                take,
                status: Some(self.status(stage.done, spent)),
                piles: stage.piles.iter().map(pile).collect(),
                mend: mend::BY_LABELS,
                action,
            };
            // `dealt` numbers the screens of a step, and "Get ready" is saved as part of the first.
            let follows_get_ready = index == 0;
            let first = usize::from(follows_get_ready);
            screens.push(screen(first, stage.spent, Some(self.take(index)), self.sift(stage)));
            screens.push(screen(first + 1, stage.spent_when_dealt(), None, self.clear(index)));
        }
        screens.push(self.end());
        screens
    }

    fn get_ready(&self) -> Screen {
        let action = Action::Arrange {
            heading: "Before you start",
            steps: self.course.preparation(),
            finished: 0,
            boxed: Vec::new(),
        };
        without_table("Get ready", 0, mend::BY_LABELS, action)
    }

    fn end(&self) -> Screen {
        let steps = self.course.stages.len();
        let action = Action::End {
            heading: if steps > 0 { "The cards are in order" } else { "There is nothing to deal" },
            steps: self.course.conclusion(),
            order: (0..self.ranks.len() as u32).collect(),
        };
        without_table("Done", steps, mend::AT_THE_END, action)
    }

    /// How far the job has come, with `done` cards finished and `spent` seconds gone.
    fn status(&self, done: usize, spent: usize) -> Status {
        let seconds = self.course.seconds - spent;
        let parts = [
            format!("{} of {} done, ", number(done), self.document.size()),
            format!("{} left", duration(seconds)),
        ];
        let share = spent as f64 / self.course.seconds as f64;
        Status { text: parts.concat(), parts, share, seconds }
    }

    /// Which cards to take up for a step.
    fn take(&self, step: usize) -> String {
        let stage = &self.course.stages[step];
        let which = if step == 0 { "all the cards" } else { "the front waiting heap" };
        match self.course.heap_name(stage) {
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
        let name = self.course.heap_name(stage).unwrap_or_else(|| "All the cards".to_owned());
        let length = duration(seconds_to_deal(stage.cards));
        Action::Sift {
            how: format!(
                "Deal by {}, about {}. Set aside any that do not belong.",
                stage.legend.columns(),
                count(stage.cards, "card")
            ),
            starts: ranks.map(|rank| self.first_name(rank)).collect(),
            heap: Heap { name, size: stage.cards, task: "deal it".to_owned() },
            pause: stage.is_long().then_some(Pause { length, how: HOW_TO_PAUSE }),
        }
    }

    /// Putting a step's piles away.
    fn clear(&self, step: usize) -> Action {
        let stage = &self.course.stages[step];
        let finished = stage.finished;
        let last = stage.piles.len();
        let order = self.course.by_order();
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
        let name = |spot| self.course.full_pile_name(spot);
        match stage.released[..] {
            [] => {}
            [only] => steps.push(format!(
                "Take the front waiting heap, arrange it, and put it {to_box}. It is {}.",
                name(only)
            )),
            [.., last] => steps.push(format!(
                "Take the front {} waiting heaps one at a time. Arrange each, and put it {to_box}. \
                 Stop after {}.",
                stage.released.len(),
                name(last)
            )),
        }
        if finished > 0 {
            steps.push(WHICH_WAY_ROUND.to_owned());
        }
        if self.document.is_guessed && finished > 0 {
            steps.push(again::REMINDER.to_owned());
        }
        Action::Arrange { heading: "Clear the table", steps, finished, boxed: self.boxed(step) }
    }

    /// What goes into the finished box after a step, in order.
    fn boxed(&self, step: usize) -> Vec<Handful> {
        let stage = &self.course.stages[step];
        let mut boxed = Vec::new();
        for pile in 0..stage.finished {
            let name = format!("Pile {}", pile + 1);
            let task = format!("arrange it as pile {}, and go on from there", pile + 1);
            boxed.push(self.handful(name, task, Spot { step, pile }));
        }
        for (number, &spot) in (1..).zip(&stage.released) {
            let task = match stage.released.len() - number {
                0 => "arrange only this heap".to_owned(),
                behind => format!("arrange only this heap and {} behind it", count(behind, "heap")),
            };
            boxed.push(self.handful(format!("Waiting heap {number}"), task, spot));
        }
        boxed
    }

    fn handful(&self, name: String, task: String, spot: Spot) -> Handful {
        let pile = self.course.pile(spot);
        let first = self.first_name(*pile.ranks.start());
        let after = self.first_name(pile.ranks.end() + 1);
        let letters = pile.legend.values.clone().filter(|_| self.document.is_guessed);
        let heap = Heap { name: self.course.full_pile_name(spot), size: pile.cards, task };
        Handful { name, letters, cards: first..after, heap }
    }
}

/// A screen with no piles, which is saved as the start of this `step`.
fn without_table(title: &str, step: usize, mend: &'static str, action: Action) -> Screen {
    Screen {
        title: title.to_owned(),
        saved: Progress { round: step, dealt: 0 },
        take: None,
        status: None,
        piles: Vec::new(),
        mend,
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
