//! A sorting machine's session: lines of JSON around the library's [`Machine`](pileplan::Machine).

mod heading;
mod journal;
mod lines;
mod session;
mod setup;
mod sorter;
mod watch;
mod wire;

pub use self::lines::Lines;
pub use self::session::Session;
pub use self::wire::to_line;
