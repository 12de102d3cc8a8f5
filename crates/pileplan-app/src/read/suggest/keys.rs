//! What the values of each sort column are, and of each column that a rule tests.

use foldhash::HashSet;
use pileplan::words::quote;

use super::columns::Columns;
use super::headings::{Role, is_among, mentions};
use super::values::{self, Judgement, Seen};
use crate::cards::collate::Alphabet;
use crate::cards::words::has_digit;
use crate::message::{Advice, Cause, Choice, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Condition, Form, ListedOrder, Opt, Options};
use crate::read::apply::{each_card, fits_filters};
use crate::read::filter::Filter;
use crate::read::forms::range::Range;
use crate::read::grid::cells::{Grid, Row};
use crate::read::order::rule::{Reading, Rule};
use crate::read::order::spec::{self, Spec};
use crate::read::recipe::{Col, Key, Recipe};

/// A heading with one of these in it is that of a currency, and so is one of the short forms.
const CURRENCY: &str = "currency wahrung devise moneda valuta";
const SHORT_FOR_CURRENCY: &str = "cur curr ccy";

/// A column as the user asked for it, and the values that it has been seen to have.
struct Watched {
    column: Col,
    spec: Spec,
    seen: Seen,
}

pub struct Keys<'a> {
    options: &'a Options,
    alphabet: Alphabet,
    by: Vec<Watched>,
    /// One for each of the user's rules.
    tested: Vec<Watched>,
    /// A column of currencies beside a price that is sorted on, and its different values.
    currencies: Option<(Col, HashSet<String>)>,
}

