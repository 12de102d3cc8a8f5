import Hardness.Product
import Hardness.Tokens

/-!
# Round 2 chooses block by block

Take `m` blocks of `m` tokens, each ending in a token of three letters. No rule spans two blocks,
and each pile of round 2 decides one block alone. So two rounds sort the deck exactly when round 1
has types such that each block is obeyed by them, or by them turned.
-/

namespace Hardness

variable {first more : List PileType} {tokens rest : List Token} {all : List (List Token)} {m : Nat}

theorem obeys_append (long : EndsLong tokens) (same : first.length = tokens.length) :
    Obeys (first ++ more) (tokens ++ rest) ↔ Obeys first tokens ∧ Obeys more rest := by
  induction tokens generalizing first with
  | nil => simp [EndsLong] at long
  | cons token tokens ih =>
    match tokens, first, same with
    | [], [type], _ =>
      obtain rfl | rfl : token = .aad ∨ token = .dda := by simpa [EndsLong] using long
      all_goals simp [obeys_cons, obeys_nil, Token.Rule]
    | next :: tokens, type :: second :: types, same =>
      rw [List.cons_append, List.cons_append (a := token), obeys_cons, obeys_cons (token := token),
        ih (endsLong_cons.mp long) (by simpa using same), and_assoc]
      rfl

/-- Round 2 can pick a block of piles that obeys these tokens. -/
def ObeysEitherWay (first : List PileType) (tokens : List Token) : Prop :=
  Obeys first tokens ∨ Obeys (turned first) tokens

theorem obeysEitherWay_turned : ObeysEitherWay (turned first) tokens ↔ ObeysEitherWay first tokens := by
  simp [ObeysEitherWay, or_comm]

theorem obeys_product (each : ∀ tokens ∈ all, tokens.length = first.length ∧ EndsLong tokens) :
    (∃ second, second.length = all.length ∧ Obeys (product first second) all.flatten) ↔
      ∀ tokens ∈ all, ObeysEitherWay first tokens := by
  induction all with
  | nil => simp [obeys_nil]
  | cons tokens all ih =>
    obtain ⟨⟨length, long⟩, each⟩ := List.forall_mem_cons.mp each
    have split type second : Obeys (product first (type :: second)) (tokens :: all).flatten ↔ _ :=
      obeys_append long (length_block.trans length.symm)
    rw [List.forall_mem_cons, ← ih each]
    constructor
    · rintro ⟨_ | ⟨type, second⟩, same, h⟩
      · cases same
      · obtain ⟨head, tail⟩ := (split type second).mp h
        refine ⟨?_, second, by simpa using same, tail⟩
        cases type
        · exact .inl head
        · exact .inr head
    · rintro ⟨head | head, second, same, tail⟩
      · exact ⟨.queue :: second, by simpa, (split _ _).mpr ⟨head, tail⟩⟩
      · exact ⟨.stack :: second, by simpa, (split _ _).mpr ⟨head, tail⟩⟩

theorem length_flatten_blocks (each : ∀ tokens ∈ all, tokens.length = m) :
    all.flatten.length = m * all.length := by
  induction all <;> grind

theorem endsLong_flatten (some : all ≠ []) (each : ∀ tokens ∈ all, EndsLong tokens) :
    EndsLong all.flatten := by
  rw [← List.dropLast_concat_getLast some]
  rcases each _ (List.getLast_mem some) with last | last <;> simp [EndsLong, last]

theorem twoRoundsSort_iff_blocks (positive : 0 < m) (count : all.length = m)
    (each : ∀ tokens ∈ all, tokens.length = m ∧ EndsLong tokens) :
    TwoRoundsSort m (deckOfWord (spell all.flatten)) ↔
      ∃ first, first.length = m ∧ ∀ tokens ∈ all, ObeysEitherWay first tokens := by
  have isDeck := isDeck_deckOfWord (spell all.flatten)
  have long := endsLong_flatten (List.ne_nil_of_length_pos (by omega)) fun _ h => (each _ h).2
  simp only [TwoRoundsSort, exists_and_left, two_rounds_act_as_one isDeck.distinct]
  refine exists_congr fun first => and_congr_right fun length => ?_
  rw [← obeys_product (length ▸ each), count]
  refine exists_congr fun second => and_congr_right fun length' => ?_
  refine sorts_iff_obeys isDeck (word_deckOfWord _) long ?_
  rw [length_product, length_flatten_blocks fun _ h => (each _ h).1, length, length', count]

end Hardness
