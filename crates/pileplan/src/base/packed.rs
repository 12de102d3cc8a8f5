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

/// Where [`Packed::scatter`] stores a pile's next number.
pub(crate) struct PileCursor {
    pub(crate) index: u32,
    /// 1 to fill the list forwards, or -1 to fill it backwards.
    pub(crate) step: i32,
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
    /// `len` zeros, with room for numbers below `bound`.
    pub(crate) fn zeros(len: usize, bound: usize) -> Self {
        match bound {
            0..=0x100 => Self::U8(vec![0; len]),
            0x101..=0x1_0000 => Self::U16(vec![0; len]),
            _ => Self::U32(vec![0; len]),
        }
    }

    /// These numbers, at the narrowest width that holds them.
    pub(crate) fn new(numbers: &[u32]) -> Self {
        let bound = numbers.iter().max().map_or(0, |&max| (max as usize).saturating_add(1));
        let mut packed = Self::zeros(numbers.len(), bound);
        packed.write(0, numbers);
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

    /// Stores `numbers` from index `start` on.
    pub(crate) fn write(&mut self, start: usize, numbers: &[u32]) {
        write(self, start, numbers);
    }

    /// Fills `numbers` from index `start` on.
    pub(crate) fn read(&self, start: usize, numbers: &mut [u32]) {
        unpack!(self, list => {
            for (to, &from) in numbers.iter_mut().zip(&list[start..]) {
                *to = from.into();
            }
        });
    }

    /// How often each number below `bound` occurs.
    pub(crate) fn histogram(&self, bound: usize) -> Vec<u32> {
        let mut counts = vec![0; bound];
        unpack!(self, list => {
            for &number in list {
                counts[number as usize] += 1;
            }
        });
        counts
    }

    /// Stores each number where the cursor of its pile points, and moves that cursor on.
    pub(crate) fn scatter(&mut self, numbers: &[u32], piles: &[u32], cursors: &mut [PileCursor]) {
        unpack!(self, list => {
            let list = &mut list[..];
            for (&number, &pile) in numbers.iter().zip(piles) {
                let cursor = &mut cursors[pile as usize];
                let index = cursor.index;
                cursor.index = index.wrapping_add_signed(cursor.step);
                list[index as usize] = number as _;
            }
        });
    }
}

#[multiversion::multiversion(targets("x86_64+avx2"))]
fn write(packed: &mut Packed, start: usize, numbers: &[u32]) {
    unpack!(packed, list => for (to, &from) in list[start..].iter_mut().zip(numbers) {
        *to = from as _;
    });
}

/// Lists of the same numbers are equal, whatever their widths.
impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Packed {}
