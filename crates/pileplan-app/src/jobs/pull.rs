//! Finds the cards of a list in a sorted box.
//!
//! One pass over the box finds the rows that have a wanted name. Lines that name a printing are then served
//! first, so that "1 Shock" cannot take the only copy that "1 Shock (M21) 159" could use.

use foldhash::HashMap;
use pileplan::words::number;

use super::box_names::{BoxNames, Matches};
use crate::cards::loose::loose;
use crate::document::walk::{Errand, Stop, WalkDocument};
use crate::message::{Note, Remark, Result};
use crate::options::Options;
use crate::read::{Part, SortedBox, Source, Stock, beside_box};

/// The box is searched for a like name for this many missing ones. A longer list of them is no slip.
const MOST_SLIPS: usize = 20;

/// The walk, and notes on the list and on what the box lacks.
pub(super) fn pull(
    list: &Source,
    in_box: &SortedBox,
    options: &Options,
) -> Result<(WalkDocument, Vec<Note>)> {
    let names = BoxNames::new(in_box);
    let list = beside_box::wanted(list, &in_box.stock, options, |list| names.fit(list))?;
    let mut puller =
        Puller { in_box, list: &list, matches: names.find(&list), taken: HashMap::default() };
    let (stops, lacking) = puller.pull_all();

    let (mut missing, mut instead, mut different) = (Vec::new(), Vec::new(), Vec::new());
    for (line, &copies) in lacking.iter().enumerate().filter(|&(_, &copies)| copies > 0) {
        let name = list.name(line).into_owned();
        missing.extend(std::iter::repeat_n(name.clone(), copies));
        instead.extend(puller.instead(line));
        different.push(name);
    }
    let unknown = different.iter().filter(|name| puller.matches[&loose(name)].is_empty());
    let hint =
        |name: &String| Some(Remark::LikeName { wanted: name.clone(), found: names.like(name)? });
    let hints: Vec<Remark> = unknown.take(MOST_SLIPS).filter_map(hint).collect();
    instead.extend(hints.iter().map(Remark::to_string));

    let lack = (!missing.is_empty()).then_some(Remark::Lacking { cards: missing.len(), different });
    let mut notes = list.notes();
    notes.extend(lack.into_iter().chain(hints).map(Note::new));
    let columns = in_box.stock.headings();
    let walk = WalkDocument {
        errand: Errand::Pull,
        in_box: in_box.cards(),
        stops,
        missing,
        instead,
        columns,
        split: None,
    };
    Ok((walk, notes))
}

struct Puller<'a> {
    in_box: &'a SortedBox,
    list: &'a Stock,
    matches: Matches,
    /// How many copies have been taken, by the place of their row.
    taken: HashMap<usize, u32>,
}

/// Without the size of the set, which cards print after their number, or the .0 that a spreadsheet may add.
fn loose_number(number: &str) -> String {
    loose(number.split('/').next().unwrap_or_default().trim_end_matches(".0"))
}

