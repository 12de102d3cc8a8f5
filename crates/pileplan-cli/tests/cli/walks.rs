//! `pull` and `merge`.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Run, output, quoted, run, run_with};

const BOX: &str = "Name,Set code,Set name,Collector number,Quantity
Shock,M21,Core Set 2021,159,2
Sanctum,M21,Core Set 2021,158,1
Shock,M20,Core Set 2020,160,1
Fire // Ice,APC,Apocalypse,128,1
Lim-Dûl's Vault,ALL,Alliances,107,1
Delver of Secrets,ISD,Innistrad,51,1
";

/// `job` ends in the option that names the box. The list is standard input.
fn walk(job: &str, in_box: &str, options: &str, list: &str) -> Run {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("box.csv");
    fs::write(&path, in_box).unwrap();
    run_with(&format!("{job} {} {options}", quoted([path.to_str().unwrap()])), list)
}

#[track_caller]
fn file(job: &str, in_box: &str, options: &str, list: &str) -> Value {
    let Run { out, err, .. } = walk(job, in_box, &format!("{options} --format json"), list);
    serde_json::from_str(&out).expect(&err)
}

fn each(file: &Value, field: &str) -> Value {
    file["stops"].as_array().unwrap().iter().map(|stop| stop[field].clone()).collect()
}

#[track_caller]
fn pulled(list: &str) -> Value {
    each(&file("pull --from", BOX, "--by set,number", list), "position")
}

#[test]
fn a_pull_has_a_stop_for_each_card_and_a_name_for_each_missing_copy() {
    let walk = file(
        "pull --from",
        BOX,
        "--by set,number",
        "2 Shock (M21) 159\n2 Fog\n1 Lim-Dûl's Vault\n",
    );
    assert_eq!(each(&walk, "card"), json!(["Lim-Dûl's Vault", "Shock", "Shock"]));
    assert_eq!(each(&walk, "position"), json!([1, 6, 7]));
    assert_eq!(each(&walk, "after"), json!([null, "M21 · 158", "M21 · 159"]));
    assert_eq!(walk["missing"], json!(["Fog", "Fog"]));
}

#[test]
fn names_match_loosely_in_any_form_of_list() {
    for (list, position) in [
        ("1 lim duls vault", 1),
        ("Lim-Dul’s Vault", 1),
        ("1x ICE", 2),
        ("1 Fire/Ice", 2),
        ("1 Delver of Secrets // Insectile Aberration", 3),
        ("Delver of Secrets", 3),
        ("Card,Edition,Qty\nShock,Core Set 2021,1\n", 6),
        ("Set,Number\nm21,0158\n", 5),
    ] {
        assert_eq!(pulled(list), json!([position]), "{list}");
    }
    assert_eq!(pulled("1 Fire // Water"), json!([]));
    assert_eq!(pulled("Fire Elemental"), json!([]));
}

#[test]
fn a_named_printing_is_served_first_and_never_replaced() {
    assert_eq!(pulled("1 Shock\n1 Shock (M20) 160\n"), json!([4, 6]));
    let text = walk("pull --from", BOX, "--by set,number", "1 Shock (DMU) 9\n").out;
    assert!(
        text.contains("Missing: 1 × Shock\nIn place of Shock, DMU 9, the box has M20 160 (card 4)"),
        "{text}"
    );
}

#[test]
fn one_line_with_a_comma_is_one_card() {
    let in_box = "Name,Quantity\n\"Jace, the Mind Sculptor\",2\nOpt,1\n";
    for (list, cards) in [
        ("2 Jace, the Mind Sculptor", 2),
        ("1x Jace, the Mind Sculptor", 1),
        ("Jace, the Mind Sculptor", 1),
    ] {
        assert_eq!(
            each(&file("pull --from", in_box, "--by name", list), "card"),
            json!(vec!["Jace, the Mind Sculptor"; cards])
        );
    }
    assert_eq!(
        file("pull --from", in_box, "--by name", "1 Fog, the Grey")["missing"],
        json!(["Fog, the Grey"])
    );
}

#[test]
fn a_foil_is_taken_only_if_it_is_asked_for_or_is_all_that_is_left() {
    let in_box = "Name,Set,Number,Foil,Quantity\nOpt,XLN,65,foil,1\nOpt,XLN,65,normal,2\n";
    let pull = |list| file("pull --from", in_box, "--by set,number", list);
    assert_eq!(each(&pull("2 Opt"), "detail"), json!(["XLN 65", "XLN 65"]));
    assert_eq!(each(&pull("3 Opt"), "position"), json!([1, 2, 3]));
    let foils = pull("2 Opt (XLN) 65 *F*");
    assert_eq!(
        (each(&foils, "detail"), &foils["missing"]),
        (json!(["XLN 65 foil"]), &json!(["Opt"]))
    );
}

#[test]
fn a_name_that_is_nearly_in_the_box_gets_a_hint_and_no_card() {
    for list in ["1 Sanktum", "1 Sanctum - Core Set 2021 - Near Mint"] {
        let Run { out, err, .. } = walk("pull --from", BOX, "--by name", list);
        assert!(err.contains("means \"Sanctum\"") && out.starts_with("Pull 0 cards"), "{err}");
    }
}

#[test]
fn a_book_goes_by_its_title_whatever_the_shelf_is_sorted_by() {
    let shelf = "Title,Author\nEmma,Jane Austen\nDune,Frank Herbert\n";
    let pull = |list| file("pull --from", shelf, "--by author:surname", list);
    assert_eq!(each(&pull("Dune\nEmma\n"), "card"), json!(["Emma", "Dune"]));
    assert_eq!(pull("Title,Author\nSanditon,Jane Austen\n")["missing"], json!(["Sanditon"]));
}

