//! Follows the printed instructions with cards that have a face and a back.

use crate::{cards_of, json, output};

#[derive(Clone)]
struct Card {
    name: String,
    face_up: bool,
}

/// The piles named after `before` in `text`, as in `piles 1, 3-5` or `every`.
fn piles_after(text: &str, before: &str, count: usize) -> Vec<usize> {
    let Some((_, rest)) = text.split_once(before) else { return Vec::new() };
    if rest.starts_with("every") {
        return (1..=count).collect();
    }
    let ranges = rest.split([' ', ',', '.']).skip(1).filter(|word| !word.is_empty());
    let range = |word: &str| {
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        Some(first.parse().ok()?..=last.parse().ok()?)
    };
    ranges.map_while(range).flatten().collect()
}

fn numbers(text: &str) -> impl Iterator<Item = usize> {
    text.split_whitespace().filter_map(|word| word.parse().ok())
}

/// The pile for a card, from a chart in any of its three layouts.
fn look_up(chart: &str, name: &str) -> usize {
    let (value, suit) = name.split_at(name.len() - 1);
    if let Some(column) =
        chart.lines().next().unwrap().split_whitespace().position(|heading| heading == value)
    {
        let row =
            chart.lines().find(|line| line.trim_start().to_uppercase().starts_with(suit)).unwrap();
        return row.split_whitespace().nth(column + 1).unwrap().parse().unwrap();
    }
    if let Some((pile, _)) = chart
        .split('[')
        .filter_map(|entry| entry.split_once(']'))
        .find(|entry| entry.1.trim() == name)
    {
        return pile.trim().parse().unwrap();
    }
    let holds = |range: &str| {
        let (first, last) =
            range.trim_start_matches("from ").split_once("  to  ").unwrap_or((range, range));
        (first..=last).contains(&name)
    };
    numbers(
        chart
            .lines()
            .filter_map(|line| line.split_once(": "))
            .find(|line| holds(line.1))
            .unwrap()
            .0,
    )
    .next()
    .unwrap()
}

fn follow(instructions: &str, names: &[String]) -> Vec<String> {
    let mut deck: Vec<Card> =
        names.iter().map(|name| Card { name: name.clone(), face_up: false }).collect();
    for round in instructions.split("\nRound ").skip(1) {
        let parts: Vec<&str> = round.split("\n\n").collect();
        let how = parts[0];
        let moves = parts[1];
        let after = parts[2];
        let count = numbers(how.split_once(" on ").unwrap().1).next().unwrap();
        let mut turned = piles_after(how, "face up for ", count);
        turned.extend(
            piles_after(how, "Turn ", count).into_iter().filter(|_| how.contains("Turn every")),
        );
        let deal: Vec<usize> = if instructions.contains("any order") {
            deck.iter().map(|card| look_up(moves, &card.name)).collect()
        } else {
            numbers(moves).collect()
        };
        assert_eq!(deal.len(), deck.len());
        let mut piles: Vec<Vec<Card>> = vec![Vec::new(); count];
        for (mut card, pile) in deck.into_iter().zip(deal) {
            card.face_up ^= turned.contains(&pile);
            piles[pile - 1].insert(0, card);
        }
        let heights =
            after.lines().filter(|line| line.trim_start().starts_with("cards")).flat_map(numbers);
        assert!(heights.eq(piles.iter().map(Vec::len)));
        for pile in piles_after(after, "Turn over ", count) {
            piles[pile - 1].reverse();
            piles[pile - 1].iter_mut().for_each(|card| card.face_up ^= true);
        }
        assert!(count == 1 || after.contains("put pile 1 on top of pile 2"));
        deck = piles.concat();
        assert!(deck.iter().all(|card| !card.face_up));
        if let Some((_, top)) = after.split_once("The top card is now ") {
            assert_eq!(top.trim_end(), format!("{}.", deck[0].name));
        }
    }
    deck.into_iter().map(|card| card.name).collect()
}

#[test]
fn the_instructions_stack_a_real_deck() {
    for table in [
        "",
        "--kind queue",
        "--kind choice --piles 5",
        "--rounds 1 --kind choice",
        "--piles 2",
        "--table lazy:2,s,q3s4",
    ] {
        let instructions = output(&format!("sort new-deck --to mnemonica {table}"));
        assert_eq!(follow(&instructions, &cards_of("new-deck")), cards_of("mnemonica"), "{table}");
    }
}

#[test]
fn the_charts_sort_any_shuffle() {
    let mut rng = fastrand::Rng::with_seed(1);
    let words: Vec<String> = ('a'..='w').map(|letter| format!("{letter}x")).collect();
    for table in ["", "--kind queue --piles 3", "--table qsq,ssqq,sqsqs"] {
        for (wanted, deck) in [
            (cards_of("mnemonica"), "--to mnemonica".to_owned()),
            (words.clone(), format!("--cards {}", words.join(","))),
        ] {
            let mut cards = wanted.clone();
            rng.shuffle(&mut cards);
            assert_eq!(
                follow(&output(&format!("sort {deck} --any-order {table}")), &cards),
                wanted
            );
        }
    }
}

#[test]
fn a_shuffle_is_dealt_blind_unless_revealed() {
    let instructions = output("shuffle 10 --seed 42 --piles 3");
    assert!(!instructions.contains("top card") && !instructions.contains("final order"));
    let names: Vec<String> = serde_json::from_value(json("shuffle 10")["cards"].take()).unwrap();
    let order = follow(&instructions, &names).join(", ");
    assert_eq!(order, "1, 10, 6, 9, 4, 3, 8, 2, 7, 5");
    assert!(output("shuffle 10 --seed 42 --piles 3 --reveal").contains(&order));
}
