//! Bisection.

/// The least number from 1 that is `enough`, by bisection; `most` is taken to be.
pub fn least(most: usize, mut enough: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high) = (1, most);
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
