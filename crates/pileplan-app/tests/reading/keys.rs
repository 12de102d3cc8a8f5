//! The order of keys.

use crate::{answered, ascending, assert_asks, by, ranks};

fn column(cells: &[&str]) -> String {
    crate::column("Key", cells)
}

#[test]
fn keys_ascend_as_a_collector_expects() {
    for cells in [
        &["2", "12", "★12", "12a", "13", "13★", "100", "U8", ""][..],
        &["AB2-5", "AB2-42", "AB10-1"],
        &["9/350", "116/350", "117/350"],
        &["Æther", "apple", "Élan", "elk", "Zed"],
        &["-$2", "0.25", "$0.5", "$3", "$1,200.00", "N/A"],
        &["0,25 €", "0,5", "1.200,5", "1 300,00"],
        &["0.125", "1.234", "2"],
        &["2025-12-31", "2026-01-02 09:00", "2026-01-02T13:52:30.94", "2026-01-02T09:00:00-06:00"],
        &["02/03/2025", "01/02/2026", "25/02/2026"],
        &["3/2/25", "1/25/26 9:00 AM", "1/25/26 1:00 PM", "2/1/26"],
        &["9 March 2025", "Apr 2, 2025", "01-Jan-26"],
        &["#5", "23", "# 30", "#221"],
        &["#5", "5a", "#23", "221"],
        &["0.5 tix", "0.75 tix", "2 tix"],
        &["カラカラ", "ガラガラ", "ハト", "バト", "パト"],
        &[
            "12/1/2025 1:52:00 PM EST",
            "5/15/2026 1:52 PM CEST",
            "5/15/2026 1:52:00 PM EDT",
            "5/15/2026 11:00AM PDT",
        ],
        &[
            "Wed, 31 Dec 2025 23:00:00 -0500",
            "1 Jan 2026 05:00 GMT",
            "Fri, 15 May 2026 13:52:00 +0000 (UTC)",
        ],
        &[
            "Mon Dec 01 2025 13:52:00 GMT+0100 (Central European Standard Time)",
            "Fri May 15 13:52:00 EDT 2026",
        ],
        &["Dec 2025", "May 3rd, 2026", "May 15, 2026 at 1:52\u{202f}PM UTC+2", "2026年11月2日"],
        &[
            "2026-05-15 13:52:00.2",
            "2026-05-15 13:52:00.25",
            "2026-05-15T15:52:01+02:00[Europe/Berlin]",
        ],
        &["AH", "2H", "TH", "Jack of Hearts"],
    ] {
        assert_eq!(ranks(column(cells), &by("key")), ascending(cells.len()), "{cells:?}");
    }
}

#[test]
fn case_accents_and_spelling_of_numbers_tie() {
    for cells in [["Élan", "ELAN", "e\u{301}lan"], ["0.5", "$0.50", ".5"], ["★7", "7★", "*7"]]
    {
        assert_eq!(ranks(column(&cells), &by("key")), [1, 1, 1]);
    }
}

#[test]
fn descending_keys_keep_blanks_last() {
    assert_eq!(ranks(column(&["1", "", "3"]), &by("key:desc")), [2, 3, 1]);
    assert_eq!(ranks("a,b\n1,x\n1,y\n0,x\n", &by("A, b : DESC")), [3, 2, 1]);
}

#[test]
fn doubtful_columns_are_not_guessed() {
    let dates = column(&["01/02/2026", "02/01/2026"]);
    assert_asks(&dates, &by("key"), "How is \"01/02/2026\" in row 2 written?");
    assert_eq!([ranks(&dates, &by("key:dmy")), ranks(&dates, &by("key:mdy"))], [[2, 1], [1, 2]]);
    let amounts = column(&["1.234", "5"]);
    assert_asks(&amounts, &by("key"), "Key:point");
    assert_eq!(
        [ranks(&amounts, &by("key:point")), ranks(&amounts, &by("key:comma"))],
        [[1, 2], [2, 1]]
    );
    assert_asks(column(&["25/01/2026", "01/25/2026"]), &by("key"), "is not a date like the others");
    let unknown_zone = column(&["5/15/2026 1:52 PM Mars", "12/1/2025 1:52 PM Mars"]);
    assert_asks(unknown_zone, &by("key"), "is no number or date");
    let stray = column(&["0.5", "ask", "0.25"]);
    assert_asks(&stray, &by("key"), "\"ask\" in row 3 is not a number");
    assert_eq!(ranks(&stray, &answered(&stray, &by("key"))), [2, 3, 1]);
    assert_eq!(ranks(&stray, &by("key:text")), [1, 3, 2]);
}
