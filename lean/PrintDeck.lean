import Hardness.Deck

/-!
`lake env lean --run PrintDeck.lean 3  0 1  1 2` prints the number of piles, and then the deck, for the
graph with three vertices and those two edges. Vertices count from 0.
-/

open Hardness

def readEdges (vertices : Nat) : List Nat → Option (List (Fin vertices × Fin vertices))
  | [] => some []
  | [_] => none
  | u :: v :: rest =>
    if h : u < vertices ∧ v < vertices then
      (readEdges vertices rest).map ((⟨u, h.1⟩, ⟨v, h.2⟩) :: ·)
    else none

def readGraph (arguments : List String) : Option Graph := do
  let vertices :: ends ← arguments.mapM String.toNat? | none
  return { vertices, edges := ← readEdges vertices ends }

def main (arguments : List String) : IO UInt32 := do
  let some graph := readGraph arguments
    | IO.eprintln "usage: PrintDeck.lean VERTICES [ONE OTHER]..., with vertices counted from 0"
      return 2
  IO.println (piles graph)
  IO.println (" ".intercalate ((deck graph).map toString))
  return 0
