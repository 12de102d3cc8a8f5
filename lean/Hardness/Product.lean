import Hardness.Order

/-!
# Two rounds act as one

This is Lemma 8.1 of Treleaven's paper, for two rounds with any numbers of piles.

After two rounds, cards are ordered by their second pile, then by their first pile, and then by
their place in the deck. A stack in round 2 reverses the last two of those. So give each pile of
round 2 a block of piles: those of round 1 for a queue, and for a stack those reversed, with their
types swapped. Each pair of piles is one pile of one block, and one round on the blocks orders every
two cards as the two rounds do.
-/

namespace Hardness

def PileType.other : PileType → PileType
  | queue => stack
  | stack => queue

def turned (types : List PileType) : List PileType := (types.map PileType.other).reverse

def block (first : List PileType) : PileType → List PileType
  | .queue => first
  | .stack => turned first

/-- The piles of the one round that acts as these two. -/
def product (first second : List PileType) : List PileType := second.flatMap (block first)

example : product [.queue, .queue, .stack] [.queue, .stack] =
    [.queue, .queue, .stack, .queue, .stack, .stack] := by decide

/-- Where pile `p` of `m` lies in the block for this type. -/
def placeInBlock (m p : Nat) : PileType → Nat
  | .queue => p
  | .stack => m - 1 - p

variable {first second : List PileType} {deck after : List Nat} {m p q : Nat} {type : PileType}

@[simp] theorem length_turned : (turned first).length = first.length := by simp [turned]

@[simp] theorem turned_turned : turned (turned first) = first := by
  have : PileType.other ∘ PileType.other = id := funext fun type => by cases type <;> rfl
  simp [turned, this]

@[simp] theorem length_block : (block first type).length = first.length := by
  cases type <;> simp [block]

theorem product_cons : product first (type :: second) = block first type ++ product first second :=
  rfl

theorem length_product : (product first second).length = first.length * second.length := by
  induction second with
  | nil => rfl
  | cons _ _ ih => simp [product_cons, ih, Nat.mul_succ, Nat.add_comm]

theorem typeAt_turned (h : p < first.length) :
    typeAt (turned first) p = (typeAt first (first.length - 1 - p)).other := by
  grind [typeAt, turned]

theorem typeAt_product (hp : p < first.length) (hq : q < second.length) :
    typeAt (product first second) (first.length * q + p) =
      typeAt (block first (typeAt second q)) p := by
  induction second generalizing q with
  | nil => cases hq
  | cons type second ih =>
    cases q with
    | zero => simp [product_cons, typeAt, List.getElem?_append_left, hp]
    | succ q =>
      have := ih (q := q) (by simpa using hq)
      simp only [typeAt, product_cons, Nat.mul_succ] at this ⊢
      rw [List.getElem?_append_right (by simp; omega)]
      rw [List.getElem?_cons_succ, ← this, length_block]
      congr 2
      omega

theorem placeInBlock_lt (h : p < m) : placeInBlock m p type < m := by
  cases type <;> simp only [placeInBlock] <;> omega

theorem earlier_block {r : Nat} (hp : p < m) (h : q < r) : m * q + p < m * r := by
  have := Nat.mul_le_mul_left m (Nat.succ_le_of_lt h)
  rw [Nat.mul_succ] at this
  omega

