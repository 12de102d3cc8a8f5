//! The names in a box, and which of its rows have those of a list.

use std::cell::OnceCell;

use foldhash::HashMap;

use crate::cards::labels::Labels;
use crate::cards::loose::{faces, loose, whole};
use crate::read::{SortedBox, Stock};

/// A slip leaves so many letters at the start of a name as they are, and changes at most so many others.
const SAME_START: usize = 3;
const MOST_CHANGED: usize = 2;

/// For each loose name in a list, its rows in the box: whole names first, foils last, and then from the front.
pub(super) type Matches = HashMap<String, Vec<Match>>;

pub(super) struct Match {
    /// Whether only one face of a double card is the same.
    is_by_face: bool,
    pub is_foil: bool,
    /// Among the rows from the front.
    pub place: usize,
}

/// Each list here is in the order of the file, which is quicker to read than that of the box.
pub(super) struct BoxNames<'a> {
    stock: &'a Stock,
    names: Labels,
    keys: OnceCell<Labels>,
    places: Vec<usize>,
}

impl<'a> BoxNames<'a> {
    pub fn new(SortedBox { stock, rows, .. }: &'a SortedBox) -> Self {
        let names = (0..stock.len()).map(|row| loose(&stock.name(row))).collect();
        let mut places = vec![0; stock.len()];
        for (place, &row) in rows.iter().enumerate() {
            places[row as usize] = place;
        }
        Self { stock, names, keys: OnceCell::new(), places }
    }

    /// A list that has no name of the box's may give its sort columns instead, as in "M21 159".
    pub fn find(&self, list: &Stock) -> Matches {
        let by_name = self.among(&self.names, list);
        if !by_name.values().all(Vec::is_empty) {
            return by_name;
        }
        let keys = || (0..self.stock.len()).map(|row| loose(&self.stock.key(row))).collect();
        self.among(self.keys.get_or_init(keys), list)
    }

    /// How well a reading of a list fits. One word of a name may be a card by chance, so each row that is
    /// not found counts against it.
    pub fn fit(&self, list: &Stock) -> usize {
        let matches = self.find(list);
        let found = (0..list.len()).filter(|&line| !matches[&loose(&list.name(line))].is_empty());
        (2 * found.count()).saturating_sub(list.len())
    }

    /// A name in the box that `name` nearly is, or starts with.
    pub fn like(&self, name: &str) -> Option<String> {
        let wanted = loose(name);
        let start = &wanted[..wanted.floor_char_boundary(SAME_START)];
        let difference = |other: &str| other.len().abs_diff(wanted.len());
        let is_close = |other: &str| {
            difference(other) <= MOST_CHANGED && strsim::levenshtein(other, &wanted) <= MOST_CHANGED
        };
        let is_like = |&(_, other): &(usize, &str)| {
            other.starts_with(start)
                && other.len() > SAME_START
                && (wanted.starts_with(other) || is_close(other))
        };
        let (row, _) = self
            .names
            .iter()
            .enumerate()
            .filter(is_like)
            .min_by_key(|(_, other)| difference(other))?;
        Some(self.stock.name(row).into_owned())
    }

    fn among(&self, names: &Labels, list: &Stock) -> Matches {
        let Self { stock, places, .. } = self;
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
}
