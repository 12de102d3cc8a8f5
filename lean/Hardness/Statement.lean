/-!
# The statement

Two rounds of dealer's choice on equally many piles are as hard as 3-colouring a graph. This file
says what that means, and imports nothing. `Hardness.lean` proves it.

A deck is a list of cards, top first. Cards count from 1. Piles and vertices count from 0.
-/

namespace Hardness

inductive PileType
  | queue
  | stack
  deriving DecidableEq

/-- The cards that go to pile `p`, as they are dealt. `moves` has a pile for each place in the deck. -/
def dealtTo (p : Nat) (moves deck : List Nat) : List Nat :=
  (deck.zip moves).filterMap fun (card, move) => if move = p then some card else none

/-- A queue keeps the order of its cards, and a stack reverses it. -/
def pickUp : PileType → List Nat → List Nat
  | .queue, cards => cards
  | .stack, cards => cards.reverse

/-- Deals the deck onto piles of these types, and joins the piles in order. -/
def deal (types : List PileType) (moves deck : List Nat) : List Nat :=
  types.zipIdx.flatMap fun (type, p) => pickUp type (dealtTo p moves deck)

-- The queue gets 1 and then 2. The stack gets 5, 4 and then 3.
example : deal [.queue, .stack] [1, 0, 1, 0, 1] [5, 1, 4, 2, 3] = [1, 2, 3, 4, 5] := by decide
-- The first stack gets 4, 6 and then 2. A pile may stay empty.
example : deal [.stack, .queue, .stack] [0, 2, 0, 2, 0] [4, 5, 6, 1, 2] = [2, 6, 4, 1, 5] := by decide

/-- One round on piles of these types can turn `before` into `after`. -/
def Round (types : List PileType) (before after : List Nat) : Prop :=
  ∃ moves : List Nat,
    moves.length = before.length ∧ (∀ p ∈ moves, p < types.length) ∧ deal types moves before = after

/-- The cards 1 to `n`, in order. -/
def sorted (n : Nat) : List Nat := List.range' 1 n

example : sorted 4 = [1, 2, 3, 4] := by decide

/-- Two rounds on `m` piles can sort the deck, if the dealer chooses each pile's type in each round. -/
def TwoRoundsSort (m : Nat) (deck : List Nat) : Prop :=
  ∃ (first second : List PileType) (between : List Nat),
    first.length = m ∧ second.length = m ∧
    Round first deck between ∧ Round second between (sorted deck.length)

/-- Loops and repeated edges are allowed, and so is a graph with no vertices. -/
structure Graph where
  vertices : Nat
  edges : List (Fin vertices × Fin vertices)

def Graph.ThreeColourable (graph : Graph) : Prop :=
  ∃ colour : Fin graph.vertices → Fin 3, ∀ edge ∈ graph.edges, colour edge.1 ≠ colour edge.2

/--
`piles` and `deck` turn every graph into a small question about cards that has the same answer.

Functions that first solved the colouring would also pass. So the theorem names its two functions,
and `Deck.lean` shows that they only write out a fixed pattern for each vertex and edge.
-/
structure IsReduction (piles : Graph → Nat) (deck : Graph → List Nat) : Prop where
  same_answer : ∀ graph, TwoRoundsSort (piles graph) (deck graph) ↔ graph.ThreeColourable
  is_permutation : ∀ graph, (deck graph).Perm (sorted (deck graph).length)
  few_cards : ∀ graph, (deck graph).length ≤ 3 * piles graph ^ 2
  few_piles : ∀ graph, piles graph ≤ 8 * graph.vertices + 3 * graph.edges.length + 8

end Hardness
