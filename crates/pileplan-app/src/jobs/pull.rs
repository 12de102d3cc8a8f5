//! Finds the cards of a list in a sorted box.
//!
//! One pass over the box finds the rows that have a wanted name. Lines that name a printing are then served
//! first, so that "1 Shock" cannot take the only copy that "1 Shock (M21) 159" could use.

use std::borrow::Cow;
use std::cell::LazyCell;

use foldhash::HashMap;
use pileplan::words::number;

use crate::cards::labels::Labels;
use crate::cards::loose::{faces, loose, whole};
use crate::document::walk::{Errand, Stop, WalkDocument};
use crate::message::{Note, Remark, Result};
use crate::options::Options;
use crate::read::{Part, SortedBox, Source, Stock, beside_box};

/// The box is searched for a like name for this many missing ones. A longer list of them is no slip.
const MOST_SLIPS: usize = 20;
/// A slip leaves so many letters at the start of a name as they are, and changes at most so many others.
const SAME_START: usize = 3;
const MOST_CHANGED: usize = 2;

/// A row of the box that has a wanted name.
struct Match {
    /// Whether only one face of a double card is the same.
    is_by_face: bool,
    is_foil: bool,
    /// Among the rows from the front.
    place: usize,
}

/// The walk, and notes on the list and on what the box lacks.
pub fn pull(
    list: &Source,
    in_box: &SortedBox,
    options: &Options,
) -> Result<(WalkDocument, Vec<Note>)> {
    let stock = &in_box.stock;
    // In the order of the file, which is quicker to read than that of the box.
    let names: Labels = (0..stock.len()).map(|row| loose(&stock.name(row))).collect();
    let mut places = vec![0; stock.len()];
    in_box.rows.iter().enumerate().for_each(|(place, &row)| places[row as usize] = place);
    let keys = LazyCell::new(|| (0..stock.len()).map(|row| loose(&stock.key(row))).collect());
    // A list that has no name of the box's may give the sort columns instead, as in "M21 159".
    let find = |list: &Stock| {
        let by_name = matches(list, stock, &names, &places);
        if by_name.values().all(Vec::is_empty) {
            matches(list, stock, &keys, &places)
        } else {
            by_name
        }
    };
    // One word of a name may be a card by chance, so each row that is not found counts against a reading.
    let found = |list: &Stock| {
        let matches = find(list);
        let rows = (0..list.len()).filter(|&line| !matches[&loose(&list.name(line))].is_empty());
        (2 * rows.count()).saturating_sub(list.len())
    };
    let list = beside_box::wanted(list, stock, options, found)?;
    let mut puller =
        Puller { in_box, list: &list, matches: find(&list), taken: HashMap::default() };

    let mut lines: Vec<usize> = (0..list.len()).collect();
    lines.sort_by_key(|&line| {
        (
            [Part::Number, Part::Set].map(|part| list.part(part, line).is_empty()),
            !list.is_foil(line),
        )
    });
    let mut lacking = vec![0; list.len()];
    let mut picks = Vec::new();
    for line in lines {
        let picked = puller.pick(line);
        lacking[line] = list.copies[line] as usize - picked.len();
        picks.extend(picked.into_iter().map(|(place, copy)| (place, copy, line)));
    }
    picks.sort_unstable();

    let mut others = HashMap::default();
    let stop = |&(place, copy, line): &(usize, u32, usize)| {
        let mut stop = puller.stop(place, copy);
        if puller.printing(line).iter().any(String::is_empty) {
            let others: &Vec<(String, usize)> =
                others.entry(line).or_insert_with(|| puller.left(line, true));
            stop.others.extend(
                others
                    .iter()
                    .filter(|(detail, _)| *detail != stop.detail)
                    .take(Stop::MOST_OTHERS + 1)
                    .cloned(),
            );
        }
        stop
    };
    let mut walk = WalkDocument {
        errand: Errand::Pull,
        in_box: in_box.cards(),
        stops: picks.iter().map(stop).collect(),
        missing: Vec::new(),
        instead: Vec::new(),
        columns: stock.headings(),
        split: None,
    };
    let mut different = Vec::new();
    for (line, &copies) in lacking.iter().enumerate().filter(|&(_, &copies)| copies > 0) {
        let name = list.name(line).into_owned();
        walk.missing.extend(std::iter::repeat_n(name.clone(), copies));
        walk.instead.extend(puller.instead(line));
        different.push(name);
    }
    let mut notes = list.notes();
    notes.extend(
        (!different.is_empty())
            .then(|| Note::new(Remark::Lacking { cards: walk.missing.len(), different })),
    );
    let unknown = (0..list.len())
        .map(|line| list.name(line))
        .filter(|name| puller.matches[&loose(name)].is_empty());
    for (name, row) in slips(unknown.take(MOST_SLIPS).map(Cow::into_owned).collect(), &names) {
        let note = Remark::LikeName { wanted: name, found: stock.name(row).into_owned() };
        walk.instead.push(note.to_string());
        notes.push(Note::new(note));
    }
    Ok((walk, notes))
}

