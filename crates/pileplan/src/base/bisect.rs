//! Bisection.
//!
//! To find the least of 1 to 8 whose square is at least 30, try 4 (too small), 6 (enough) and 5
//! (too small): it is 6. Each try halves what is left, so `most` numbers take about log₂(`most`)
//! tries.

/// The least number from 1 to `most` that is `enough`. Every larger number must be enough too.
/// `most` itself is never tried: it is the answer if no smaller number is.
pub fn least(most: usize, mut enough: impl FnMut(usize) -> bool) -> usize {
    let mut low = 1;
    let mut high = most;
    while low < high {
        let middle = low.midpoint(high);
        if enough(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    high
}
