// A stack's crib, the size of a playing card.
