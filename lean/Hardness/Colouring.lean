import Hardness.Blocks

/-!
# The blocks state a colouring

Vertex `u` has the cell of piles `4u + 1` to `4u + 4` in round 1. The shape block makes each cell one
to three stacks and then queues. So its colour is the `j` for which piles `4u + j` and `4u + j + 1`
are a stack and then a queue. The block for an edge and a colour forbids just that: at one end of the
edge if round 2 plays a queue, and at the other if it plays a stack.
-/

namespace Hardness

variable {V u v j : Nat} {first : List PileType} {token : Nat → Token} {colour : Nat → Nat}

/-- A block for `V` cells. -/
def blockOf (V : Nat) (token : Nat → Token) : List Token := (List.range (8 * V + 2)).map token

theorem obeys_blockOf : Obeys first (blockOf V token) ↔
    ∀ i < 8 * V + 2, (token i).Rule (typeAt first i) (typeAt first (i + 1)) := by
  simp [Obeys, blockOf]

theorem forall_mem_blocks {graph : Graph} {P : List Token → Prop} :
    (∀ tokens ∈ blocks graph, P tokens) ↔ P (blockOf (cells graph) (shapeToken (cells graph))) ∧
      ∀ edge ∈ graph.edges, ∀ j, 1 ≤ j → j ≤ 3 →
        P (blockOf (cells graph) (edgeToken (cells graph) edge.1 edge.2 j)) := by
  have some : piles graph - 3 * graph.edges.length ≠ 0 := by simp only [piles, cells]; omega
  have three j : j ∈ [1, 2, 3] ↔ 1 ≤ j ∧ j ≤ 3 := by simp; omega
  simp only [blocks, List.forall_mem_append, List.forall_mem_replicate, List.forall_mem_flatMap,
    List.forall_mem_map, some, false_or, three, and_imp]
  rfl

theorem lt_cells {graph : Graph} (u : Fin graph.vertices) : u < cells graph := by
  simp only [cells]
  omega

/-! ## From the piles to a colouring -/

/-- The cell of vertex `u` goes from stack to queue after `j` piles. -/
def HasColour (first : List PileType) (u j : Nat) : Prop :=
  typeAt first (4 * u + j) = .stack ∧ typeAt first (4 * u + j + 1) = .queue

/-- The shape block starts each cell with a stack and ends it with a queue, so it has a colour. -/
theorem shape_gives_colour (shape : Obeys first (blockOf V (shapeToken V))) (hu : u < V) :
    ∃ c : Fin 3, HasColour first u (c + 1) := by
  have start := obeys_blockOf.mp shape (4 * u + 1) (by omega)
  have finish := obeys_blockOf.mp shape (4 * u + 4) (by omega)
  rw [shapeToken, if_pos (by omega)] at start
  rw [shapeToken, if_neg (by omega), if_pos (by omega)] at finish
  cases second : typeAt first (4 * u + 2)
  · exact ⟨0, start, second⟩
  · cases third : typeAt first (4 * u + 3)
    · exact ⟨1, second, third⟩
    · exact ⟨2, third, finish⟩

/-- An edge block cannot be obeyed if both ends have its colour. -/
theorem edge_forbids (length : first.length = 8 * V + 2) (hu : u < V) (hv : v < V) (hj : j ≤ 3)
    (one : HasColour first u j) (other : HasColour first v j) :
    ¬ObeysEitherWay first (blockOf V (edgeToken V u v j)) := by
  rintro (h | h)
  · have rule := obeys_blockOf.mp h (4 * u + j) (by omega)
    rw [edgeToken, if_pos (.inl rfl)] at rule
    exact rule one
  · have rule := obeys_blockOf.mp h (8 * V - (4 * v + j)) (by omega)
    rw [edgeToken, if_pos (.inr rfl), typeAt_turned (by omega), typeAt_turned (by omega),
      show first.length - 1 - (8 * V - (4 * v + j)) = 4 * v + j + 1 by omega,
      show first.length - 1 - (8 * V - (4 * v + j) + 1) = 4 * v + j by omega, other.1, other.2] at rule
    exact rule ⟨rfl, rfl⟩

theorem colouring_of_piles {graph : Graph} (length : first.length = piles graph)
    (obeyed : ∀ tokens ∈ blocks graph, ObeysEitherWay first tokens) : graph.ThreeColourable := by
  obtain ⟨shape, edges⟩ := forall_mem_blocks.mp obeyed
  -- Turning round 1 leaves each block the same two choices, so let the shape hold as it stands.
  obtain ⟨w, length, shape, same⟩ : ∃ w : List PileType, w.length = piles graph ∧
      Obeys w (blockOf (cells graph) (shapeToken (cells graph))) ∧
      ∀ tokens, ObeysEitherWay w tokens ↔ ObeysEitherWay first tokens := by
    rcases shape with shape | shape
    · exact ⟨first, length, shape, fun _ => .rfl⟩
    · exact ⟨turned first, by simpa, shape, fun _ => obeysEitherWay_turned⟩
  obtain ⟨colour, has⟩ := Classical.axiomOfChoice fun u : Fin graph.vertices =>
    shape_gives_colour shape (lt_cells u)
  refine ⟨colour, fun edge mem clash => ?_⟩
  exact edge_forbids length (lt_cells _) (lt_cells _) (by omega) (has edge.1) (clash ▸ has edge.2)
    ((same _).mpr (edges edge mem _ (by omega) (by omega)))

/-! ## From a colouring to the piles -/

