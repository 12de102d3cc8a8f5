//! A column of numbers, dates or text, a line to a cell, read as its first byte says.
#![no_main]

use pileplan_app::options::{Opt, Options};

const ENDINGS: [&str; 9] =
    ["", ":desc", ":usual", ":text", ":comma", ":mdy", ":usual:desc", ":surname", ":magic"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, cells)) = bytes.split_first() else { return };
    let cells = String::from_utf8_lossy(cells);
    let by = format!("key{}", ENDINGS[usize::from(choice) % ENDINGS.len()]);
    let mut given = vec![(Opt::By, by), (Opt::NoCount, "true".to_owned())];
    if choice > u8::MAX / 2 {
        given.push((Opt::Order, format!("key={}", cells.lines().next().unwrap_or_default())));
    }
    if choice & 64 != 0 {
        given.push((Opt::Locale, "sv".to_owned()));
    }
    if choice & 32 != 0 {
        given.push((Opt::Where, format!("key>={}", cells.lines().last().unwrap_or_default())));
    }
    let Ok(options) = Options::from_text(given) else { return };
    let table = |lines: Vec<&str>| format!("Name\tKey\nElf\t{}", lines.join("\nElf\t"));
    let (deck, target) = (table(cells.lines().collect()), table(cells.lines().rev().collect()));
    pileplan_fuzz::check_any_deck(deck.as_bytes(), None, &options);
    pileplan_fuzz::check_any_deck(deck.as_bytes(), Some(target.as_bytes()), &options);
});
