//! The screens of a split with no list. Each is made when it is reached, here or in the page's
//! `guide/guess/screen.js`, from the same words.

use pileplan::words::{count, number};
use serde::Serialize;

use crate::cards::said::Finding;
use crate::document::effort::{SECONDS_TO_LAY_OUT_AND_CLEAR, seconds_to_deal};
use crate::guess::{Guesser, Heap, Method, Stage, Turn};

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct GuessScript {
    #[serde(flatten)]
    pub guesser: Guesser,
    pub words: GuessWords,
}

/// In these, `{}` stands for a column, or for the numbers of some piles.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct GuessWords {
    take_all: String,
    take_front: &'static str,
    by_ranges: String,
    by_marker: String,
    by_first_card: String,
    arrange: String,
    put_away: &'static str,
    /// Stands above the piles, once they are dealt.
    pub sizes: String,
    finish_piles: String,
    put_piles_away: &'static str,
    piles_wait: &'static str,
    /// Stands above the waiting heaps, for a dealer who has lost their place.
    pub lost: &'static str,
    pub pause: String,
    /// What can be said of a pile on the table, of a heap that is to be dealt, and of one that is to be arranged.
    pub of_pile: Offers,
    of_big_heap: Offers,
    /// In the last column, the same is alike.
    of_last_column: Offers,
    of_small_heap: Offers,
}

type Offers = Vec<(Finding, String)>;

/// What a guide shows of a [`Turn`].
#[derive(Default)]
pub struct GuessScreen {
    pub title: String,
    pub heading: String,
    pub steps: Vec<String>,
    /// Each label. Once the piles are dealt, each is also taken to be empty, small, big or alike.
    pub piles: Vec<(String, Option<Finding>)>,
    /// What the dealer can say of the heap in the hand, besides its size.
    pub offers: Offers,
    /// How long it should take.
    pub seconds: usize,
}

impl GuessWords {
    /// `by_order` is such as " by Set, then Number".
    pub(super) fn new(guesser: &Guesser, noun: &str, by_order: &str, pause: String) -> Self {
        let offers = |offers: &[(Finding, &str)]| {
            offers.iter().map(|&(finding, label)| (finding, label.to_owned())).collect()
        };
        let columns: Vec<&str> =
            guesser.ladders.iter().map(|ladder| ladder.column.as_str()).collect();
        Self {
            take_all: format!("Take all the {noun}s"),
            take_front: "Take the front waiting heap",
            by_ranges: format!("Deal by {{}}. Set aside any {noun} that fits no label."),
            by_marker: format!(
                "Pick a {noun} as the marker: one whose {{}} many have, or else a middling one. Deal them all, by \
                 whether their {{}} sorts before the marker’s, is the same, or sorts after it."
            ),
            by_first_card: format!(
                "Find the {noun} whose {{}} sorts first. Deal them all, by whether their {{}} is the same."
            ),
            arrange: format!(
                "Arrange it{by_order}, first {noun} in front. Put it at the back of the finished box."
            ),
            put_away: "It needs no arranging. Put it at the back of the finished box.",
            sizes: format!(
                "Correct these to match your piles. Small: up to {}. Identical: all of one {}.",
                count(guesser.hand, noun),
                columns.join(" and one ")
            ),
            put_piles_away: "Finish pile {}: put each in turn at the back of the finished box. None needs arranging.",
            finish_piles: format!(
                "Finish pile {{}}: arrange each in turn{by_order}, and put it at the back of the \
                 finished box."
            ),
            piles_wait: "Put pile {} at the front of the waiting box, in that order. Each gets a slip behind it.",
            lost: "These heaps should be waiting, from the front. If the one that a screen asks for is not \
                there, say that it is empty. If it is an earlier one, go back.",
            pause,
            of_pile: offers(&[
                (Finding::Empty, "Empty"),
                (Finding::Small, "Small"),
                (Finding::Big, "Big"),
                (Finding::Alike, "Identical"),
            ]),
            of_big_heap: offers(&[
                (Finding::Empty, "It is empty"),
                (Finding::Small, "Fits my hand"),
                (Finding::Alike, "Identical"),
                (Finding::Same, "All of one {}"),
                (Finding::Mostly, "Many of one {}"),
            ]),
            of_last_column: offers(&[
                (Finding::Empty, "It is empty"),
                (Finding::Small, "Fits my hand"),
                (Finding::Alike, "Identical"),
                (Finding::Mostly, "Most would go on one pile"),
            ]),
            of_small_heap: offers(&[
                (Finding::Empty, "It is empty"),
                (Finding::Big, "Too big for my hand"),
            ]),
        }
    }
}

