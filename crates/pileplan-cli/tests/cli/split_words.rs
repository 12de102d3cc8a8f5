//! What a split says to someone holding a card: the leads of its piles, and its cautions.

use serde_json::Value;

use crate::{run, run_with};

/// A table with one card for each of the `values`, which are parted by `|`.
fn table(heading: &str, values: &str) -> String {
    format!("{heading}\tQuantity\n{}\t1\n", values.replace('|', "\t1\n"))
}

fn split_file(options: &str, table: &str) -> Value {
    let run = run_with(&format!("split {options} --format json"), table);
    serde_json::from_str(&run.out).expect(&run.err)
}

/// The piles of the first step, each as "lead (label)".
fn first_step(options: &str, table: &str) -> String {
    let file = split_file(options, table);
    let words = |pile: &Value| {
        let label = pile["label"].as_str().unwrap();
        pile["lead"].as_str().map_or(label.to_owned(), |lead| format!("{lead} ({label})"))
    };
    let piles: Vec<String> =
        file["steps"][0]["piles"].as_array().unwrap().iter().map(words).collect();
    piles.join(" | ")
}

fn cautions(by: &str, table: &str) -> String {
    let file = split_file(&format!("--by {by}"), table);
    let cautions = file["cautions"].as_array().into_iter().flatten();
    cautions.map(|caution| caution.as_str().unwrap()).collect()
}

#[test]
fn a_pile_leads_with_what_its_cards_say() {
    // Each hand holds half of the cards, so the cut is in the middle.
    for (by, values, expected) in [
        (
            "key",
            "2X2|2XM|30A|40K|AER|AFR",
            "2X2, 2XM, 30A (up to 39) | 40K, AER, AFR (40 and up, or letters)",
        ),
        ("key:desc", "AER|BRO|DMU|", "BRO, DMU (B onward) | AER, or blank (up to A, or blank)"),
        ("key", "Kaya, Bane|Kor|Opt|Ox", "Kaya, Bane; Kor (up to K) | Opt, Ox (L onward)"),
        ("key", "1|5|70|80a", "up to 49 | 50 and up"),
        ("key", "US8|US9|US10|US11", "up to US9 | US10 onward"),
        ("key", "TG08|TG09|TG10|TG11", "up to TG09 | TG10 onward"),
        (
            "key",
            "PAER|PAFR|PBRO|PDMU|PELD|PHOU|PIKO|PNEO|PONE|PRNA|PSNC|PTHB|PWAR|PZNR",
            "PAER, PAFR … PIKO (up to PI) | PNEO, PONE … PZNR (PJ onward)",
        ),
        ("key", "Anchor to Reality|Argon", "“Anchor to Reality” (up to An) | Argon (Ao onward)"),
        (
            "key --order key=Z",
            "A|B|C|D|E|F|G|H|I|J|K|L|M|N|O|Z",
            "Z, any other from A to G | any other from H to O",
        ),
        ("key", "A|B|D|F", "up to B | C onward"),
        (
            "key",
            "2ED|3ED|4ED|5ED|6ED|10E|30A|AER|AFR|BRO|DMU|ELD|HOU|IKO",
            "2ED, 3ED … 30A (up to 999) | A onward",
        ),
        (
            "key",
            "1|2|3|4|5|6|12|12a|13|14|15|16|17|18",
            "1 to 12 (before 12a) | 12a to 18 (12a onward)",
        ),
        (
            "key",
            "Abbey Griffin|Adamant Will|Aether Chaser|Aether Hub|Agent of Fate|Ajani, the Bold",
            "Abbey to “Aether Chaser” (up to “Aether C”) | “Aether Hub” to Ajani (“Aether D” onward)",
        ),
    ] {
        let hand = values.split('|').count() / 2;
        let options = format!("--by {by} --piles 2 --hand {hand}");
        assert_eq!(first_step(&options, &table("Key", values)), expected);
    }
}

#[test]
fn a_number_is_not_repeated_above_its_range() {
    for other in ["70", "70a"] {
        let checklist = run_with("split --by no", &format!("No,Quantity\n5,20\n{other},1\n")).out;
        assert!(checklist.contains("[1] up to 49 "), "{checklist}");
    }
}

