//! A controller's lines, under options that the first byte picks. A bad line must change nothing.
#![no_main]

use pileplan_app::machine::{Lines, Session, to_line};
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Inputs, Source};

fn start(choice: u8) -> Session {
    let mut given = vec![(Opt::Piles, "2")];
    if choice & 1 != 0 {
        given.push((Opt::Kind, "queue"));
    }
    if choice & 2 != 0 {
        given.push((Opt::MaxHeight, "4"));
    }
    let list = (choice & 4 != 0).then(|| Inputs::Deck(Source::typed("list", "a b b c d e")));
    if list.is_none() && choice & 8 != 0 {
        given.push((Opt::By, "set:desc,price:comma"));
    }
    if choice & 16 != 0 {
        given.extend([(Opt::Piles, "3"), (Opt::Bin, "price>=2")]);
    }
    Session::start(list, &Options::from_text(given).unwrap(), None).unwrap()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, input)) = bytes.split_first() else { return };
    let mut session = start(choice);
    let mut without_bad_lines = start(choice);
    let mut lines = Lines::new(input);
    while let Some(line) = lines.next_line().unwrap() {
        if let Ok(answer) = session.answer(&line) {
            assert_eq!(without_bad_lines.answer(&line).unwrap(), answer);
            let written: serde_json::Value = serde_json::from_str(&to_line(&answer)).unwrap();
            assert_eq!(written, answer);
        }
        assert_eq!(session.place(), without_bad_lines.place());
    }
});
