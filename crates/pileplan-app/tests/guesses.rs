//! The screens that a split with no list reaches. A saved place depends on them, so they may never change.
//! `tests/browser/no-list.test.js` holds the page to the same file.

use pileplan_app::cards::said::Said;
use pileplan_app::document::AnyDocument;
use pileplan_app::files::any_file;
use pileplan_app::guess::Turn;
use pileplan_app::script::Script;
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    /// The path of a split file.
    file: String,
    id: String,
    /// What is said, and then the heap and the labels on the screen.
    turns: Vec<(Said, String)>,
}

#[test]
fn what_was_said_leads_to_the_same_labels_as_ever() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests");
    let cases = std::fs::read(format!("{folder}/guesses.json")).unwrap();
    for case in serde_json::from_slice::<Vec<Case>>(&cases).unwrap() {
        let file = std::fs::read(format!("{folder}/../{}", case.file)).unwrap();
        let Ok(AnyDocument::Split(split)) = any_file::read(file) else { panic!("{}", case.file) };
        let script = Script::of_split(&split).unwrap();
        assert_eq!(script.id, case.id);
        let guess = script.guess.unwrap();
        let mut turn = Turn::after(&guess.guesser, &[]);
        for (said, expected) in case.turns {
            turn.hear(&guess.guesser, said);
            let screen = guess.screen(&turn).unwrap();
            let name = screen.heading.split_once(" — ").map(|(_, name)| name.to_owned());
            let labels = screen.piles.into_iter().map(|(label, _)| label);
            assert_eq!(name.into_iter().chain(labels).collect::<Vec<_>>().join("|"), expected);
        }
    }
}
