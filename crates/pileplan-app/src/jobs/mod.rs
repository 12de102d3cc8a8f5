//! What the front ends offer. Each job takes the one set of options, and only computes.

mod analyze;
mod answer;
mod box_names;
mod cases;
mod cautions;
mod forecast;
mod hands;
mod hours;
mod merge;
pub mod odds;
mod prove;
mod pull;
mod request;
mod shuffle;
mod simulate;
mod sort;
mod split;
pub mod survey;
mod time;
mod together;
mod walk;
mod wider;

pub use self::analyze::{Analysis, analyze};
pub use self::answer::{JobResult, Refusal};
pub use self::cases::cases;
pub use self::forecast::{Forecast, forecast};
pub use self::hours::{Hours, Timed, hours};
pub use self::shuffle::shuffle;
pub use self::simulate::{simulate, virtual_word};
pub use self::sort::{ask_how_cards_lie, row_order_note, sort, sort_by_model};
pub use self::split::{check_guide_size, split};
pub use self::walk::walk;
pub use self::wider::{Wider, wider_for_sort};
