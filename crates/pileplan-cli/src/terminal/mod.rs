//! The guide in a terminal: keys in, screens out.
//!
//! `guide` owns the terminal and hands each key to a `session`, which moves along a `route` and
//! has `intro`, `screen`, `mend` or `count` write a `page`. A split with no list goes to `guess` instead.

mod count;
mod guess;
mod guide;
mod intro;
mod keyboard;
mod keys;
mod lost_place;
mod mend;
mod page;
mod piles;
mod player;
mod progress;
mod route;
mod screen;
mod session;
mod tally;
mod walk;

pub use self::guide::{Origin, run};
