import Hardness.Statement

/-!
# The order after a round

When no card repeats, choosing a pile for each place in the deck is choosing a pile for each card.
A card then ends ahead of another if its pile is earlier, or if they share a pile that keeps them
so. That settles every pair, and only one arrangement of the cards agrees with it. So the other
files can argue about pairs of cards, and never deal.
-/

namespace Hardness

/-- The type of pile `p`. Past the last pile it is a queue, on which nothing depends. -/
def typeAt (types : List PileType) (p : Nat) : PileType := types[p]?.getD .queue

/-- A pile of this type that holds both cards gives back `x` ahead of `y`. -/
def Keeps (deck : List Nat) (x y : Nat) : PileType → Prop
  | .queue => deck.idxOf x < deck.idxOf y
  | .stack => deck.idxOf y < deck.idxOf x

/-- Card `x` ends ahead of card `y`, when each card goes to its `pile`. -/
def Ahead (types : List PileType) (pile : Nat → Nat) (deck : List Nat) (x y : Nat) : Prop :=
  pile x < pile y ∨ pile x = pile y ∧ Keeps deck x y (typeAt types (pile x))

variable {types : List PileType} {pile : Nat → Nat} {deck after : List Nat} {x y z : Nat}

theorem Ahead.asymm (h : Ahead types pile deck x y) : ¬Ahead types pile deck y x := by
  cases type : typeAt types (pile x) <;> grind [Ahead, Keeps]

theorem Ahead.trans (h : Ahead types pile deck x y) (h' : Ahead types pile deck y z) :
    Ahead types pile deck x z := by
  cases type : typeAt types (pile x) <;> grind [Ahead, Keeps]

theorem eq_of_idxOf_eq (hx : x ∈ deck) (h : deck.idxOf x = deck.idxOf y) : x = y := by
  have hx' := List.idxOf_lt_length_of_mem hx
  calc x = deck[deck.idxOf x] := (List.getElem_idxOf hx').symm
    _ = y := by simp only [h, List.getElem_idxOf]

/-- In a list that is ordered by `R`, comparing places is asking `R`. -/
theorem idxOf_lt_iff {R : Nat → Nat → Prop} (ordered : deck.Pairwise R)
    (asymm : ∀ {x y}, R x y → ¬R y x) (hx : x ∈ deck) (hy : y ∈ deck) :
    deck.idxOf x < deck.idxOf y ↔ R x y := by
  have forward {x y} (hx : x ∈ deck) (hy : y ∈ deck) (h : deck.idxOf x < deck.idxOf y) : R x y := by
    simpa only [List.getElem_idxOf] using List.pairwise_iff_getElem.mp ordered _ _
      (List.idxOf_lt_length_of_mem hx) (List.idxOf_lt_length_of_mem hy) h
  refine ⟨forward hx hy, fun h => ?_⟩
  rcases Nat.lt_trichotomy (deck.idxOf x) (deck.idxOf y) with less | same | more
  · exact less
  · cases eq_of_idxOf_eq hx same
    exact absurd h (asymm h)
  · exact absurd h (asymm (forward hy hx more))

theorem dealtTo_map (p : Nat) : dealtTo p (deck.map pile) deck = deck.filter (pile · = p) := by
  induction deck <;> grind [dealtTo, List.zip_cons_cons]

theorem mem_pickUp {type : PileType} : x ∈ pickUp type deck ↔ x ∈ deck := by
  cases type <;> simp [pickUp]

theorem deal_ordered (distinct : deck.Nodup) :
    (deal types (deck.map pile) deck).Pairwise (Ahead types pile deck) := by
  have places : deck.Pairwise fun x y => deck.idxOf x < deck.idxOf y :=
    List.pairwise_iff_getElem.mpr fun i j _ _ h => by simpa only [distinct.idxOf_getElem]
  simp only [deal, dealtTo_map, List.pairwise_flatMap]
  constructor
  · rintro ⟨type, p⟩ h
    have : typeAt types p = type := by simp [typeAt, List.mem_zipIdx_iff_getElem?.mp h]
    cases type <;> simp only [pickUp, List.pairwise_reverse, List.pairwise_filter] <;>
      exact places.imp (by grind [Ahead, Keeps])
  · refine List.pairwise_iff_getElem.mpr fun i j _ _ h x hx y hy => .inl ?_
    simp [mem_pickUp] at hx hy
    omega

theorem deal_perm (distinct : deck.Nodup) (fits : ∀ x ∈ deck, pile x < types.length) :
    (deal types (deck.map pile) deck).Perm deck := by
  have distinct' : (deal types (deck.map pile) deck).Nodup :=
    (deal_ordered distinct).imp fun h same => by subst same; exact h.asymm h
  refine (List.perm_ext_iff_of_nodup distinct' distinct).mpr fun x => ?_
  simp only [deal, dealtTo_map, List.mem_flatMap, mem_pickUp, List.mem_filter]
  refine ⟨fun ⟨_, _, h, _⟩ => h, fun h => ?_⟩
  exact ⟨(types[pile x]'(fits x h), pile x), by simp [List.mem_zipIdx_iff_getElem?], h, by simp⟩

/-- A round can give exactly those arrangements that agree with some choice of a pile for each card. -/
theorem round_iff_ordered (distinct : deck.Nodup) :
    Round types deck after ↔ after.Perm deck ∧ ∃ pile : Nat → Nat,
      (∀ x ∈ deck, pile x < types.length) ∧ after.Pairwise (Ahead types pile deck) := by
  constructor
  · rintro ⟨moves, length, fits, rfl⟩
    obtain ⟨pile, rfl⟩ : ∃ pile, deck.map pile = moves :=
      ⟨fun x => moves[deck.idxOf x]?.getD 0,
        List.ext_getElem (by simp [length]) fun i _ h => by simp [distinct.idxOf_getElem, h]⟩
    rw [List.forall_mem_map] at fits
    exact ⟨deal_perm distinct fits, pile, fits, deal_ordered distinct⟩
  · rintro ⟨perm, pile, fits, ordered⟩
    refine ⟨deck.map pile, by simp, List.forall_mem_map.mpr fits, ?_⟩
    exact ((deal_perm distinct fits).trans perm.symm).eq_of_pairwise
      (fun _ _ _ _ h h' => absurd h' h.asymm) (deal_ordered distinct) ordered

end Hardness
