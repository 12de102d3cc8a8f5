//! Class lists, and the columns that most people would sort on.

use serde_json::json;

use crate::{inspect, run};

#[test]
fn people_are_sorted_by_surname() {
    for (list, by) in [
        ("First name,Last name,Form\nXu,Zed,7a\nYo,Abe,7b", "Last name,First name"),
        ("Title,Surname,Name\nMr,Zed,Xu\nMs,Abe,Yo", "Surname,Name"),
        ("Student ID,Student,Period\nS1,Xu Zed,3\nS2,Yo Abe,1\nS3,Bo Ng,2", "Student:surname"),
        ("Name,Grade\nEmma Zed,B\nOluwaseun Abe,A\nLiam Ng,C", "Name:surname"),
        ("Emma Zed\nOluwaseun Abe\nJosé Ng", "A:surname"),
        ("Zed, Emma\nAbe, Oluwaseun\nNg, Liam", "A:surname"),
        ("Students\nXu Zed\nYo Abe\nBo Ng", "A:surname"),
        ("1. Emma Zed\n2. Noah Abe\n3. Liam Ng", "Name:surname"),
    ] {
        let reply = inspect(list, &json!({}));
        assert_eq!(reply["isPeople"], true, "{list}");
        assert_eq!(reply["sheet"]["likelyBy"], by, "{list}");
        let chosen = inspect(list, &json!({"by": by}));
        assert_eq!(chosen["sheet"]["likelyBy"], by, "{list}");
        assert!(chosen["cards"].is_number(), "{list}");
    }
    let headless = inspect("Zed,Emma\nAbe,Noah\nNg,Liam", &json!({"header": "none"}));
    assert_eq!(headless["sheet"]["likelyBy"], "A,B");
    assert_eq!(inspect("Emma Zed; Noah Abe; Liam Ng", &json!({}))["isPeople"], true);

    let task = json!({"job": "sort", "options": {"by": "A:surname"}});
    let sorted = run(&task, "Emma Zed\nNoah Abe\nLiam Ng");
    assert!(sorted["file"].as_str().unwrap().contains("\"ranks\": [3,1,2]"), "{sorted}");
}

#[test]
fn cards_films_and_books_are_no_people() {
    for (list, by) in [
        (include_str!("../../../../examples/collection.csv"), "Set code,Collector number"),
        ("Name,Set,Number\nMike Trout,Topps,27\nAaron Judge,Topps,99", "Set,Number"),
        ("Title,Year\nAnnie Hall,1977\nJohn Wick,2014", "Title"),
        ("Title,Author,Last name\nEmma,Jane Austen,Austen\nKim,R. Kipling,Kipling", "Title"),
        ("Alice in Wonderland\nHarry Potter and the Goblet of Fire\nJaws\nAnnie Hall", ""),
        ("4x Shock\n2x Opt", ""),
        ("2x Mike Trout\n1x Aaron Judge", ""),
    ] {
        let reply = inspect(list, &json!({}));
        assert_eq!(reply["isPeople"], false, "{list}");
        assert_eq!(reply["sheet"]["likelyBy"], by, "{list}");
    }
}