impl Puller<'_> {
    /// The stops, and how many copies of each line the box lacks.
    fn pull_all(&mut self) -> (Vec<Stop>, Vec<usize>) {
        let list = self.list;
        let mut lines: Vec<usize> = (0..list.len()).collect();
        let is_open = |line, part| list.part(part, line).is_empty();
        lines.sort_by_key(|&line| {
            (is_open(line, Part::Number), is_open(line, Part::Set), !list.is_foil(line))
        });
        let mut lacking = vec![0; list.len()];
        let mut picks = Vec::new();
        for line in lines {
            let picked = self.pick(line);
            lacking[line] = list.copies[line] as usize - picked.len();
            picks.extend(picked.into_iter().map(|(place, copy)| (place, copy, line)));
        }
        picks.sort_unstable();

        let mut left_of_line = HashMap::default();
        let mut stops = Vec::new();
        for (place, copy, line) in picks {
            let mut stop = self.stop(place, copy);
            if self.printing(line).iter().any(String::is_empty) {
                let left = left_of_line.entry(line).or_insert_with(|| self.left(line, true));
                let others = left.iter().filter(|(detail, _)| *detail != stop.detail);
                stop.others = others.take(Stop::MOST_OTHERS + 1).cloned().collect();
            }
            stops.push(stop);
        }
        (stops, lacking)
    }

    fn row(&self, place: usize) -> usize {
        self.in_box.rows[place] as usize
    }

    /// The set and the number that a line asks for. Each is empty if any will do, or if the box does not say.
    fn printing(&self, line: usize) -> [String; 2] {
        let asked =
            |part| if self.in_box.stock.has(part) { self.list.part(part, line) } else { "" };
        [loose(asked(Part::Set)), loose_number(asked(Part::Number))]
    }

    /// The places of the rows with a line's name that have a copy left, perhaps only those of its printing.
    fn candidates(&self, line: usize, must_fit: bool) -> impl Iterator<Item = usize> {
        let stock = &self.in_box.stock;
        let [set, number] = if must_fit { self.printing(line) } else { Default::default() };
        let sets = [set, loose(self.list.part(Part::SetName, line))];
        let is_of_set = move |row| {
            let is_asked = |&part: &Part| {
                !stock.part(part, row).is_empty() && sets.contains(&loose(stock.part(part, row)))
            };
            sets[0].is_empty() || [Part::Set, Part::SetName].iter().any(is_asked)
        };
        let needs_foil = must_fit && stock.has(Part::Finish) && self.list.is_foil(line);
        let matches = self.matches[&loose(&self.list.name(line))].iter();
        let places =
            matches.filter(move |found| found.is_foil || !needs_foil).map(|found| found.place);
        places.filter(move |place| {
            let row = self.row(*place);
            self.taken.get(place).copied().unwrap_or(0) < stock.copies[row]
                && (number.is_empty() || number == loose_number(stock.part(Part::Number, row)))
                && is_of_set(row)
        })
    }

    /// Takes a line's cards, as far as the box has them. Each is a row's place, and which copy it is.
    fn pick(&mut self, line: usize) -> Vec<(usize, u32)> {
        let wanted = self.list.copies[line] as usize;
        let mut picked = Vec::new();
        for place in self.candidates(line, true).take(wanted).collect::<Vec<_>>() {
            let copies = self.in_box.stock.copies[self.row(place)];
            let taken = self.taken.entry(place).or_default();
            while *taken < copies && picked.len() < wanted {
                picked.push((place, *taken));
                *taken += 1;
            }
        }
        picked
    }

    /// The first few printings of a line's card that are still in the box, each with its position.
    fn left(&self, line: usize, must_fit: bool) -> Vec<(String, usize)> {
        let mut left: Vec<(String, usize)> = Vec::new();
        for place in self.candidates(line, must_fit) {
            let detail = self.in_box.stock.detail(self.row(place));
            if left.iter().all(|(other, _)| *other != detail) {
                left.push((detail, self.in_box.before[place] as usize + 1));
            }
            // One of them may be the stop's own, and one shows that there are more.
            if left.len() > Stop::MOST_OTHERS + 1 {
                break;
            }
        }
        left
    }

    fn instead(&self, line: usize) -> Option<String> {
        let others = self.left(line, false).into_iter().take(Stop::MOST_OTHERS);
        let others: Vec<String> = others
            .map(|(detail, position)| format!("{detail} (card {})", number(position)))
            .collect();
        let (name, asked) = (self.list.name(line), self.list.detail(line));
        (!others.is_empty())
            .then(|| format!("In place of {name}, {asked}, the box has {}.", others.join("; ")))
    }

    fn stop(&self, place: usize, copy: u32) -> Stop {
        let SortedBox { stock, ranks, rows, before, .. } = self.in_box;
        let row = self.row(place);
        let first = rows.partition_point(|&other| ranks[other as usize] < ranks[row]);
        let end = rows.partition_point(|&other| ranks[other as usize] <= ranks[row]);
        let is_same = |other| {
            stock.name(other) == stock.name(row) && stock.detail(other) == stock.detail(row)
        };
        let has_others = !(first..end).all(|tied| is_same(self.row(tied)));
        let in_front = if copy > 0 { Some(place) } else { place.checked_sub(1) };
        Stop {
            card: stock.name(row).into_owned(),
            position: (before[place] + copy) as usize + 1,
            after: in_front.map(|place| stock.key(self.row(place))),
            detail: stock.detail(row),
            among: has_others.then(|| ((before[end] - before[first]) as usize, stock.key(row))),
            others: Vec::new(),
            row: stock.cells_of(stock, row),
        }
    }
}
