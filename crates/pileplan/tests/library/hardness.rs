//! The lemma and the reduction of `docs/theory/hardness.md`.

use std::collections::BTreeSet;

use crate::oracle::lists;
use crate::reduction::{Graph, NOT_QUEUE_STACK, NOT_STACK_QUEUE, QUEUE, STACK, deck_of_tokens};
use crate::{deck, on_table, plan};

/// Whether one round on these piles sorts `cards`, which are 1 to n, by placing each card in turn.
fn sorts(cards: &[u32], is_stack: &[bool]) -> bool {
    let position = |card| cards.iter().position(|&held| held == card);
    let mut pile = 0;
    for card in 2..=cards.len() as u32 {
        if (position(card) < position(card - 1)) != is_stack[pile] {
            pile += 1;
        }
        if pile == is_stack.len() {
            return false;
        }
    }
    true
}

#[test]
fn as_many_piles_as_tokens_sort_the_deck_exactly_when_every_rule_holds() {
    let (all, mut cases) = ([QUEUE, STACK, NOT_QUEUE_STACK, NOT_STACK_QUEUE], 0);
    for length in 1..=6 {
        for picks in lists(length, 4).filter(|picks| picks[length - 1] < 2) {
            let tokens: Vec<&str> = picks.iter().map(|&pick| all[pick as usize]).collect();
            let cards = deck_of_tokens(&tokens);
            for types in lists(length, 2) {
                let is_stack: Vec<bool> = types.iter().map(|&bit| bit == 1).collect();
                let holds = |pile: usize| match tokens[pile] {
                    QUEUE => !is_stack[pile],
                    STACK => is_stack[pile],
                    NOT_QUEUE_STACK => is_stack[pile..=pile + 1] != [false, true],
                    _ => is_stack[pile..=pile + 1] != [true, false],
                };
                assert_eq!(
                    sorts(&cards, &is_stack),
                    (0..length).all(holds),
                    "{tokens:?} {types:?}"
                );
                cases += 1;
            }
        }
    }
    assert_eq!(cases, 149_796);
}

/// Whether the graph has a colouring, after checking that the deck says the same and gives one.
fn is_colourable(graph: &Graph) -> bool {
    let is_proper = |colours: &[usize]| graph.edges.iter().all(|&(a, b)| colours[a] != colours[b]);
    let colourable = lists(graph.vertices, 3)
        .any(|colours| is_proper(&colours.iter().map(|&each| each as usize).collect::<Vec<_>>()));
    let piles = graph.piles();
    let found = plan(&deck(&graph.deck()), &on_table(&format!("c{piles},c{piles}")));
    assert_eq!(found.is_some(), colourable, "{:?}", graph.edges);
    if let Some(found) = found {
        let colours = graph.colouring(found.rounds()[0].types(), found.rounds()[1].types());
        assert!(is_proper(&colours) && colours.iter().all(|colour| (1..=3).contains(colour)));
    }
    colourable
}

#[test]
fn every_graph_of_up_to_five_vertices_has_a_colouring_exactly_when_its_deck_can_be_sorted() {
    let all = [1, 2, 3, 4, 5].map(graphs);
    assert_eq!(all.each_ref().map(Vec::len), [1, 2, 4, 11, 34]);
    let uncolourable = all.map(|some| some.iter().filter(|graph| !is_colourable(graph)).count());
    // At this size, those are the graphs that hold four vertices all joined.
    assert_eq!(uncolourable, [0, 0, 0, 1, 5]);
}

/// One of each set of graphs that differ only in how their vertices are numbered.
fn graphs(vertices: usize) -> Vec<Graph> {
    let pairs: Vec<(usize, usize)> =
        (0..vertices).flat_map(|one| (0..one).map(move |other| (one, other))).collect();
    let numberings: Vec<Vec<u32>> = lists(vertices, vertices as u32)
        .filter(|numbers| numbers.iter().collect::<BTreeSet<_>>().len() == vertices)
        .collect();
    let least = |bits: Vec<u32>| {
        let renumbered = |numbers: &Vec<u32>| -> BTreeSet<(usize, usize)> {
            let edges = pairs.iter().zip(&bits).filter(|pair| *pair.1 == 1);
            let ends = edges.map(|(&(one, other), _)| (numbers[one], numbers[other]));
            ends.map(|(one, other)| (one.min(other) as usize, one.max(other) as usize)).collect()
        };
        numberings.iter().map(renumbered).min().unwrap()
    };
    let different: BTreeSet<_> = lists(pairs.len(), 2).map(least).collect();
    different
        .into_iter()
        .map(|edges| Graph { vertices, edges: edges.into_iter().collect() })
        .collect()
}

#[test]
fn a_dense_graph_gets_spare_vertices_and_a_loop_has_no_colouring() {
    let edges = vec![(0, 1); 7];
    let crowded = Graph { vertices: 2, edges };
    assert!(crowded.piles() == 26 && is_colourable(&crowded));
    assert!(!is_colourable(&Graph { vertices: 1, edges: vec![(0, 0)] }));
}
