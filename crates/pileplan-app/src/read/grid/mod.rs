//! CSV and workbooks alike as rows of typed cells.

pub(super) mod cells;
#[cfg(feature = "heavy")]
mod contain;
pub(super) mod delimited;
#[cfg(feature = "heavy")]
mod hidden;
#[cfg(feature = "heavy")]
mod ods;
#[cfg(feature = "heavy")]
mod sheet_builder;
#[cfg(feature = "heavy")]
mod shown;
#[cfg_attr(not(feature = "heavy"), path = "../../light/workbook.rs")]
pub(super) mod workbook;
