import Hardness.Order
import Hardness.Word

/-!
# One round is greedy

This is Lemma 7.2 of Treleaven's paper, with its corollary.

In a round that sorts, the pile never goes down from one card to the next higher. Two such cards can
share a queue if their letter is `a`, and a stack if it is `d`. The greedy dealer stays on a pile
whenever the letter allows, and otherwise opens the next. That sorts the deck if the piles last. No
other dealer does better, because neither a spare pile nor a shorter word can hurt.
-/

namespace Hardness

/-- The letter that lets the next card stay on a pile of this type. -/
def PileType.eats : PileType → Letter
  | queue => .a
  | stack => .d

/-- Each pile eats a run of its letter and one more. Does some pile's run reach the word's end? -/
def greedy : List PileType → List Letter → Bool
  | [], _ => false
  | _ :: _, [] => true
  | type :: types, next :: rest =>
    if next = type.eats then greedy (type :: types) rest else greedy types rest

example : greedy [.queue, .stack] [.a, .a, .d, .d] := by decide
example : !greedy [.queue, .queue] [.a, .a, .d, .d] := by decide

variable {types : List PileType} {letters : List Letter} {cards : List Nat} {n p card : Nat}

@[simp] theorem greedy_nil : greedy [] letters = false := by simp [greedy]

theorem greedy_monotone (letters : List Letter) :
    (∀ types type, greedy types letters → greedy (type :: types) letters) ∧
      ∀ types next, greedy types (next :: letters) → greedy types letters := by
  have shorter {letters} (spare : ∀ types type, greedy types letters → greedy (type :: types) letters)
      (types next) : greedy types (next :: letters) → greedy types letters := by
    cases types <;> grind [greedy]
  induction letters with
  | nil => exact ⟨fun _ _ _ => rfl, shorter fun _ _ _ => rfl⟩
  | cons next rest ih =>
    have spare (types type) (h : greedy types (next :: rest)) :
        greedy (type :: types) (next :: rest) := by
      have := ih.2 _ _ h
      simp only [greedy, this, ih.1 _ type this, ite_self]
    exact ⟨spare, shorter spare⟩

/-- Starting further on in the word never hurts. -/
theorem greedy_further_on {next : Letter} (h : greedy types (next :: letters)) :
    greedy types letters :=
  (greedy_monotone letters).2 _ _ h

/-- Starting on an earlier pile never hurts. -/
theorem greedy_earlier_pile {q : Nat} (le : p ≤ q) (h : greedy (types.drop q) letters) :
    greedy (types.drop p) letters := by
  induction le with
  | refl => exact h
  | @step q _ ih =>
    rw [← List.tail_drop] at h
    apply ih
    cases rest : types.drop q with
    | nil => simp [rest] at h
    | cons => exact (greedy_monotone letters).1 _ _ (by simpa [rest] using h)

theorem drop_eq_cons (h : p < types.length) : types.drop p = typeAt types p :: types.drop (p + 1) := by
  simp [typeAt, h]

theorem lt_of_greedy (h : greedy (types.drop p) letters) : p < types.length :=
  Nat.lt_of_not_le fun le => by simp [List.drop_eq_nil_of_le le] at h

theorem keeps_iff_eats (h : card ∈ cards) (type : PileType) :
    Keeps cards card (card + 1) type ↔ letter cards card = type.eats := by
  have := eq_of_idxOf_eq (y := card + 1) h
  cases type <;> simp [Keeps, letter, PileType.eats] <;> omega

/-- If any choice of piles sorts the cards from `card` to `card + n`, so does the greedy one. -/
theorem greedy_of_ahead {pile : Nat → Nat}
    (held : ∀ x, card ≤ x → x ≤ card + n → x ∈ cards ∧ pile x < types.length)
    (ordered : (List.range' card (n + 1)).Pairwise (Ahead types pile cards)) :
    greedy (types.drop (pile card)) ((List.range' card n).map (letter cards)) := by
  induction n generalizing card with
  | zero => rw [drop_eq_cons (held card (by omega) (by omega)).2]; rfl
  | succ n ih =>
    obtain ⟨mem, fits⟩ := held card (by omega) (by omega)
    rw [List.range'_succ, List.pairwise_cons] at ordered
    have rest := ih (fun x _ _ => held x (by omega) (by omega)) ordered.2
    have ahead := ordered.1 (card + 1) (by simp)
    rw [Ahead, keeps_iff_eats mem] at ahead
    rw [drop_eq_cons fits, List.range'_succ, List.map_cons, greedy, ← drop_eq_cons fits]
    split <;> exact greedy_earlier_pile (by grind) rest

/-- The greedy dealer's piles, starting from pile `p`, sort the cards from `card` to `card + n`. -/
theorem ahead_of_greedy (held : ∀ x, card ≤ x → x ≤ card + n → x ∈ cards)
    (h : greedy (types.drop p) ((List.range' card n).map (letter cards))) :
    ∃ pile : Nat → Nat, pile card = p ∧ (∀ x, pile x < types.length) ∧
      (List.range' card (n + 1)).Pairwise (Ahead types pile cards) := by
  induction n generalizing card p with
  | zero => exact ⟨fun _ => p, rfl, fun _ => lt_of_greedy h, by simp⟩
  | succ n ih =>
    have fits := lt_of_greedy h
    rw [drop_eq_cons fits, List.range'_succ, List.map_cons, greedy, ← drop_eq_cons fits] at h
    obtain ⟨q, step, h⟩ : ∃ q, (p < q ∨ p = q ∧ Keeps cards card (card + 1) (typeAt types p)) ∧
        greedy (types.drop q) ((List.range' (card + 1) n).map (letter cards)) := by
      rw [keeps_iff_eats (held card (by omega) (by omega))]
      split at h
      · exact ⟨p, .inr ⟨rfl, ‹_›⟩, h⟩
      · exact ⟨p + 1, .inl (by omega), h⟩
    obtain ⟨later, rfl, fits', ordered⟩ := ih (fun x _ _ => held x (by omega) (by omega)) h
    let pile x := if x = card then p else later x
    have next : Ahead types pile cards card (card + 1) := by simpa [Ahead, pile] using step
    have rest : (List.range' (card + 1) (n + 1)).Pairwise (Ahead types pile cards) :=
      ordered.imp_of_mem fun {x y} hx hy ahead => by
        rw [List.mem_range'_1] at hx hy
        simpa [Ahead, pile, show x ≠ card by omega, show y ≠ card by omega] using ahead
    refine ⟨pile, if_pos rfl, fun x => by grind, .cons (fun x hx => ?_) rest⟩
    rcases List.mem_cons.mp hx with rfl | hx
    · exact next
    · exact next.trans (List.rel_of_pairwise_cons rest hx)

/-- **Lemma 7.2.** One round can sort a deck exactly when the greedy dealer's piles last. -/
theorem one_round_is_greedy (h : IsDeck cards n) :
    Round types cards (sorted cards.length) ↔ greedy types (word cards) := by
  have mem x (low : 1 ≤ x) (high : x ≤ 1 + n) : x ∈ cards := (h.mem x).mpr (by omega)
  rw [round_iff_ordered h.distinct, word, h.length]
  constructor
  · rintro ⟨_, pile, fits, ordered⟩
    exact greedy_earlier_pile (Nat.zero_le _)
      (greedy_of_ahead (fun x low high => ⟨mem x low high, fits x (mem x low high)⟩) ordered)
  · intro lasts
    obtain ⟨pile, _, fits, ordered⟩ := ahead_of_greedy (p := 0) mem lasts
    exact ⟨h.symm, pile, fun x _ => fits x, ordered⟩

end Hardness
