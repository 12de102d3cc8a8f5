//! Splits of a range: of letters with a rough count, or of numbers with a prefix.

use std::cmp::Ordering;

use serde_json::Value;

use crate::{json, output, run, run_with, script};

/// The piles that the browser's guide offers for a pile that is too big.
const PILES_BESIDE: usize = 4;
const HAND: usize = 10;

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn piles(step: &Value) -> &[Value] {
    step["piles"].as_array().unwrap()
}

fn first_labels(line: &str) -> Vec<String> {
    piles(&json(line)["steps"][0]).iter().map(|pile| text(&pile["label"]).to_owned()).collect()
}

/// Whether a label such as "Sc to Sh" takes a name. An end covers whatever starts with it.
fn takes(label: &str, name: &str) -> bool {
    let (first, last) = label.split_once(" to ").unwrap_or((label, label));
    let side = |end: &str| name[..end.len().min(name.len())].cmp(end);
    side(first) != Ordering::Less && side(last) != Ordering::Greater
}

/// Made-up surnames, whose starts are only roughly as common as real ones.
fn class(size: usize, random: &mut fastrand::Rng) -> Vec<String> {
    const STARTS: &str = "Ab Al An Ba Ba Be Bo Br Bu Ca Ch Cl Co Cr Da De Do Ed Fa Fi Fr Ga Go Gr \
        Ha Ha He Ho Hu Ja Jo Ke Ki La Le Lo Ma Ma Mc Me Mi Mo Ne Ol Pa Pe Po Ra Re Ri Ro Sa Sc Sh Sm \
        St Ta Th Va Wa We Wi Wo Yo";
    let starts: Vec<&str> = STARTS.split(' ').collect();
    let mut name = || {
        let start = starts[random.usize(..starts.len())];
        let rest: String = (0..5).map(|_| random.lowercase()).collect();
        format!("{start}{rest}")
    };
    (0..size).map(|_| name()).collect()
}

/// Follows a split by its labels alone.
struct Dealer<'a> {
    steps: std::iter::Peekable<std::slice::Iter<'a, Value>>,
    finished: Vec<String>,
    dealt: usize,
}

impl Dealer<'_> {
    fn deal(&mut self, heap: &[String]) {
        let step = self.steps.next().unwrap();
        self.dealt += heap.len();
        for pile in piles(step) {
            let label = text(&pile["label"]);
            let cards: Vec<String> =
                heap.iter().filter(|name| takes(label, name)).cloned().collect();
            let is_next = |next: &&Value| next["heap"] == format!("Name: {label}");
            if self.steps.peek().is_some_and(is_next) {
                self.deal(&cards);
            } else {
                self.finish(cards);
            }
        }
    }

    /// Arranges a pile in the hand, or else deals it by the first letter in which its names differ.
    fn finish(&mut self, mut pile: Vec<String>) {
        pile.sort();
        if pile.len() <= HAND {
            return self.finished.extend(pile);
        }
        self.dealt += pile.len();
        let lowest = pile[0].as_bytes();
        let highest = pile[pile.len() - 1].as_bytes();
        let place = lowest.iter().zip(highest).position(|(low, high)| low != high).unwrap();
        let letters = usize::from(highest[place] - lowest[place]) + 1;
        let new_pile = |name: &String| {
            usize::from(name.as_bytes()[place] - lowest[place]) * PILES_BESIDE / letters
        };
        for smaller in pile.chunk_by(|one, next| new_pile(one) == new_pile(next)) {
            self.finish(smaller.to_vec());
        }
    }
}

#[test]
fn names_that_nobody_listed_end_in_order_for_little_more_dealing_than_with_a_list() {
    const CLASSES: usize = 5;
    let mut random = fastrand::Rng::with_seed(1);
    for (size, most_percent) in [(30, 115), (120, 130), (500, 130)] {
        let guess = json(&format!("split A-Z --about {size} --mixed"));
        let mut by_guess = 0;
        let mut by_list = 0;
        for _ in 0..CLASSES {
            let mut names = class(size, &mut random);
            let steps = guess["steps"].as_array().unwrap().iter().peekable();
            let mut dealer = Dealer { steps, finished: Vec::new(), dealt: 0 };
            dealer.deal(&names);
            by_guess += dealer.dealt;

            let listed = run_with("split --read-as lines --format json", &names.join("\n")).out;
            let listed: Value = serde_json::from_str(&listed).unwrap();
            by_list += listed["dealt"].as_u64().unwrap() as usize;
            names.sort();
            assert_eq!(dealer.finished, names);
        }
        assert!(100 * by_guess <= most_percent * by_list, "{size}: {by_guess} against {by_list}");
    }
}

#[test]
fn a_guess_makes_a_split_file_that_works_on_any_table() {
    for line in [
        "A-Z --about 1",
        "A-Z --about 11 --piles 2",
        "'a to z' --about 120 --mixed --hand 1",
        "Z-A --about 10000 --piles 3 --hand 20",
        "M-S --about 60 --piles 1000",
        "X-X --about 50",
    ] {
        let file = output(&format!("split {line} --format json"));
        assert!(run_with("check -", &file).out.contains(": about "), "{line}");
        assert_eq!(run_with("show - --format json", &file).out, file);
        for form in ["text", "html"] {
            let shown = run_with(&format!("show - --format {form}"), &file).out;
            let unwrapped = shown.replace("\n  ", " ");
            assert!(unwrapped.contains("too big to arrange"), "{line} as {form}");
        }
    }
    let labels = first_labels("split M-S --about 30");
    assert!(labels[0].starts_with('M') && takes(&labels[labels.len() - 1], "Szabo"), "{labels:?}");
}

#[test]
fn a_guess_leaves_slack() {
    assert_eq!(first_labels("split A-Z --about 30").len(), 8);
}

