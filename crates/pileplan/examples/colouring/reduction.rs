//! From a graph to a deck that two rounds of equally many choice piles sort exactly when the graph
//! has a 3-colouring. `docs/theory/hardness.md` has the proof.

use pileplan::PileType;

/// The piles that hold one vertex's colour.
const CELL: usize = 4;
const COLOURS: usize = 3;

/// Pieces of a deck's word, in which `a` is an ascent and `d` a descent. Each is a rule for a pile.
pub const QUEUE: &str = "aad";
pub const STACK: &str = "dda";
/// This pile and the next are not a queue and then a stack.
pub const NOT_QUEUE_STACK: &str = "da";
pub const NOT_STACK_QUEUE: &str = "ad";

/// Vertices count from 0.
pub struct Graph {
    pub vertices: usize,
    pub edges: Vec<(usize, usize)>,
}

impl Graph {
    /// With enough isolated vertices to leave a block for each edge and colour, and one more.
    fn cells(&self) -> usize {
        self.vertices.max((COLOURS * self.edges.len()).saturating_sub(1).div_ceil(2 * CELL))
    }

    /// The piles in each of the two rounds.
    pub fn piles(&self) -> usize {
        2 * CELL * self.cells() + 2
    }

    /// The cards, top first.
    pub fn deck(&self) -> Vec<u32> {
        let (cells, piles) = (self.cells(), self.piles());
        let free = NOT_QUEUE_STACK;
        let shape =
            [vec![QUEUE], [STACK, free, free, QUEUE].repeat(cells), vec![STACK; CELL * cells + 1]];
        let either_way = [
            vec![QUEUE],
            [free, free, free, QUEUE].repeat(cells),
            [free, free, free, NOT_STACK_QUEUE].repeat(cells),
            vec![STACK],
        ];
        let mut blocks = vec![shape.concat(); piles - COLOURS * self.edges.len()];
        for &(one, other) in &self.edges {
            for colour in 1..=COLOURS {
                let mut block = either_way.concat();
                block[CELL * one + colour] = NOT_STACK_QUEUE;
                block[piles - 2 - (CELL * other + colour)] = NOT_STACK_QUEUE;
                blocks.push(block);
            }
        }
        deck_of_tokens(&blocks.concat())
    }

    /// The colour of each vertex, from 1 to 3, given the types of a plan's two rounds.
    pub fn colouring(&self, first: &[PileType], second: &[PileType]) -> Vec<usize> {
        // Under a stack, the first block is round 1 reversed, with the types swapped.
        let is_stack = |pile: usize| match second[0] {
            PileType::Queue => first[pile] == PileType::Stack,
            PileType::Stack => first[first.len() - 1 - pile] == PileType::Queue,
        };
        let colour = |vertex| (1..=CELL).filter(|place| is_stack(CELL * vertex + place)).count();
        (0..self.vertices).map(colour).collect()
    }
}

/// A deck whose word is these tokens without the very last letter.
pub fn deck_of_tokens(tokens: &[&str]) -> Vec<u32> {
    // Each card in turn goes to the bottom after an ascent, and to the top after a descent.
    let word = tokens.concat();
    let mut deck = std::collections::VecDeque::from([1]);
    for (card, letter) in (2..).zip(word[..word.len() - 1].chars()) {
        if letter == 'a' { deck.push_back(card) } else { deck.push_front(card) }
    }
    deck.into()
}
