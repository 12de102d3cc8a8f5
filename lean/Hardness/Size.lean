import Hardness.Colouring

/-!
# The size of the deck

There are `m` blocks of `m` tokens, and each block ends in `dda`. A token has at most three letters.
The deck has one card more than its word has letters, but the word drops one.
-/

namespace Hardness

variable (graph : Graph)

theorem length_blocks : (blocks graph).length = piles graph := by
  have : 3 * graph.edges.length ≤ piles graph := by simp only [piles, cells]; omega
  simp [blocks, List.map_const']
  omega

theorem each_block : ∀ tokens ∈ blocks graph, tokens.length = piles graph ∧ EndsLong tokens := by
  have each token (last : token (8 * cells graph + 1) = .dda) :
      (blockOf (cells graph) token).length = piles graph ∧ EndsLong (blockOf (cells graph) token) := by
    simp [blockOf, piles, EndsLong, List.getLast?_range, last]
  refine forall_mem_blocks.mpr ⟨each _ (if_pos (by omega)), fun edge _ j _ _ => each _ ?_⟩
  have := lt_cells edge.1
  rw [edgeToken, if_neg (by omega), neutralToken, if_pos (by omega)]

theorem length_letters (tokens : List Token) :
    (tokens.flatMap Token.letters).length ≤ 3 * tokens.length := by
  induction tokens with
  | nil => simp
  | cons token tokens ih =>
    have : token.letters.length ≤ 3 := by cases token <;> decide
    rw [List.flatMap_cons, List.length_append, List.length_cons]
    omega

theorem length_deck : (deck graph).length ≤ 3 * piles graph ^ 2 := by
  have letters := length_letters (blocks graph).flatten
  rw [length_flatten_blocks fun _ h => (each_block graph _ h).1, length_blocks] at letters
  have : 0 < piles graph * piles graph := Nat.mul_pos (Nat.succ_pos _) (Nat.succ_pos _)
  rw [deck, (isDeck_deckOfWord _).length, spell, List.length_dropLast, Nat.pow_two]
  omega

end Hardness
