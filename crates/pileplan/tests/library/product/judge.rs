//! The best answer to a case, by trying every deal or every chart. It knows nothing of virtual piles.

use std::collections::HashMap;
use std::rc::Rc;

use pileplan::{Kind, MAX_ROUNDS};

use super::case::{Case, Tables, Target};
use crate::KINDS;
use crate::oracle::{Moves, lists};

#[derive(Debug, Clone, Copy)]
pub struct Best {
    pub rounds: usize,
    /// With even piles, the most that may be used.
    pub piles: usize,
    pub tallest: usize,
}

/// A deck of unknown order, part way through a chart's rounds: clumps of cards, top first. The order
/// inside a clump is still unknown. Each clump is a set of names, as bits.
type Clumps = Vec<u32>;

/// What some rounds can do, each with the lowest tallest pile.
#[derive(Clone)]
enum Reach {
    ByPosition(Rc<Moves>),
    ByChart(Rc<HashMap<Clumps, usize>>),
}

/// Remembers what each table can do, since many cases share it.
#[derive(Default)]
pub struct Judge {
    known: HashMap<Question, Reach>,
}

#[derive(PartialEq, Eq, Hash)]
struct Question {
    table: Vec<Vec<Kind>>,
    by_chart: bool,
    /// The copies of each card for a chart, or else just the number of cards.
    sizes: Vec<usize>,
}

impl Judge {
    pub fn best(&mut self, case: &Case) -> Option<Best> {
        let ready = self.lowest(case, &[]).map(|_| Best { rounds: 0, piles: 0, tallest: 0 });
        match case.tables {
            Tables::Given(ref table) => {
                let rounds: Vec<Vec<Kind>> = table.rounds().map(<[Kind]>::to_vec).collect();
                let piles = rounds.iter().map(Vec::len).max().unwrap();
                let tallest = self.lowest(case, &rounds)?;
                Some(Best { rounds: rounds.len(), piles, tallest })
            }
            _ if ready.is_some() => ready,
            Tables::Limits { kind, piles: Some(piles), rounds } => {
                let widest = self.fewest_rounds(case, kind, piles, rounds.unwrap_or(MAX_ROUNDS))?;
                if case.even {
                    return Some(widest);
                }
                (1..=piles).find_map(|piles| self.on_shape(case, kind, piles, widest.rounds))
            }
            Tables::Limits { kind, piles: None, rounds } => (1..=useful_piles(case))
                .find_map(|piles| self.fewest_rounds(case, kind, piles, rounds.unwrap())),
            Tables::Quotas { queues, stacks, piles } => {
                let queues = queues.unwrap_or(case.cards.len());
                let stacks = stacks.unwrap_or(case.cards.len());
                let most = piles.unwrap_or(usize::MAX).min(queues + stacks);
                let mut fitting =
                    (1..=most).filter_map(|piles| self.on_mixtures(case, piles, [queues, stacks]));
                if case.even { fitting.next_back() } else { fitting.next() }
            }
        }
    }

    /// Whether any table at all would do.
    pub fn has_some_table(&mut self, case: &Case) -> bool {
        !case.by_chart || self.on_shape(case, Kind::Queue, case.names(), 1).is_some()
    }

    fn fewest_rounds(
        &mut self,
        case: &Case,
        kind: Kind,
        piles: usize,
        most: usize,
    ) -> Option<Best> {
        for rounds in 1..=most {
            if let Some(best) = self.on_shape(case, kind, piles, rounds) {
                return Some(best);
            }
            // Once two more rounds can do nothing new, no number of them can.
            let mut reach = |rounds| self.reach(case, &vec![vec![kind; piles]; rounds]);
            if rounds >= 2 && reach(rounds).is_same_as(&reach(rounds - 2)) {
                break;
            }
        }
        None
    }

    fn on_shape(&mut self, case: &Case, kind: Kind, piles: usize, rounds: usize) -> Option<Best> {
        let tallest = self.lowest(case, &vec![vec![kind; piles]; rounds])?;
        Some(Best { rounds, piles, tallest })
    }

    /// One round on this many piles, with at most so many queues and so many stacks.
    fn on_mixtures(&mut self, case: &Case, piles: usize, most: [usize; 2]) -> Option<Best> {
        let lowest = |word: Vec<u32>| {
            let stacks = word.iter().sum::<u32>() as usize;
            let round = word.iter().map(|&bit| KINDS[bit as usize]).collect();
            let is_allowed = piles - stacks <= most[0] && stacks <= most[1];
            if is_allowed { self.lowest(case, &[round]) } else { None }
        };
        let tallest = lists(piles, 2).filter_map(lowest).min()?;
        Some(Best { rounds: 1, piles, tallest })
    }

