import Hardness.Statement

/-!
# From a graph to a deck

A graph becomes `m` blocks of `m` tokens. Each token is two or three letters, and each letter adds
a card to the deck. Nothing here searches. `crates/pileplan/examples/colouring` builds the same deck.
-/

namespace Hardness

/-- The next higher card lies later in the deck (`a`), or earlier (`d`). -/
inductive Letter
  | a
  | d
  deriving DecidableEq

inductive Token
  | aad
  | dda
  | da
  | ad

def Token.letters : Token → List Letter
  | aad => [.a, .a, .d]
  | dda => [.d, .d, .a]
  | da => [.d, .a]
  | ad => [.a, .d]

/-- The tokens' letters, without the very last. -/
def spell (tokens : List Token) : List Letter := (tokens.flatMap Token.letters).dropLast

/-- Puts the next higher card at the bottom for `a`, and on top for `d`. -/
def addCard (deck : List Nat) : Letter → List Nat
  | .a => deck ++ [deck.length + 1]
  | .d => (deck.length + 1) :: deck

def deckOfWord (word : List Letter) : List Nat := word.foldl addCard [1]

/-- The vertices, with enough spare ones to leave a block for each edge and colour, and one more. -/
def cells (graph : Graph) : Nat := max graph.vertices ((3 * graph.edges.length + 6) / 8)

/-- The piles in each of the two rounds. -/
def piles (graph : Graph) : Nat := 8 * cells graph + 2

/-- Token `i` of: `aad`, `V` times `dda da da aad`, and `4V + 1` times `dda`. -/
def shapeToken (V i : Nat) : Token :=
  if 4 * V < i ∨ i % 4 = 1 then .dda else if i % 4 = 0 then .aad else .da

/-- Token `i` of: `aad`, `V` times `da da da aad`, `V` times `da da da ad`, and `dda`. -/
def neutralToken (V i : Nat) : Token :=
  if 8 * V < i then .dda else if i % 4 ≠ 0 then .da else if i ≤ 4 * V then .aad else .ad

/-- Token `i` for the edge from `u` to `v` and the colour `j`, which is from 1 to 3. -/
def edgeToken (V u v j i : Nat) : Token :=
  if i = 4 * u + j ∨ i = 8 * V - (4 * v + j) then .ad else neutralToken V i

def blocks (graph : Graph) : List (List Token) :=
  let block (token : Nat → Token) := (List.range (piles graph)).map token
  List.replicate (piles graph - 3 * graph.edges.length) (block (shapeToken (cells graph))) ++
    graph.edges.flatMap fun (u, v) => [1, 2, 3].map fun j => block (edgeToken (cells graph) u v j)

def deck (graph : Graph) : List Nat := deckOfWord (spell (blocks graph).flatten)

end Hardness
