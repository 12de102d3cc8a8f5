//! Reads an outside SAT solver's answer back into a plan.

use super::cnf::decode;
use super::segments::choices;
use crate::base::error::{Error, Result};
use crate::base::words::{count, number, quote};
use crate::goal::answer::failed_replay;
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::table::Table;
use crate::rounds::digits::EmptyPiles;

/// The plan in a solver's answer to the [`Cnf`](crate::Cnf) of the same deck and table.
///
/// The answer may be in the SAT competition's form (`s SATISFIABLE` and `v` lines) or `MiniSat`'s.
/// Nothing in it is trusted: the plan is replayed.
///
/// # Errors
/// If the answer is malformed or cut short, holds no model, or its types do not sort the deck.
pub fn plan_from_model(deck: &Deck, table: &Table, answer: &str) -> Result<Plan> {
    deck.require_matched("a solver's model")?;
    let values = read_values(answer, table.rounds().map(choices).sum())?;
    // Solvers may leave out a variable that is in no clause.
    let types = decode(&table.rounds, |variable| values[variable as usize - 1] == Some(true));
    let placed = deck.placed_by(&types);
    if placed < deck.len() {
        return Err(Error::input(format!(
            "the model's pile types place only {} of the {}: is it the answer for this deck and table?",
            number(placed),
            count(deck.len(), "card")
        )));
    }
    let plan = Plan::proven(deck.deal_on(&types, EmptyPiles::Keep), None);
    if plan.sorts(deck) { Ok(plan) } else { Err(failed_replay()) }
}

/// The values of the first `wanted` variables.
fn read_values(answer: &str, wanted: usize) -> Result<Vec<Option<bool>>> {
    let mut values = vec![None; wanted];
    let mut ended = false;
    for (index, line) in answer.lines().enumerate() {
        let fault = |what: String| Error::input(format!("line {} of the model: {what}", index + 1));
        let mut tokens = line.split_whitespace().peekable();
        let kind_of_line = tokens.next_if(|&first| matches!(first, "c" | "s" | "v"));
        let is_comment = kind_of_line == Some("c");
        if is_comment {
            continue;
        }
        for token in tokens {
            let literal: i32 = match token {
                "SAT" | "SATISFIABLE" => continue,
                "UNSAT" | "UNSATISFIABLE" => {
                    return Err(fault(
                        "the solver says unsatisfiable, so by its word no plan exists".into(),
                    ));
                }
                "UNKNOWN" | "INDET" | "INDETERMINATE" => {
                    return Err(fault("the solver stopped without an answer".into()));
                }
                _ => token
                    .parse()
                    .map_err(|_| fault(format!("{} is not a literal", quote(token))))?,
            };
            if ended {
                return Err(fault("literals go on after the closing 0".into()));
            }
            ended = literal == 0;
            let variable = literal.unsigned_abs() as usize;
            if !(1..=wanted).contains(&variable) {
                continue;
            }
            let value = literal > 0;
            if values[variable - 1] == Some(!value) {
                return Err(fault(format!("variable {variable} is both true and false")));
            }
            values[variable - 1] = Some(value);
        }
    }
    if ended {
        Ok(values)
    } else {
        Err(Error::input("the model is empty or cut short: it has no closing 0"))
    }
}