/-- A queue, a cell for each vertex with as many stacks as its colour, and then only stacks. -/
def layout (V : Nat) (colour : Nat → Nat) : List PileType :=
  (List.range (8 * V + 2)).map fun i =>
    if 4 * V < i ∨ i % 4 ≠ 0 ∧ i % 4 ≤ colour (i / 4) then .stack else .queue

theorem length_layout : (layout V colour).length = 8 * V + 2 := by simp [layout]

theorem layout_stack {i : Nat} (h : i < 8 * V + 2) :
    typeAt (layout V colour) i = .stack ↔ 4 * V < i ∨ i % 4 ≠ 0 ∧ i % 4 ≤ colour (i / 4) := by
  simp only [typeAt, layout, List.getElem?_map, List.getElem?_range h, Option.map_some,
    Option.getD_some]
  split <;> simp only [*, reduceCtorEq]

theorem queue_iff {type : PileType} : type = .queue ↔ ¬type = .stack := by cases type <;> simp

theorem other_stack {type : PileType} : type.other = .stack ↔ ¬type = .stack := by
  cases type <;> simp [PileType.other]

theorem layout_obeys_shape (least : ∀ u, 1 ≤ colour u) :
    Obeys (layout V colour) (blockOf V (shapeToken V)) := by
  refine obeys_blockOf.mpr fun i hi => ?_
  have own := layout_stack (colour := colour) hi
  have next := @layout_stack V colour (i + 1)
  have := least (i / 4)
  have : i % 4 ≠ 3 → colour ((i + 1) / 4) = colour (i / 4) := fun _ => congrArg colour (by omega)
  unfold shapeToken
  repeat' split
  all_goals simp only [Token.Rule, queue_iff, own]
  all_goals first | omega | (rw [next (by omega)]; omega)

/-- Under a queue, an edge block holds unless its first end has its colour. -/
theorem layout_obeys_edge (hu : u < V) (hv : v < V) (low : 1 ≤ j) (high : j ≤ 3)
    (most : colour u ≤ 3) (differs : colour u ≠ j) :
    Obeys (layout V colour) (blockOf V (edgeToken V u v j)) := by
  refine obeys_blockOf.mpr fun i hi => ?_
  have own := layout_stack (colour := colour) hi
  have next := @layout_stack V colour (i + 1)
  have : i / 4 = u → colour (i / 4) = colour u := congrArg colour
  have : i % 4 ≠ 3 → colour ((i + 1) / 4) = colour (i / 4) := fun _ => congrArg colour (by omega)
  unfold edgeToken neutralToken
  repeat' split
  all_goals simp only [Token.Rule, queue_iff, own]
  all_goals first | omega | (rw [next (by omega)]; omega)

/-- Under a stack, an edge block holds unless its second end has its colour. -/
theorem turned_obeys_edge (hu : u < V) (hv : v < V) (low : 1 ≤ j) (high : j ≤ 3)
    (most : colour v ≤ 3) (differs : colour v ≠ j) :
    Obeys (turned (layout V colour)) (blockOf V (edgeToken V u v j)) := by
  have mirror i k (sum : i + k = 8 * V + 1) : typeAt (turned (layout V colour)) i = .stack ↔
      ¬(4 * V < k ∨ k % 4 ≠ 0 ∧ k % 4 ≤ colour (k / 4)) := by
    rw [typeAt_turned (by rw [length_layout]; omega), other_stack, length_layout,
      show 8 * V + 2 - 1 - i = k by omega, layout_stack (by omega)]
  refine obeys_blockOf.mpr fun i hi => ?_
  by_cases last : i = 8 * V + 1
  · rw [edgeToken, if_neg (by omega), neutralToken, if_pos (by omega)]
    exact (mirror i 0 last).mpr (by omega)
  obtain ⟨k, sum⟩ : ∃ k, i + k = 8 * V := ⟨8 * V - i, by omega⟩
  have own := mirror i (k + 1) (by omega)
  have next := mirror (i + 1) k (by omega)
  have : k / 4 = v → colour (k / 4) = colour v := congrArg colour
  have : k % 4 ≠ 3 → colour ((k + 1) / 4) = colour (k / 4) := fun _ => congrArg colour (by omega)
  unfold edgeToken neutralToken
  repeat' split
  all_goals simp only [Token.Rule, queue_iff, own, next]
  all_goals omega

theorem piles_of_colouring {graph : Graph} (h : graph.ThreeColourable) :
    ∃ first, first.length = piles graph ∧ ∀ tokens ∈ blocks graph, ObeysEitherWay first tokens := by
  obtain ⟨given, proper⟩ := h
  let colour u := if h : u < graph.vertices then (given ⟨u, h⟩).val + 1 else 1
  have range u : 1 ≤ colour u ∧ colour u ≤ 3 := by simp only [colour]; split <;> omega
  refine ⟨layout (cells graph) colour, length_layout, forall_mem_blocks.mpr
    ⟨.inl (layout_obeys_shape fun u => (range u).1), fun edge mem j low high => ?_⟩⟩
  have differ : colour edge.1 ≠ colour edge.2 := by simpa [colour, Fin.ext_iff] using proper edge mem
  by_cases same : colour edge.1 = j
  · exact .inr (turned_obeys_edge (lt_cells _) (lt_cells _) low high (range _).2 (by omega))
  · exact .inl (layout_obeys_edge (lt_cells _) (lt_cells _) low high (range _).2 same)

end Hardness
