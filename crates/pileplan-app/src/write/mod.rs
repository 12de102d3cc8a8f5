//! From a plan, an analysis or odds to the forms that people and machines read.

pub mod analysis;
mod chart;
mod checklist;
mod csv;
pub mod escape;
mod format;
mod grid;
pub mod hours;
pub mod inspection;
mod memory;
pub mod odds;
pub mod odds_chart;
mod page;
mod page_files;
mod page_split;
mod plan;
pub mod proof;
mod qr;
mod tableau;
mod tableau_svg;
mod text;
mod walk;

pub use self::format::Format;
pub use self::memory::to_string;
pub use self::page::Guide;
pub use self::page_files::page_file;
pub use self::plan::{Extras, Render, Rendering};
pub use self::qr::QrCode;
