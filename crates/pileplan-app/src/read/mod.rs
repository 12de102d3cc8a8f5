//! From what people have to a deck.
//!
//! ```text
//! bytes --source--> text or sheets
//! suggest(content, options) --> a Recipe, or a question     every guess is here, and nothing else is
//! apply(content, recipe)    --> Rows                        no guess
//! rank, or match with a target --> Cards
//! ```
//!
//! `ask` stands between the first two. It tries each answer to a question, counts its cards, and
//! drops the question if the answers all give one deck.

mod apply;
mod ask;
pub(crate) mod beside_box;
mod card_reader;
pub(crate) mod decode;
pub(crate) mod field;
mod filter;
mod forms;
mod grid;
mod inputs;
mod left_out;
mod listing;
mod look_alikes;
pub(crate) mod order;
mod positions;
mod preview;
mod ranked_deck;
mod recipe;
mod rows;
mod source;
mod stock;
mod stock_rows;
mod suggest;
mod target;
mod unlisted;
mod wanted;
mod wildcards;

pub(crate) use self::apply::Fate;
pub(crate) use self::ask::MOST_TRIES;
pub(crate) use self::card_reader::{Card, CardReader, Told, Verdict};
pub use self::decode::order_from_file;
pub(crate) use self::grid::cells::Row;
pub(crate) use self::inputs::Opened;
pub use self::inputs::{Inputs, Inspection, names};
pub(crate) use self::preview::Judged;
pub use self::ranked_deck::Cards;
pub(crate) use self::ranked_deck::Wanted;
pub(crate) use self::recipe::{Col, Recipe};
pub(crate) use self::rows::JOINT;
pub use self::source::Source;
pub use self::stock::SortedBox;
pub(crate) use self::stock::{Keep, Part, Stock};
pub(crate) use self::suggest::headings::{Role, bare, is_among, mentions};
pub use self::target::Wildcards;
pub use self::unlisted::unlisted;