/-- The one round orders every two cards as the second of the two rounds does. -/
theorem ahead_product {one two both : Nat → Nat} {between : List Nat} {x y : Nat}
    (perm : between.Perm deck) (ordered : between.Pairwise (Ahead first one deck))
    (fits₁ : ∀ x ∈ deck, one x < first.length) (fits₂ : ∀ x ∈ deck, two x < second.length)
    (joined : ∀ x ∈ deck,
      both x = first.length * two x + placeInBlock first.length (one x) (typeAt second (two x)))
    (hx : x ∈ deck) (hy : y ∈ deck) :
    Ahead second two between x y ↔ Ahead (product first second) both deck x y := by
  have oneX := fits₁ x hx
  have oneY := fits₁ y hy
  have inX := placeInBlock_lt (type := typeAt second (two x)) oneX
  have inY := placeInBlock_lt (type := typeAt second (two y)) oneY
  simp only [Ahead, joined x hx, joined y hy, typeAt_product inX (fits₂ x hx)]
  rcases Nat.lt_trichotomy (two x) (two y) with less | same | more
  · have := earlier_block inX less
    exact iff_of_true (.inl less) (.inl (by omega))
  · have places {x y} (hx : x ∈ deck) (hy : y ∈ deck) :=
      idxOf_lt_iff ordered Ahead.asymm (perm.mem_iff.mpr hx) (perm.mem_iff.mpr hy)
    rw [← same]
    cases typeAt second (two x)
    · have := places hx hy
      grind [Ahead, Keeps, placeInBlock, block]
    · have := places hy hx
      have mirror := typeAt_turned (first := first) (p := first.length - 1 - one x) (by omega)
      rw [show first.length - 1 - (first.length - 1 - one x) = one x by omega] at mirror
      cases type : typeAt first (one x) <;> grind [Ahead, Keeps, placeInBlock, block, PileType.other]
  · have := earlier_block inY more
    exact iff_of_false (by omega) (by omega)

/-- **Lemma 8.1.** Two rounds can do exactly what one round can do on the product of their piles. -/
theorem two_rounds_act_as_one (distinct : deck.Nodup) :
    (∃ between, Round first deck between ∧ Round second between after) ↔
      Round (product first second) deck after := by
  rw [round_iff_ordered distinct, length_product]
  constructor
  · rintro ⟨between, round₁, round₂⟩
    obtain ⟨perm₁, one, fits₁, ordered₁⟩ := (round_iff_ordered distinct).mp round₁
    obtain ⟨perm₂, two, fits₂, ordered₂⟩ := (round_iff_ordered (perm₁.symm.nodup distinct)).mp round₂
    have perm := perm₂.trans perm₁
    simp only [perm₁.mem_iff] at fits₂
    refine ⟨perm, _, fun x hx => ?_, ordered₂.imp_of_mem fun hx hy =>
      (ahead_product perm₁ ordered₁ fits₁ fits₂ (fun _ _ => rfl) (perm.subset hx) (perm.subset hy)).mp⟩
    exact earlier_block (placeInBlock_lt (fits₁ x hx)) (fits₂ x hx)
  · rintro ⟨perm, both, fits, ordered⟩
    let two x := both x / first.length
    let one x := placeInBlock first.length (both x % first.length) (typeAt second (two x))
    have rest x (hx : x ∈ deck) : both x % first.length < first.length :=
      Nat.mod_lt _ (Nat.pos_of_lt_mul_right (fits x hx))
    have fits₁ x (hx : x ∈ deck) : one x < first.length := placeInBlock_lt (rest x hx)
    have fits₂ x (hx : x ∈ deck) : two x < second.length := Nat.div_lt_of_lt_mul (fits x hx)
    have joined x (hx : x ∈ deck) :
        both x = first.length * two x + placeInBlock first.length (one x) (typeAt second (two x)) := by
      have : first.length * two x + _ = _ := Nat.div_add_mod (both x) first.length
      have := rest x hx
      simp only [one]
      cases typeAt second (two x) <;> simp only [placeInBlock] <;> omega
    have perm₁ := deal_perm distinct fits₁
    refine ⟨deal first (deck.map one) deck, ⟨_, by simp, List.forall_mem_map.mpr fits₁, rfl⟩, ?_⟩
    refine (round_iff_ordered (perm₁.symm.nodup distinct)).mpr
      ⟨perm.trans perm₁.symm, two, fun x hx => fits₂ x (perm₁.subset hx), ?_⟩
    exact ordered.imp_of_mem fun hx hy => (ahead_product perm₁ (deal_ordered distinct) fits₁ fits₂
      joined (perm.subset hx) (perm.subset hy)).mpr

end Hardness