#[test]
fn leads_are_in_every_form_for_a_person_and_in_the_names_of_heaps() {
    let cards = table("Set", "2X2|2XM|30A|40K|AER|AFR|BRO|DMU");
    let file = run_with("split --by set --piles 2 --hand 2 --format json", &cards).out;
    let checklist = run_with("show -", &file).out;
    assert!(checklist.contains("[1] 2X2, 2XM, 30A, 40K (up to 999)"), "{checklist}");
    assert!(checklist.contains("2. Set: 2X2, 2XM, 30A, 40K (up to 999) (about 4"), "{checklist}");
    assert!(run_with("show - --format html", &file).out.contains(r#""only":"2X2, 2XM, 30A, 40K""#));
    assert_eq!(run_with("show - --format json", &file).out, file);
}

#[test]
fn a_part_of_a_set_leads_with_the_set() {
    let cards = "Set,Number\nAER,1\nAER,2\nNEO,1\nNEO,12\nNEO,12a\nNEO,13\n";
    assert_eq!(
        first_step("--by set,number --mixed --piles 3 --hand 2", cards),
        "AER (up to A) | NEO 1, 12 (NEO before 12a) | NEO 12a, 13 (NEO 12a onward)"
    );
}

#[test]
fn a_name_is_cut_in_its_first_word_if_that_costs_nothing() {
    let names = "Abbey|Aetherflux A|Aetherflux B|Aetherfluxes|Aetherfluxet";
    let file = split_file("--by name --piles 2 --hand 3", &table("Name", names));
    assert_eq!(file["steps"][0]["piles"][0]["values"][1], "Aetherflux B");
    let names = "Abbey|Aetherflux|Aetherfly A|Aetherfly B|Agony";
    let file = split_file("--by name --piles 2 --hand 3", &table("Name", names));
    assert_eq!(file["steps"][0]["piles"][0]["values"][1], "Aetherflux");
}

#[test]
fn english_names_of_foreign_cards_get_a_caution() {
    let cards = "Name,Set,Language,Quantity\nOpt,XLN,de,3\nShock,M20,en,9\nDuress,M20,zh_CN,1\n";
    assert!(cautions("name", cards).starts_with("The list has 4 cards in other languages"));
    assert!(cautions("set,name", cards).contains("English names"));
    assert_eq!(cautions("set", cards), "");
    for quiet in [
        "Name,Set,Language\nOpt,XLN,English\nShock,M20,\n",
        "Name,Sprache\nSchock,de\nZwang,de\n",
        "Name,Language\n選択,Japanese\nショック,Japanese\n",
        "Name,Language\nripgrep,Rust\nDjango,Python\n",
    ] {
        assert_eq!(cautions("name", quiet), "", "{quiet}");
    }
}

#[test]
fn a_price_gets_a_caution() {
    assert!(cautions("price", &table("Purchase price", "0.25|3")).contains("does not show its"));
    assert!(cautions("market", &table("MARKET", "0.25||3.00")).contains("does not show its"));
    assert_eq!(cautions("avg", &table("Avg", "71.5|80")), "");
}

#[test]
fn the_day_that_a_card_was_bought_gets_a_caution() {
    let days = "2024-03-01|2025-01-09";
    assert!(cautions("date", &table("Date Bought", days)).contains("does not show"));
    assert!(!cautions("date", &table("Date", days)).contains("does not show"));
}

#[test]
fn codes_of_tokens_and_promos_get_a_caution_and_real_codes_do_not() {
    let of_sets = |codes| cautions("set", &table("Set", codes));
    let both = of_sets("neo|tneo|pdmu|plst");
    assert!(both.contains("A token that prints NEO is listed as TNEO."), "{both}");
    assert!(both.contains("A promo that prints DMU is listed as PDMU."), "{both}");
    assert!(of_sets("AER|LTR|XLN|TCLB|TMH2").contains("prints CLB"));
    assert!(of_sets("AER|PLST").contains("prints its old set"));
    assert!(!of_sets("neo|pneo|team|topps").contains("EAM"));
    for real in ["THB|TSR|PCY|POR|HB|OR", "LOB|MRD|TAEV", "PHNI|TDGS|LOB|MRD|ROTD"] {
        assert_eq!(of_sets(real), "", "{real}");
    }
}

#[test]
fn a_caution_is_said_at_once_and_stays_with_the_split() {
    const WORDS: &str = "A card does not show its";
    for hand in [1, 10] {
        let line = format!("split --by price --hand {hand} --format json");
        let planned = run_with(&line, &table("Price", "1|2|3"));
        assert!(planned.err.contains(WORDS));
        for format in ["text", "html"] {
            assert!(
                run_with(&format!("show - --format {format}"), &planned.out).out.contains(WORDS)
            );
        }
    }
    assert!(!run("split 30").err.contains(WORDS));
}

#[test]
fn a_finished_heap_is_named_by_both_of_its_ends() {
    let script = crate::script("split 1-792 --piles 10").to_string();
    assert!(script.contains(r#""name":"Number: 100 to 109""#));
    assert!(!script.contains(r#""name":"Number: up to 109""#));
}