    /// The lowest tallest pile with which `table` meets the target, if that keeps to the height.
    fn lowest(&mut self, case: &Case, table: &[Vec<Kind>]) -> Option<usize> {
        let lowest = match self.reach(case, table) {
            Reach::ByPosition(moves) => moves.lowest(&case.cards, |cards| case.is_met_by(cards)),
            Reach::ByChart(decks) => {
                let right = decks.iter().filter(|(clumps, _)| is_always_right(case, clumps));
                right.map(|(_, &tallest)| tallest).min()
            }
        };
        lowest.filter(|&tallest| case.height.is_none_or(|height| tallest <= height))
    }

    fn reach(&mut self, case: &Case, table: &[Vec<Kind>]) -> Reach {
        let sizes = if case.by_chart { copies(case) } else { vec![case.cards.len()] };
        let key = Question { table: table.to_vec(), by_chart: case.by_chart, sizes };
        if let Some(known) = self.known.get(&key) {
            return known.clone();
        }
        let reach = match table.split_last() {
            None if case.by_chart => {
                let one_clump = vec![(1 << case.names()) - 1];
                Reach::ByChart(Rc::new(HashMap::from([(one_clump, 0)])))
            }
            None => Reach::ByPosition(Rc::new(Moves::none(case.cards.len()))),
            Some((last, earlier)) => match self.reach(case, earlier) {
                Reach::ByPosition(moves) => Reach::ByPosition(Rc::new(moves.then(last))),
                Reach::ByChart(decks) => {
                    Reach::ByChart(Rc::new(every_chart(&decks, last, &key.sizes)))
                }
            },
        };
        self.known.insert(key, reach.clone());
        reach
    }
}

impl Reach {
    fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::ByPosition(one), Self::ByPosition(other)) => one == other,
            (Self::ByChart(one), Self::ByChart(other)) => one == other,
            _ => false,
        }
    }
}

/// A pile for each card that can be told apart.
fn useful_piles(case: &Case) -> usize {
    if case.by_chart { case.names() } else { case.cards.len() }
}

fn copies(case: &Case) -> Vec<usize> {
    let count = |name| case.cards.iter().filter(|&&card| card == name).count();
    (0..case.names() as u32).map(count).collect()
}

/// The decks after one more round, by every chart and every choice of types.
fn every_chart(
    decks: &HashMap<Clumps, usize>,
    round: &[Kind],
    copies: &[usize],
) -> HashMap<Clumps, usize> {
    let mut after = HashMap::new();
    for types in lists(round.len(), 2) {
        let is_allowed =
            |(&kind, &bit): (&Kind, &u32)| kind == Kind::Choice || kind == KINDS[bit as usize];
        if !round.iter().zip(&types).all(is_allowed) {
            continue;
        }
        for chart in lists(copies.len(), round.len() as u32) {
            let mut names_on = vec![0; round.len()];
            let mut heights = vec![0; round.len()];
            for (name, &pile) in chart.iter().enumerate() {
                names_on[pile as usize] |= 1 << name;
                heights[pile as usize] += copies[name];
            }
            let height = heights.into_iter().max().unwrap();
            for (clumps, &tallest) in decks {
                let lowest = after.entry(deal(clumps, &names_on, &types)).or_insert(usize::MAX);
                *lowest = tallest.max(height).min(*lowest);
            }
        }
    }
    after
}

fn deal(clumps: &Clumps, names_on: &[u32], is_stack: &[u32]) -> Clumps {
    let mut picked_up = Vec::new();
    for (names, &is_stack) in names_on.iter().zip(is_stack) {
        let top = picked_up.len();
        picked_up.extend(clumps.iter().map(|clump| clump & names).filter(|&part| part != 0));
        if is_stack == 1 {
            picked_up[top..].reverse();
        }
    }
    picked_up
}

/// Whether the target is met however each clump lies: any of its cards may be at any of its places.
fn is_always_right(case: &Case, clumps: &Clumps) -> bool {
    let mut sorted = case.cards.clone();
    sorted.sort_unstable();
    let places = match &case.target {
        Target::Places(places) => places.clone(),
        _ => sorted.into_iter().map(Some).collect(),
    };
    let mut places = places.into_iter();
    clumps.iter().all(|&clump| {
        let cards = case.cards.iter().filter(|&&card| clump >> card & 1 == 1).count();
        places.by_ref().take(cards).all(|place| place.is_none_or(|named| clump == 1 << named))
    })
}
