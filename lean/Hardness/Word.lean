import Hardness.Deck

/-!
# Every word belongs to a deck

A deck's word has a letter for each card but the highest: `a` if the next higher card lies later,
and `d` if earlier. A new highest card at the bottom adds an `a`, and on top a `d`. It moves no card
past another, so the earlier letters stay.
-/

namespace Hardness

def letter (deck : List Nat) (card : Nat) : Letter :=
  if deck.idxOf card < deck.idxOf (card + 1) then .a else .d

def word (deck : List Nat) : List Letter := (List.range' 1 (deck.length - 1)).map (letter deck)

example : word [5, 1, 4, 2, 3] = [.a, .a, .d, .d] := by decide

/-- The deck holds each of the cards 1 to `n + 1` once. -/
abbrev IsDeck (cards : List Nat) (n : Nat) : Prop := cards.Perm (sorted (n + 1))

variable {cards : List Nat} {n : Nat}

theorem IsDeck.length (h : IsDeck cards n) : cards.length = n + 1 := by
  simpa [sorted] using h.length_eq

theorem IsDeck.mem (h : IsDeck cards n) (card : Nat) : card ∈ cards ↔ 1 ≤ card ∧ card ≤ n + 1 := by
  rw [h.mem_iff, sorted, List.mem_range'_1]
  omega

theorem IsDeck.distinct (h : IsDeck cards n) : cards.Nodup := h.symm.nodup List.nodup_range'

theorem isDeck_addCard (h : IsDeck cards n) (next : Letter) : IsDeck (addCard cards next) (n + 1) := by
  have bottom : IsDeck (cards ++ [cards.length + 1]) (n + 1) := by
    rw [IsDeck, sorted, List.range'_1_concat, h.length, Nat.add_comm 1]
    exact h.append_right _
  cases next
  · exact bottom
  · exact (List.perm_append_singleton _ _).symm.trans bottom

theorem word_addCard (h : IsDeck cards n) (next : Letter) :
    word (addCard cards next) = word cards ++ [next] := by
  have mem := h.mem
  have length := h.length
  simp only [word, (isDeck_addCard h next).length, length, Nat.add_sub_cancel,
    List.range'_1_concat, List.map_append, List.map_singleton]
  congr 1
  · refine List.map_congr_left fun card among => ?_
    rw [List.mem_range'_1] at among
    have := mem card
    have := mem (card + 1)
    cases next <;> simp only [letter, addCard, List.idxOf_append, List.idxOf_cons] <;> grind
  · have := List.idxOf_lt_length_of_mem ((mem (1 + n)).mpr (by omega))
    have := mem (1 + n + 1)
    cases next <;> simp only [letter, addCard, List.idxOf_append, List.idxOf_cons] <;> grind

theorem addCards (h : IsDeck cards n) (letters : List Letter) :
    IsDeck (letters.foldl addCard cards) (n + letters.length) ∧
      word (letters.foldl addCard cards) = word cards ++ letters := by
  induction letters generalizing cards n with
  | nil => simpa using h
  | cons next rest ih =>
    simpa [word_addCard h, Nat.add_assoc, Nat.add_comm 1] using ih (isDeck_addCard h next)

theorem isDeck_deckOfWord (letters : List Letter) : IsDeck (deckOfWord letters) letters.length := by
  simpa [deckOfWord] using (addCards (cards := [1]) (n := 0) .rfl letters).1

theorem word_deckOfWord (letters : List Letter) : word (deckOfWord letters) = letters :=
  (addCards (cards := [1]) (n := 0) .rfl letters).2

end Hardness