impl<'a> Keys<'a> {
    /// `default` has the sort columns for a user who names none.
    pub fn new(columns: &Columns, options: &'a Options, default: Option<&str>) -> Result<Self> {
        let watch = |(column, spec): (Col, Spec)| Watched {
            seen: Seen::new(&column.heading, &spec),
            column,
            spec,
        };
        let mut by: Vec<Watched> = columns.keys(options, default)?.into_iter().map(watch).collect();
        let mut tested = Vec::new();
        for condition in &options.r#where {
            let spec = Spec::new(&condition.column);
            tested.push(watch((columns.find(&spec.name, Opt::Where)?, spec)));
        }
        for order in &options.order {
            let column = columns.find(&order.column, Opt::Order)?;
            let mut ordered = by
                .iter_mut()
                .chain(&mut tested)
                .filter(|watched| watched.column == column)
                .peekable();
            if ordered.peek().is_none() {
                return Err(not_sorted_on(&column.heading, &column.name));
            }
            for Watched { spec, .. } in ordered {
                // The values of a range show their own order.
                if let Some(range) = Range::of_order(&order.values) {
                    spec.descending |= range.is_backwards();
                    continue;
                }
                let listed = Reading::Listed(order.values.clone());
                let has_order = spec
                    .reading
                    .as_ref()
                    .is_some_and(|own| *own != own.for_identity() && *own != listed);
                if has_order || spec.wants_usual {
                    return Err(
                        Error::new(Cause::TwoOrders(column.heading)).at(Place::Option(Opt::Order))
                    );
                }
                spec.reading = Some(listed);
            }
        }
        let is_currency = |column: &&Col| {
            mentions(&columns.bare[column.index], CURRENCY)
                || is_among(&columns.bare[column.index], SHORT_FOR_CURRENCY)
        };
        let currency = columns.all.iter().find(is_currency).filter(|&currency| {
            let is_money = |key: &Watched| {
                Role::of(&key.column.heading) == Some(Role::Price)
                    || key.column.index.abs_diff(currency.index) == 1
            };
            by.iter().all(|key| key.column != *currency) && by.iter().any(is_money)
        });
        let currencies = currency.map(|column| (column.clone(), HashSet::default()));
        Ok(Self {
            options,
            alphabet: Alphabet::new(options.locale.as_deref())?,
            by,
            tested,
            currencies,
        })
    }

    pub fn sorted(&self) -> Vec<&Col> {
        self.by.iter().map(|key| &key.column).collect()
    }

    pub fn used(&self) -> Vec<&Col> {
        self.by.iter().chain(&self.tested).map(|watched| &watched.column).collect()
    }

    /// Takes in a row that may be a card, before any rule has tested it.
    pub fn see(&mut self, row: &Row) {
        if self.tested.is_empty() {
            self.see_kept(row);
        }
        for watched in &mut self.tested {
            watched.seen.add(row.cell(watched.column.index), row.number);
        }
    }

    /// Takes in a row that fits the rules.
    fn see_kept(&mut self, row: &Row) {
        for key in self.by.iter_mut().filter(|key| key.is_open()) {
            key.seen.add(row.cell(key.column.index), row.number);
        }
        if let Some((column, seen)) = self.currencies.as_mut().filter(|(_, seen)| seen.len() < 2) {
            seen.extend(
                Some(row.cell(column.index).text.to_uppercase())
                    .filter(|sign| !sign.is_empty() && !has_digit(sign)),
            );
        }
    }

    /// Whether more rows could still change what the sort columns are taken for.
    pub fn wants_more(&self) -> bool {
        self.by.iter().any(Watched::is_open)
    }

    /// The sort columns are judged on the rows that fit the user's rules, so those come first.
    pub fn settle_with_rules(mut self, grid: &dyn Grid, recipe: &mut Recipe) -> Result<()> {
        self.settle_filters(recipe)?;
        if !recipe.filters.is_empty() {
            each_card(grid, recipe, |row| {
                if fits_filters(row, recipe) {
                    self.see_kept(row);
                }
            })?;
        }
        self.settle(recipe)
    }

    /// Gives `recipe` the user's rules. Each compares values as its column sorts them.
    fn settle_filters(&self, recipe: &mut Recipe) -> Result<()> {
        let form = recipe.form;
        for (watched, condition) in self.tested.iter().zip(&self.options.r#where) {
            // An ending holds wherever it is given, so an answer can add it by repeating the rule.
            let same_column =
                self.tested.iter().chain(&self.by).filter(|other| other.column == watched.column);
            let spec = [watched]
                .into_iter()
                .chain(same_column)
                .map(|other| &other.spec)
                .find(|spec| spec.reading.is_some());
            let reading =
                watched.settle(spec.unwrap_or(&watched.spec), form, self.options, |spec| {
                    Setting::to(
                        Opt::Where,
                        Condition { column: spec.to_string(), ..condition.clone() },
                    )
                })?;
            let rule = Rule::new(reading, false, &self.alphabet)?;
            let filter = Filter::new(condition, &rule, &watched.column.heading, Opt::Where)?;
            let values =
                watched.seen.all().map(|all| filter.unmatched(all, &rule)).unwrap_or_default();
            if !values.is_empty() {
                let column = watched.column.heading.clone();
                recipe.found.unmatched.push(Note::new(Remark::Unmatched { column, values }));
            }
            recipe.filters.push((Key { column: watched.column.clone(), rule }, filter));
        }
        Ok(())
    }

    pub fn settle(&self, recipe: &mut Recipe) -> Result<()> {
        let named = |key: &Watched| Spec { name: key.column.name.clone(), ..key.spec.clone() };
        let specs: Vec<Spec> = self.by.iter().map(named).collect();
        for (place, key) in self.by.iter().enumerate() {
            let by =
                |instead: &[Spec]| Setting::to(Opt::By, spec::joined_with(&specs, place, instead));
            let reading = key.settle(&key.spec, recipe.form, self.options, |spec| by(&[spec]))?;
            if let Some((currency, seen)) = &self.currencies
                && seen.len() > 1
                && key.spec.is_plain()
                && matches!(reading, Reading::Amounts(_))
            {
                let answers = [
                    Choice::new(
                        "By currency first",
                        [by(&[Spec::new(&currency.name), named(key)])],
                    ),
                    Choice::new("By the number alone", [by(&[named(key).read_as(reading)])]),
                ];
                let text = format!(
                    "{} is in several currencies, which are not converted. How should it be sorted?",
                    quote(&key.column.heading)
                );
                return Err(Error::wish(text, answers));
            }
            let rule = Rule::new(reading, key.spec.descending, &self.alphabet)?;
            recipe.keys.push(Key { column: key.column.clone(), rule });
        }
        Ok(())
    }
}

