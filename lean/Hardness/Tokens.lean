import Hardness.Greedy

/-!
# A word can state rules

With a pile for each token, the greedy dealer sorts the deck exactly when every token's rule holds.

No pile eats past the end of the token at which it starts, so fewer piles than tokens always fail.
Now take the first token and the first pile. If the rule holds, the other piles carry on just as from
the start of the second token. If it does not, two piles are spent on one token, and too few remain.
-/

namespace Hardness

/-- The token's rule, for its own pile and the next. -/
def Token.Rule : Token → PileType → PileType → Prop
  | aad, own, _ => own = .queue
  | dda, own, _ => own = .stack
  | da, own, next => ¬(own = .queue ∧ next = .stack)
  | ad, own, next => ¬(own = .stack ∧ next = .queue)

def Obeys (types : List PileType) (tokens : List Token) : Prop :=
  ∀ i (h : i < tokens.length), tokens[i].Rule (typeAt types i) (typeAt types (i + 1))

/-- The last token has three letters, so its rule asks nothing of a later pile. -/
def EndsLong (tokens : List Token) : Prop :=
  tokens.getLast? = some .aad ∨ tokens.getLast? = some .dda

variable {type : PileType} {types : List PileType} {token next : Token} {tokens : List Token}

theorem obeys_nil : Obeys types [] := nofun

theorem obeys_cons : Obeys (type :: types) (token :: tokens) ↔
    token.Rule type (typeAt types 0) ∧ Obeys types tokens := by
  constructor
  · exact fun h => ⟨h 0 (by simp), fun i lt => h (i + 1) (by simpa)⟩
  · rintro ⟨rule, rest⟩ (_ | i) lt
    · exact rule
    · exact rest i (by simpa using lt)

theorem endsLong_cons : EndsLong (token :: next :: tokens) ↔ EndsLong (next :: tokens) := by
  simp [EndsLong]

theorem spell_cons : spell (token :: next :: tokens) = token.letters ++ spell (next :: tokens) := by
  rw [spell, List.flatMap_cons, List.dropLast_append_of_ne_nil, spell]
  cases next <;> simp [Token.letters]

/-- From the start of a token, a pile eats at most that token. -/
theorem at_most_one_token {rest : List Letter} (h : greedy (type :: types) (token.letters ++ rest)) :
    greedy types rest := by
  cases token <;> cases type <;> simp [Token.letters, greedy, PileType.eats] at h <;>
    repeat first | exact h | replace h := greedy_further_on h

/-- Fewer piles than tokens always fail. -/
theorem too_few_piles (fewer : types.length < tokens.length) : ¬greedy types (spell tokens) := by
  induction types generalizing tokens with
  | nil => simp
  | cons type types ih =>
    match tokens, fewer with
    | token :: next :: tokens, fewer =>
      rw [spell_cons]
      exact fun h => ih (by simpa using fewer) (at_most_one_token h)

/-- With no pile to spare, the first pile must obey its token, and then the rest start afresh. -/
theorem first_token {second : PileType} {rest : List Letter} (noSpare : ¬greedy types rest) :
    greedy (type :: second :: types) (token.letters ++ rest) ↔
      token.Rule type second ∧ greedy (second :: types) rest := by
  have behind next : ¬greedy types (next :: rest) := fun h => noSpare (greedy_further_on h)
  cases token <;> cases type <;> cases second <;>
    simp [Token.letters, Token.Rule, greedy, PileType.eats, noSpare, behind]

/-- The last token is cut to `aa` or `dd`, and only the right type has a run that reaches its end. -/
theorem last_token (long : EndsLong [token]) : greedy [type] (spell [token]) ↔ Obeys [type] [token] := by
  obtain rfl | rfl : token = .aad ∨ token = .dda := by simpa [EndsLong] using long
  all_goals cases type <;>
    simp [obeys_cons, obeys_nil, spell, Token.letters, Token.Rule, greedy, PileType.eats]

theorem greedy_iff_obeys (long : EndsLong tokens) (same : types.length = tokens.length) :
    greedy types (spell tokens) ↔ Obeys types tokens := by
  induction tokens generalizing types with
  | nil => simp [EndsLong] at long
  | cons token tokens ih =>
    match tokens, types, same with
    | [], [type], _ => exact last_token long
    | next :: tokens, type :: second :: types, same =>
      rw [spell_cons, first_token (too_few_piles (by simp at same ⊢; omega)), obeys_cons,
        ih (endsLong_cons.mp long) (by simpa using same)]
      rfl

/-- **The lemma on tokens**, for any deck whose word they spell. -/
theorem sorts_iff_obeys {cards : List Nat} {n : Nat} (isDeck : IsDeck cards n)
    (spelt : word cards = spell tokens) (long : EndsLong tokens) (same : types.length = tokens.length) :
    Round types cards (sorted cards.length) ↔ Obeys types tokens := by
  rw [one_round_is_greedy isDeck, spelt, greedy_iff_obeys long same]

end Hardness
