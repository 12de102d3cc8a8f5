//! Which column each of a machine's rules tests, and how it reads that column's values.

use super::columns::Columns;
use super::games;
use super::headings::{Role, is_same_column, scale};
use super::values::{self, Judgement, Seen};
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, MachineFault, Place, Result, Setting};
use crate::options::{Condition, Form, Opt, Options};
use crate::read::forms::range::Range;
use crate::read::grid::cells::Row;
use crate::read::order::amounts::{self, Mark};
use crate::read::order::rule::Reading;
use crate::read::order::spec::{Spec, ending};
use crate::read::recipe::Col;

/// For each rule, its column among these, if it is there. A plain list has none but its own.
pub fn columns(all: &[Col], options: &Options) -> Result<Vec<Option<Col>>> {
    let headings: Vec<&String> = all.iter().map(|column| &column.heading).collect();
    let columns = if all.is_empty() { Columns::of_list() } else { Columns::new(&headings, &[]) };
    let find = |rule: &Condition| {
        let name = Spec::new(&rule.column).name;
        match columns.find(&name, Opt::Bin) {
            Ok(column) => Ok(Some(column)),
            Err(error) if matches!(*error.cause, Cause::SeveralColumns { .. }) => Err(error),
            Err(_) if name.contains(':') => {
                Err(Error::new(Cause::UnknownEnding(name)).at(Place::Option(Opt::Bin)))
            }
            Err(_) => Ok(None),
        }
    };
    options.bin.iter().map(find).collect()
}

/// The ways in which `rule` may read a value. There are several only for rarities of an unknown game.
/// The column may be `sorted` on already, and the list may have its `cells`.
pub fn readings(
    rule: &Condition,
    options: &Options,
    sorted: Option<&Reading>,
    cells: Option<&Labels>,
) -> Result<Vec<Reading>> {
    let spec = Spec::new(&rule.column);
    let sorted = sorted.filter(|reading| !matches!(reading, Reading::Mixed { .. }));
    if let Some(reading) = given(&spec, options).or(sorted.cloned()) {
        return Ok(vec![reading]);
    }
    if let Some(cells) = cells {
        return Ok(vec![by_the_list(rule, &spec, cells)?]);
    }
    let wanted: Vec<&str> = rule.values.iter().map(String::as_str).collect();
    // As a mixture, the garbled price "2x" would count as 2. A collector number such as 12a should.
    let is_quantity = Role::of(&spec.name) == Some(Role::Price)
        || (rule.test.is_by_order()
            && amounts::is_amount(wanted[0])
            && !values::holds_codes(&spec.name));
    Ok(match values::judge_unseen(&spec.name, &spec)? {
        Judgement::Sure(Reading::Mixed { .. }) if is_quantity => {
            vec![Reading::Amounts(Mark::Point)]
        }
        Judgement::Sure(reading) => vec![reading],
        Judgement::Doubt(..) => {
            let games = games::knowing_most(&wanted, scale(&spec.name));
            games.into_iter().map(Reading::Usual).collect()
        }
    })
}

/// By an ending in any rule on this column, or by an order of its values.
fn given(spec: &Spec, options: &Options) -> Option<Reading> {
    let others = options.bin.iter().chain(&options.r#where).map(|rule| Spec::new(&rule.column));
    let mut endings =
        others.filter(|other| is_same_column(&other.name, &spec.name)).map(|other| other.reading);
    let order = options.order.iter().rfind(|order| is_same_column(&order.column, &spec.name));
    let listed = order.filter(|order| Range::of_order(&order.values).is_none());
    let listed = listed.map(|order| Reading::Listed(order.values.clone()));
    listed.or(spec.reading.clone()).or_else(|| endings.find_map(|reading| reading))
}

fn by_the_list(rule: &Condition, spec: &Spec, cells: &Labels) -> Result<Reading> {
    let mut seen = Seen::new(&spec.name, spec);
    for cell in cells.iter() {
        seen.add(Row::of(0, &[cell]).cell(0), 0);
    }
    let (text, ways) = match values::judge(&seen, &spec.name, spec, Form::Spreadsheet)? {
        Judgement::Sure(reading) => return Ok(reading),
        Judgement::Doubt(text, ways) => (text, ways),
    };
    // This is no question, since an answer is added to the options, and one more rule takes one more pile.
    let with_endings =
        ways.into_iter().filter(|(_, reading)| ending(reading).is_some()).map(|(_, reading)| {
            let column = spec.read_as(reading).to_string();
            Setting::to(Opt::Bin, Condition { column, ..rule.clone() })
        });
    let advice = Advice::using("In place of this rule", with_endings.collect::<Vec<_>>());
    Err(Error::from(MachineFault::RuleInDoubt(text)).at(Place::Option(Opt::Bin)).with(advice))
}
