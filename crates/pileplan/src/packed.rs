//! Lists of pile numbers, each in as few bytes as the largest needs.
//!
//! Most tables have under 256 piles, so this makes a plan a quarter of the size; and on large decks
//! planning time goes mostly on touching memory.

#[derive(Debug, Clone)]
pub(crate) enum Packed {
    U8(Vec<u8>),
    U16(Vec<u16>),
    U32(Vec<u32>),
}

/// Evaluates `$body` with `$list` as the vector inside, whatever its width.
macro_rules! unpack {
    ($packed:expr, $list:ident => $body:expr) => {
        match $packed {
            Packed::U8($list) => $body,
            Packed::U16($list) => $body,
            #[allow(clippy::useless_conversion, clippy::unnecessary_cast)]
            Packed::U32($list) => $body,
        }
    };
}

impl Packed {
    /// An empty list with room for `capacity` numbers below `bound`.
    pub(crate) fn with_capacity(capacity: usize, bound: usize) -> Self {
        match bound {
            0..=0x100 => Self::U8(Vec::with_capacity(capacity)),
            0x101..=0x1_0000 => Self::U16(Vec::with_capacity(capacity)),
            _ => Self::U32(Vec::with_capacity(capacity)),
        }
    }

    pub(crate) fn new(numbers: &[u32]) -> Self {
        let bound = numbers.iter().max().map_or(0, |&max| (max as usize).saturating_add(1));
        let mut packed = Self::with_capacity(numbers.len(), bound);
        packed.extend(numbers);
        packed
    }

    pub(crate) fn len(&self) -> usize {
        unpack!(self, list => list.len())
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
        (0..self.len()).map(|index| unpack!(self, list => u32::from(list[index])))
    }

    pub(crate) fn to_vec(&self) -> Vec<u32> {
        unpack!(self, list => list.iter().map(|&number| u32::from(number)).collect())
    }

    pub(crate) fn extend(&mut self, numbers: &[u32]) {
        match self {
            Self::U8(list) => list.extend(numbers.iter().map(|&number| number as u8)),
            Self::U16(list) => list.extend(numbers.iter().map(|&number| number as u16)),
            Self::U32(list) => list.extend_from_slice(numbers),
        }
    }

    /// Fills `numbers` from index `start` on.
    pub(crate) fn read(&self, start: usize, numbers: &mut [u32]) {
        unpack!(self, list => numbers.iter_mut().zip(&list[start..]).for_each(|(to, &from)| *to = from.into()));
    }

    /// How often each number below `bound` occurs.
    pub(crate) fn histogram(&self, bound: usize) -> Vec<u32> {
        let mut counts = vec![0; bound];
        unpack!(self, list => list.iter().for_each(|&number| counts[number as usize] += 1));
        counts
    }

    /// These numbers rearranged: each goes where the cursor of its pile points, and moves that
    /// cursor by its step.
    pub(crate) fn scatter(&self, piles: &Self, cursors: &mut [[u32; 2]]) -> Self {
        fn moved<T: Copy + Default>(
            values: &[T],
            piles: &Packed,
            cursors: &mut [[u32; 2]],
        ) -> Vec<T> {
            let mut moved = vec![T::default(); values.len()];
            unpack!(piles, piles => for (&value, &pile) in values.iter().zip(piles) {
                let [cursor, step] = &mut cursors[pile as usize];
                moved[std::mem::replace(cursor, cursor.wrapping_add(*step)) as usize] = value;
            });
            moved
        }
        match self {
            Self::U8(list) => Self::U8(moved(list, piles, cursors)),
            Self::U16(list) => Self::U16(moved(list, piles, cursors)),
            Self::U32(list) => Self::U32(moved(list, piles, cursors)),
        }
    }
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Packed {}