#[test]
fn a_short_name_of_a_set_is_no_code() {
    let walk = file(
        "merge --into",
        "Name,Set,Number\nMew,Base,8\n",
        "--by set,number",
        "Name,Set,Number\nEevee,Jungle,51\n",
    );
    assert_eq!(each(&walk, "position"), json!([2]));
}

#[test]
fn a_stop_names_a_card_that_is_still_there_and_the_other_printings() {
    let text = |by, list| walk("pull --from", BOX, by, list).out;
    let by_number = text("--by set,number", "1 Shock\n1 Sanctum\n");
    assert!(
        by_number
            .contains("[ ] Shock, M20 160, behind ISD 51, 3 cards in\n      Also there: M21 159"),
        "{by_number}"
    );
    assert!(by_number.contains("[ ] Sanctum, M21 158, behind ISD 51, 3 cards in"), "{by_number}");
    let by_set = text("--by set", "1 Sanctum\n");
    assert!(by_set.contains("Sanctum, M21 158, among the 3 cards of M21"), "{by_set}");
}

#[test]
fn new_cards_are_filed_by_the_boxs_columns_whatever_their_file_calls_them() {
    for new in [
        "Count,Card Name,Edition,Card Number\n1,Opt,M21,158a\n2,Elf,AAA,1\n",
        "1 Opt (M21) 158a\n2 Elf (AAA) 1\n",
    ] {
        let walk = file("merge --into", BOX, "--by 'set code,collector number'", new);
        assert_eq!(each(&walk, "position"), json!([1, 2, 8]));
        assert_eq!(each(&walk, "after"), json!([null, "AAA · 1", "M21 · 158"]));
    }
    let by_name =
        walk("merge --into", BOX, "--by set,number", "Name,Edition,Number\nOpt,Ixalan,65\n");
    assert!(by_name.code == 2 && by_name.err.contains("names of sets"), "{}", by_name.err);
}

#[test]
fn a_question_about_the_list_is_answered_by_its_own_option() {
    let new = "Name,Amount\nElf,3\nOpt,2\n";
    let asked = walk("merge --into", BOX, "--by name", new);
    assert!(asked.code == 2 && asked.err.contains("(--list-option count=Amount)"), "{}", asked.err);
    let cards = |in_box, options| {
        file("merge --into", in_box, options, new)["stops"].as_array().unwrap().len()
    };
    assert_eq!(cards(BOX, "--by name --list-option count=Amount"), 5);
    assert_eq!(cards(BOX, "--by name --list-option no-count"), 2);
    assert!(
        walk("merge --into", BOX, "--by name", "Lightning Bolt")
            .err
            .contains("How is this line meant?")
    );
    assert_eq!(cards(new, "--by name --count Amount"), 5);
    assert_eq!(walk("merge --into", BOX, "--by name --list-option piles=3", new).code, 2);
}

/// Each card's number, from the front.
fn in_order(mut cards: Vec<(u32, u32)>, is_descending: bool) -> Vec<String> {
    cards.sort_by_key(|&(set, number)| {
        (set, if is_descending { u32::MAX - number } else { number })
    });
    cards.iter().map(|(set, number)| format!("S{set} · {number}")).collect()
}

#[test]
fn walking_random_boxes_gives_the_right_cards_and_leaves_them_in_order() {
    let mut random = fastrand::Rng::with_seed(1);
    for case in 0..12 {
        let mut draw =
            |cards| (0..cards).map(|_| (random.u32(1..4), random.u32(1..15))).collect::<Vec<_>>();
        let (old, new) = (draw(40), draw(15));
        let table = |cards: &[(u32, u32)]| {
            let rows =
                cards.iter().map(|(set, number)| format!("Card {set}x{number},S{set},{number}\n"));
            format!("Name,Set,Number\n{}", rows.collect::<Vec<_>>().concat())
        };
        let is_descending = case % 2 == 1;
        let by = if is_descending { "--by set,number:desc" } else { "--by set,number" };
        let key = |stop: &Value| stop["detail"].as_str().unwrap().replace(' ', " · ");
        let place = |stop: &Value| stop["position"].as_u64().unwrap() as usize - 1;

        let mut cards = in_order(old.clone(), is_descending);
        let pull = file("pull --from", &table(&old), by, &table(&new));
        let mut wanted = in_order(new.clone(), is_descending);
        for stop in pull["stops"].as_array().unwrap() {
            assert_eq!(cards[place(stop)], key(stop));
            assert_eq!(stop["after"].as_str(), cards[..place(stop)].last().map(String::as_str));
            wanted.remove(wanted.iter().position(|card| *card == key(stop)).unwrap());
        }
        assert_eq!(pull["missing"].as_array().unwrap().len(), wanted.len());

        for stop in
            file("merge --into", &table(&old), by, &table(&new))["stops"].as_array().unwrap()
        {
            assert_eq!(stop["after"].as_str(), cards[..place(stop)].last().map(String::as_str));
            cards.insert(place(stop), key(stop));
        }
        assert_eq!(cards, in_order([old, new].concat(), is_descending));
    }
}

/// Never edit or regenerate these.
#[test]
fn stored_walks_open_whole() {
    for name in ["pull", "merge"] {
        let path = format!("tests/plans/walk-v1/{name}.json");
        let stored: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        assert_eq!(crate::json(&format!("show {path}")), stored);
        assert!(output(&format!("check {path}")).starts_with("The walk goes from front to back"));
        assert!(output(&format!("show {path} --format csv")).starts_with("card,detail,position"));
        assert_eq!(run(&format!("show {path} --format svg")).code, 2);

        let mut backwards = stored;
        backwards["stops"].as_array_mut().unwrap().reverse();
        assert_eq!(run_with("check -", &backwards.to_string()).code, 1);
    }
}