impl Watched {
    fn is_open(&self) -> bool {
        self.spec.reading.is_none() && !self.seen.is_settled()
    }

    /// How to read the column, which `spec` asks for. `setting` gives the option for another spec.
    fn settle(
        &self,
        spec: &Spec,
        form: Form,
        options: &Options,
        setting: impl Fn(Spec) -> Setting,
    ) -> Result<Reading> {
        let (text, ways) = match values::judge(&self.seen, &self.column.heading, spec, form)? {
            Judgement::Sure(reading) => return Ok(reading),
            Judgement::Doubt(text, ways) => (text, ways),
        };
        let named = Spec { name: self.column.name.clone(), ..spec.clone() };
        let answer = |(label, reading): (String, Reading)| match reading {
            Reading::Listed(values) => {
                let order =
                    Setting::to(Opt::Order, ListedOrder { column: named.name.clone(), values });
                Choice::new(label, after_those_given(order, options))
            }
            reading => {
                Choice::new(label, after_those_given(setting(named.read_as(reading)), options))
            }
        };
        let has_games = matches!(ways[0], (_, Reading::Usual(_)));
        let question = Error::question(text, ways.into_iter().map(answer).collect::<Vec<_>>());
        Err(if has_games { question.with(values::own_order(&named.name)) } else { question })
    }
}

/// For an order that was given to the column of this `heading` and `name`.
fn not_sorted_on(heading: &str, name: &str) -> Error {
    let error = Error::new(Cause::NotASortColumn(heading.to_owned())).at(Place::Option(Opt::Order));
    error.with(Advice::using("To sort on it", [Setting::to(Opt::By, name)]))
}

/// A keyword or a field holds all the values of its option, so an answer that adds one repeats the others.
fn after_those_given(setting: Setting, options: &Options) -> Vec<Setting> {
    let orders = options.order.iter().map(|order| Setting::to(Opt::Order, order));
    let rules = options.r#where.iter().map(|rule| Setting::to(Opt::Where, rule));
    let given: Vec<Setting> =
        orders.chain(rules).filter(|given| given.option == setting.option).collect();
    [given, vec![setting]].concat()
}

/// The sort columns of a job that has no list, and so has only their names to go by.
pub fn without_list(options: &Options) -> Result<Vec<Key>> {
    let specs: Vec<Spec> =
        options.by.as_deref().unwrap_or("card").split(',').map(Spec::new).collect();
    // No header is there to show that `price:dsc` or `price desc` is no column.
    if let Some(spec) =
        specs.iter().find(|spec| spec.name.contains(':') || spec.name.ends_with(" desc"))
    {
        return Err(Error::new(Cause::UnknownEnding(spec.name.clone())).at(Place::Option(Opt::By)));
    }
    if let (None, Some(order)) = (&options.by, options.order.first())
        && !order.column.eq_ignore_ascii_case("card")
    {
        return Err(not_sorted_on(&order.column, &order.column));
    }
    let columns = Columns::new(&specs.iter().map(|spec| &spec.name).collect::<Vec<_>>(), &[]);
    let Keys { by, alphabet, .. } = Keys::new(&columns, options, Some("card"))?;
    let mut keys = Vec::new();
    for (place, Watched { mut column, spec, .. }) in by.into_iter().enumerate() {
        let reading = match values::judge_unseen(&column.heading, &spec)? {
            Judgement::Sure(reading) => reading,
            Judgement::Doubt(text, ways) => {
                let answer = |(label, reading): (String, Reading)| {
                    let by = spec::joined_with(&specs, place, &[spec.read_as(reading)]);
                    Choice::new(label, [Setting::to(Opt::By, by)])
                };
                return Err(Error::wish(text, ways.into_iter().map(answer).collect::<Vec<_>>()));
            }
        };
        if options.by.is_none() {
            column.heading.clear();
        }
        keys.push(Key { column, rule: Rule::new(reading, spec.descending, &alphabet)? });
    }
    Ok(keys)
}
