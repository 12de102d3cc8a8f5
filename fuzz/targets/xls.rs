//! Whole xls files.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| pileplan_fuzz::check_workbook(bytes));
