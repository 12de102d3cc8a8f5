//! Turns a formula into a deck and a table that can sort it exactly when the formula is satisfiable.
//!
//! The gadgets are Kyle Treleaven's, from `kyletreleaven/pilesort`, which accompanies
//! arXiv:2506.05518. A word has a letter for each pair of consecutive cards: `a` if the higher card
//! lies later in the deck, `d` if earlier.

const CLAUSE: &str = "daaaadda";
/// For a variable that the clause has positive, negative, or not at all.
const VARIABLE: [&str; 3] = ["aaddddadaaadad", "daddddadaaadad", "adadddadaaadad"];
const LAST_VARIABLE: [&str; 3] = [
    "aaddddaddddaaaaddaaaadddda",
    "daddddaddddadaaadaaaadaaaadddda",
    "daaddddaddddaaaaddaaaadddda",
];

/// The deck, top first, and the table. There must be at least one variable.
pub fn formula_deck(variables: i32, clauses: &[Vec<i32>]) -> (Vec<u32>, String) {
    let clause_word = |clause: &Vec<i32>| {
        let gadget = |variable: i32| {
            let sign = [variable, -variable].iter().position(|literal| clause.contains(literal));
            (if variable == variables { LAST_VARIABLE } else { VARIABLE })[sign.unwrap_or(2)]
        };
        std::iter::once(CLAUSE).chain((1..=variables).map(gadget)).collect::<String>()
    };
    // A clause with a variable of both signs always holds, and has no gadget.
    let needed =
        clauses.iter().filter(|clause| !clause.iter().any(|literal| clause.contains(&-literal)));
    let words: Vec<String> = needed.map(clause_word).collect();
    let table = format!("q4s2,c{},q{}", variables + 1, words.len().max(1));
    (deck_with_word(&words.join("a")), table)
}

/// Cards in order, with each stretch joined by `d` reversed.
fn deck_with_word(word: &str) -> Vec<u32> {
    let mut deck = Vec::new();
    for stretch in word.split('a') {
        let first = deck.len() as u32 + 1;
        deck.extend((first..=first + stretch.len() as u32).rev());
    }
    deck
}
