//! CSV and workbooks alike as rows of typed cells.

pub(super) mod cells;
mod contain;
pub(super) mod delimited;
mod hidden;
mod ods;
mod sheet_builder;
mod shown;
pub(super) mod workbook;