impl GuessScript {
    /// Nothing before the first step or after the last, which the script has screens for.
    pub fn screen(&self, turn: &Turn) -> Option<GuessScreen> {
        let screen = match &turn.stage {
            Stage::Ready | Stage::Done => return None,
            Stage::Holding(heap) => self.holding(heap, turn.step),
            Stage::Clearing(piles) => {
                let shown = piles.iter().map(|(pile, finding)| {
                    (pile.label.clone(), Some(finding.unwrap_or(self.expected(&pile.heap))))
                });
                GuessScreen { piles: shown.collect(), ..self.clearing(turn) }
            }
        };
        Some(GuessScreen { title: format!("Step {}", number(turn.step)), ..screen })
    }

    fn expected(&self, heap: &Heap) -> Finding {
        match self.guesser.method(heap) {
            Method::PutAway => Finding::Alike,
            Method::Arrange => Finding::Small,
            Method::ByRanges | Method::ByMarker => Finding::Big,
        }
    }

    fn holding(&self, heap: &Heap, step: usize) -> GuessScreen {
        let Self { guesser, words } = self;
        let take = if step == 1 { &words.take_all } else { words.take_front };
        let name = guesser.name(heap);
        let piles = guesser.piles_of(heap);
        let last_read = piles.iter().map(|pile| pile.column).max().unwrap_or(0);
        let read = guesser.ladders.iter().take(last_read + 1).skip(heap.column());
        let read: Vec<&str> = read.map(|ladder| ladder.column.as_str()).collect();
        let column = read.first().copied().unwrap_or_default();

        let method = guesser.method(heap);
        let by_marker =
            if guesser.has_only_two_piles() { &words.by_first_card } else { &words.by_marker };
        let is_last_column = heap.column() + 1 == guesser.ladders.len();
        let of_big_heap = if is_last_column { &words.of_last_column } else { &words.of_big_heap };
        let (how, offers) = match method {
            Method::PutAway => (words.put_away.to_owned(), &Vec::new()),
            Method::Arrange => (words.arrange.clone(), &words.of_small_heap),
            Method::ByRanges => (words.by_ranges.replace("{}", &read.join(", then ")), of_big_heap),
            Method::ByMarker => (by_marker.replace("{}", column), of_big_heap),
        };
        let offers = offers
            .iter()
            .filter(|(finding, _)| *finding != Finding::Mostly || method == Method::ByRanges);
        GuessScreen {
            heading: if name.is_empty() { take.to_owned() } else { format!("{take} — {name}") },
            steps: vec![how],
            piles: piles.into_iter().map(|pile| (pile.label, None)).collect(),
            offers: offers
                .map(|(finding, label)| (*finding, label.replace("{}", column)))
                .collect(),
            seconds: if method.is_dealt() {
                seconds_to_deal(heap.size)
            } else {
                guesser.seconds(heap)
            },
            ..GuessScreen::default()
        }
    }

    fn clearing(&self, turn: &Turn) -> GuessScreen {
        let (finished, mut waiting) = turn.sorted_out(&self.guesser);
        waiting.reverse();
        let sentence = |words: &str, piles: &[(usize, Heap)]| {
            let numbers: Vec<String> = piles.iter().map(|(number, _)| number.to_string()).collect();
            (!piles.is_empty()).then(|| words.replacen("{}", &numbers.join(", "), 1))
        };
        let are_alike =
            finished.iter().all(|(_, heap)| self.guesser.method(heap) == Method::PutAway);
        let finish = if are_alike { self.words.put_piles_away } else { &self.words.finish_piles };
        let steps = [sentence(finish, &finished), sentence(self.words.piles_wait, &waiting)];
        let arranging: usize = finished.iter().map(|(_, heap)| self.guesser.seconds(heap)).sum();
        GuessScreen {
            heading: "Clear the table".to_owned(),
            steps: steps.into_iter().flatten().collect(),
            seconds: SECONDS_TO_LAY_OUT_AND_CLEAR + arranging,
            ..GuessScreen::default()
        }
    }
}