/// Those of the `unknown` names that are nearly one of the box's `names`, or start with one, each with its row.
fn slips(unknown: Vec<String>, names: &Labels) -> Vec<(String, usize)> {
    let like = |name: &str| {
        let wanted = loose(name);
        let start = &wanted[..wanted.floor_char_boundary(SAME_START)];
        let is_like = |other: &str| {
            let is_close = other.len().abs_diff(wanted.len()) <= MOST_CHANGED
                && strsim::levenshtein(other, &wanted) <= MOST_CHANGED;
            other.len() > SAME_START && (is_close || wanted.starts_with(other))
        };
        let rows = names
            .iter()
            .enumerate()
            .filter(|(_, other)| other.starts_with(start) && is_like(other));
        rows.min_by_key(|(_, other)| other.len().abs_diff(wanted.len())).map(|(row, _)| row)
    };
    unknown.into_iter().filter_map(|name| like(&name).map(|row| (name, row))).collect()
}

/// For each loose name in `list`, its rows in the box: whole names first, foils last, and then from the front.
fn matches(
    list: &Stock,
    stock: &Stock,
    names: &Labels,
    places: &[usize],
) -> HashMap<String, Vec<Match>> {
    let mut wanted: Vec<String> = (0..list.len()).map(|line| loose(&list.name(line))).collect();
    wanted.sort_unstable();
    wanted.dedup();
    // Each spelling, with the wanted names that have it, and whether it is only a face of that name.
    let mut spellings: HashMap<String, Vec<(usize, bool)>> = HashMap::default();
    for (index, name) in wanted.iter().enumerate() {
        spellings.entry(whole(name).into_owned()).or_default().push((index, false));
        faces(name)
            .for_each(|face| spellings.entry(face.to_owned()).or_default().push((index, true)));
    }
    let mut found: Vec<Vec<Match>> = wanted.iter().map(|_| Vec::new()).collect();
    for (row, (name, &place)) in names.iter().zip(places).enumerate() {
        for &(index, is_by_face) in spellings.get(&*whole(name)).into_iter().flatten() {
            found[index].push(Match { is_by_face, is_foil: stock.is_foil(row), place });
        }
        // Two double cards that share one face are different cards.
        let by_face = faces(name).filter_map(|face| spellings.get(face)).flatten();
        for &(index, _) in by_face.filter(|&&(_, is_face)| !is_face) {
            found[index].push(Match { is_by_face: true, is_foil: stock.is_foil(row), place });
        }
    }
    for rows in &mut found {
        rows.sort_by_key(|row| (row.is_by_face, row.is_foil, row.place));
    }
    wanted.into_iter().zip(found).collect()
}

struct Puller<'a> {
    in_box: &'a SortedBox,
    list: &'a Stock,
    matches: HashMap<String, Vec<Match>>,
    /// How many copies have been taken, by the place of their row.
    taken: HashMap<usize, u32>,
}

/// Without the size of the set, which cards print after their number, or the .0 that a spreadsheet may add.
fn loose_number(number: &str) -> String {
    loose(number.split('/').next().unwrap_or_default().trim_end_matches(".0"))
}

impl Puller<'_> {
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
