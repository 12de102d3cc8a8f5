//! The readers that carry large tables of data.

mod collate;
mod encodings;
mod workbook;

pub use self::collate::text_ranks;
pub use self::encodings::to_unicode;
pub use self::workbook::sheet_as_csv;