#[test]
fn no_form_of_a_guess_shows_cards() {
    let line = "split A-Z --about 120";
    let script = script(line);
    assert_eq!(script["names"], serde_json::json!([]));
    for screen in script["screens"].as_array().unwrap() {
        assert!(screen["order"].as_array().is_none_or(Vec::is_empty), "{screen}");
    }
    let file = output(&format!("{line} --format json"));
    let checklist = output(line);
    assert!(checklist.starts_with("Split about 120 papers"));
    assert_eq!(run_with("show - --reveal", &file).out, checklist);
}

#[test]
fn a_guess_that_cannot_be_made_says_what_to_change() {
    for (line, words) in [
        ("A-Z", "A-Z: this is a range of letters, so say about how many cards there are"),
        ("--cards 'A to Z'", "use --about 120"),
        ("A-Z --about 0", "--about: a split with no list takes 1 to 10,000 cards, not 0"),
        ("A-Z --about 4000000000", "takes 1 to 10,000 cards"),
        ("A-Z --about 120 --by name", "Leave out --by"),
        ("A-Z --about 120 --piles 1", "at least 2 piles"),
        ("A-Z --about 120 --hand 0", "--hand"),
        ("A-Z --about 52 --to mnemonica", "Leave out --about"),
        ("--cards 'Ann Bob' --about 120", "Leave out --about"),
        ("1-50 --about 50", "Leave out --about"),
        ("0", "no cards"),
        ("000", "no cards"),
        ("US1-US99999999999", "past the limit"),
        ("US1-UK330", "no such file"),
    ] {
        let refusal = run(&format!("split {line}"));
        assert_eq!(refusal.code, 2, "{line}");
        assert!(refusal.err.contains(words), "{line}: {}", refusal.err);
    }
}

#[test]
fn a_range_may_have_a_prefix() {
    for (range, count, first, last) in [
        ("US1-US330", 330, "US1", "US330"),
        ("'us1 to US12'", 12, "us1", "us12"),
        ("LOB-001-LOB-126", 126, "LOB-001", "LOB-126"),
        ("'Topps 8..Topps 30'", 23, "Topps 8", "Topps 30"),
        ("'#1-#50'", 50, "#1", "#50"),
        ("H2-H9", 8, "H2", "H9"),
        ("0-9", 10, "0", "9"),
        ("--cards Atom", 1, "Atom", "Atom"),
        ("--cards OP01-001 --read-as lines", 1, "OP01-001", "OP01-001"),
    ] {
        let split = json(&format!("split {range}"));
        let cards = split["cards"].as_array().unwrap();
        assert_eq!((cards.len(), text(&cards[0]), text(&cards[count - 1])), (count, first, last));
        assert_eq!(split["ranks"], (1..=count).collect::<Value>(), "{range}");
    }
    // This is no range, so the only doubt is whether it is one card or two.
    let asked = run("split --cards OP01-001");
    assert!(asked.code == 2 && !asked.err.contains("range"), "{}", asked.err);
    let labels = first_labels("split US1-US330 --piles 4 --hand 100");
    assert_eq!(labels[1], "US100 to US199");
}

#[test]
fn a_backwards_range_ends_lowest_first_unless_it_is_the_target() {
    for (lists, cards, is_noted) in
        [("3-1", ["3", "2", "1"], true), ("1-3 --to 3-1", ["1", "2", "3"], false)]
    {
        let file = json(&format!("split {lists}"));
        assert_eq!(file["cards"], serde_json::json!(cards), "{lists}");
        assert_eq!(file["ranks"], serde_json::json!([3, 2, 1]), "{lists}");
        assert_eq!(run(&format!("split {lists}")).err.contains("lowest first"), is_noted);
    }
}

#[test]
fn a_range_as_the_wanted_order_gets_ranges_for_labels() {
    let options = "--piles 4 --hand 25";
    let rising = ["up to 99", "100 to 199", "200 to 299", "300 and up"];
    assert_eq!(first_labels(&format!("split --to 1-350 {options}")), rising);
    let falling: Vec<&str> = rising.into_iter().rev().collect();
    assert_eq!(first_labels(&format!("split --to 350-1 {options}")), falling);
    let coded = first_labels(&format!("split US1-US350 --to US350-US1 {options}"));
    assert_eq!(coded[1], "US200 to US299");
}

#[test]
fn backwards_letters_get_a_note() {
    for (range, is_noted) in [("Z-A", true), ("A-Z", false)] {
        let err = run(&format!("split {range} --about 40")).err;
        assert_eq!(err.contains("will end from A to Z"), is_noted, "{err}");
    }
    assert_eq!(first_labels("split Z-A --about 40"), first_labels("split A-Z --about 40"));
}

#[test]
fn a_waiting_heap_says_how_many_are_finished_with_it() {
    let script = script("split A-Z --about 120");
    let mut heaps = 0;
    for screen in script["screens"].as_array().unwrap() {
        let Some(boxed) = screen["boxed"].as_array() else { continue };
        let waiting = &boxed[screen["finished"].as_u64().unwrap() as usize..];
        for (behind, handful) in waiting.iter().rev().enumerate() {
            let resume = handful["resume"].as_array().unwrap();
            assert!(text(&resume[0]).contains(text(&handful["heap"]["name"])), "{handful}");
            let then = match behind {
                0 => None,
                1 => Some("Then take the front waiting heap,".to_owned()),
                _ => Some(format!("Then take the front {behind} waiting heaps")),
            };
            assert_eq!(resume.len(), 1 + usize::from(then.is_some()));
            assert!(then.is_none_or(|then| text(&resume[1]).starts_with(&then)), "{handful}");
            heaps += 1;
        }
    }
    assert!(heaps > 1);
}
