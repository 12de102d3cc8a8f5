//! Seeded properties of decks too large to enumerate.

use fastrand::Rng;
use pileplan::{Assignment, Deck, Kind, Plan, Request, Table, VirtualPiles};

use crate::oracle::follow;
use crate::{KINDS, deck, on_table, plan, random_order};

fn random_table(rng: &mut Rng) -> Table {
    let rounds = rng.usize(1..=4);
    let round = |_| (0..rng.usize(1..=7)).map(|_| KINDS[rng.usize(..2)]).collect();
    Table::new((0..rounds).map(round).collect()).unwrap()
}

#[test]
fn plans_sort_and_one_pile_or_round_fewer_does_not() {
    let mut rng = Rng::with_seed(1);
    for seed in 0..300 {
        let tied = rng.u32(1..4);
        let ranks: Vec<u32> =
            random_order(rng.u32(30..1500), seed).iter().map(|rank| rank / tied).collect();
        let request = Request::default().kind(KINDS[rng.usize(..3)]);
        let piles = rng.usize(2..12);
        let found = plan(&deck(&ranks), &request.clone().piles(piles)).unwrap();
        let rounds = found.rounds().len();
        assert!(follow(&found, &ranks).is_sorted() && found.is_optimal() && found.piles() <= piles);
        assert!(
            plan(&deck(&ranks), &request.clone().piles(found.piles() - 1).rounds(rounds)).is_none()
        );
        assert!(
            rounds == 1 || plan(&deck(&ranks), &request.piles(piles).rounds(rounds - 1)).is_none()
        );
    }
}

#[test]
fn pile_numbers_of_every_width_survive() {
    let ranks = random_order(140_000, 8);
    for spec in [
        "s255,q300",
        "q256,s300",
        "s257,standard:200",
        "s2,q65536",
        "s65537,q2",
        "q80000",
        "s2,s2,s256,s256",
    ] {
        assert!(
            plan(&deck(&ranks), &on_table(spec)).unwrap().apply(&ranks).unwrap().is_sorted(),
            "{spec}"
        );
    }
}

#[test]
fn many_rounds_act_as_one_round_on_their_virtual_piles() {
    let mut rng = Rng::with_seed(2);
    for seed in 0..300 {
        let table = random_table(&mut rng);
        let piles = VirtualPiles::new(&table).unwrap();
        let word = piles.types().unwrap();
        let ranks = random_order(40, seed);
        let one: Vec<u32> = ranks.iter().map(|_| rng.u32(1..=word.len() as u32)).collect();
        let real: Vec<Vec<u32>> =
            one.iter().map(|&pile| piles.real_numbers(pile.into()).unwrap()).collect();
        assert!(
            real.iter()
                .zip(&one)
                .all(|(real, &pile)| piles.virtual_number(real) == Some(pile.into()))
        );
        assert_eq!(piles.real_numbers(word.len() as u128 + 1), None);

        let by_card = |round: usize| {
            Assignment::from_numbers(real.iter().map(|piles| piles[round]).collect()).unwrap()
        };
        let rounds = table
            .types()
            .unwrap()
            .into_iter()
            .enumerate()
            .map(|(round, types)| (types, by_card(round)));
        let many = Plan::from_assignments(&deck(&ranks), rounds.collect()).unwrap();
        let single = Plan::from_assignments(
            &deck(&ranks),
            vec![(word, Assignment::from_numbers(one).unwrap())],
        )
        .unwrap();
        assert_eq!(follow(&many, &ranks), follow(&single, &ranks));
    }
}

#[test]
fn whatever_a_table_can_scramble_it_can_be_planned_to_make() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let table = random_table(&mut rng);
        let tied = rng.u32(1..4);
        let cards: Vec<u32> = (0..200).collect();
        let round = |types: Vec<_>| {
            let deal = cards.iter().map(|_| rng.u32(1..=types.len() as u32)).collect();
            pileplan::Round::new(types, pileplan::Deal::from_numbers(deal).unwrap()).unwrap()
        };
        let scramble = Plan::new(table.types().unwrap().into_iter().map(round).collect()).unwrap();
        let mut ranks = vec![0; cards.len()];
        for (place, card) in (0..).zip(follow(&scramble, &cards)) {
            ranks[card as usize] = place / tied;
        }
        let found = plan(&deck(&ranks), &on_table(&table.to_string())).unwrap();
        assert!(follow(&found, &ranks).is_sorted());
    }
}

#[test]
fn ties_beat_breaking_them_first() {
    let ranks: Vec<u32> = random_order(1000, 4).iter().map(|rank| rank / 4).collect();
    let broken = Deck::from_positions(&deck(&ranks).positions());
    assert!((190..215).contains(&deck(&ranks).ascending_runs()));
    assert!((240..=250).contains(&broken.ascending_runs()));
}

#[test]
fn two_packs_are_matched_in_the_best_way() {
    let target: Vec<u32> = (0..104).map(|place| place % 52).collect();
    for seed in 0..10 {
        // A deck that four queues are known to sort, and a random one.
        let mut rng = Rng::with_seed(seed);
        let mut piles: Vec<_> = target.chunks(26).map(<[u32]>::iter).collect();
        let mut cards = Vec::new();
        while cards.len() < target.len() {
            cards.extend(piles[rng.usize(..4)].next());
        }
        let queues = Request::default().kind(Kind::Queue).rounds(1);
        let found = plan(&Deck::with_target(&cards, &target).unwrap(), &queues).unwrap();
        assert!(follow(&found, &cards) == target && found.piles() <= 4 && found.is_optimal());

        rng.shuffle(&mut cards);
        let packs = Deck::with_target(&cards, &target).unwrap();
        let found = plan(&packs, &queues).unwrap();
        assert!(follow(&found, &cards) == target && found.piles() < packs.ascending_runs());
        assert!(found.is_optimal());
        assert!(plan(&packs, &queues.piles(found.piles() - 1)).is_none());
    }
}
