//! One file to a command, or to a pair.

pub mod analyze;
pub mod app;
pub mod cases;
pub mod check;
pub mod cnf;
pub mod deal;
pub mod inspect;
pub mod machine;
pub mod manual;
pub mod odds;
pub mod show;
pub mod shuffle;
pub mod simulate;
pub mod sort;
pub mod split;
pub mod virtual_piles;
pub mod walk;
