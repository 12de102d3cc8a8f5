import Hardness.Size

/-!
# Two equal rounds of dealer's choice are NP-hard

`Hardness/Statement.lean` defines `IsReduction`, and `Hardness/Deck.lean` defines `piles` and `deck`.
Lean checks the other files, so nobody need read them. `docs/theory/hardness.md` tells their argument.
-/

namespace Hardness

theorem colouring_reduces_to_two_rounds : IsReduction piles deck where
  same_answer graph := by
    rw [deck, twoRoundsSort_iff_blocks (m := piles graph) (Nat.succ_pos _) (length_blocks graph)
      (each_block graph)]
    exact ⟨fun ⟨_, length, obeyed⟩ => colouring_of_piles length obeyed, piles_of_colouring⟩
  is_permutation graph := by
    rw [deck, (isDeck_deckOfWord _).length]
    exact isDeck_deckOfWord _
  few_cards := length_deck
  few_piles graph := by
    simp only [piles, cells]
    omega

-- These are Lean's three standard axioms. The build fails if the proof comes to rest on any other.
/--
info: 'Hardness.colouring_reduces_to_two_rounds' depends on axioms: [propext, Classical.choice, Quot.sound]
-/
#guard_msgs in
#print axioms colouring_reduces_to_two_rounds

end Hardness
