//! The guide in a terminal: keys in, screens out.

mod guide;
mod keyboard;
mod mend;
mod page;
mod progress;
mod screen;

pub use self::guide::run;
