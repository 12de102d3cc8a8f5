//! From the options that a user gave to what the library is asked.

use std::time::Duration;

use pileplan::{Budget, Request, Sampling, SplitRequest, Table};
use serde_json::{Map, Value};

use crate::message::{Advice, Cause, Error, Place, Result, Setting, at};
use crate::options::{Definition, Job, Opt, Options, Takes};

impl Options {
    /// From each option's value as it was typed. A mistake shows here, before any deck is read.
    pub fn from_text<T: AsRef<str>>(given: impl IntoIterator<Item = (Opt, T)>) -> Result<Self> {
        let mut options = Self::default();
        for (option, text) in given {
            let is_accepted = options.try_set(option, text.as_ref());
            if !is_accepted {
                return Err(bad_value(option, text.as_ref()));
            }
        }
        for (option, opposite) in [(Opt::Count, Opt::NoCount), (Opt::Mixed, Opt::NoMixed)] {
            if options.has(option) && options.has(opposite) {
                let error = Error::new(Cause::Contradiction).at(Place::Option(option));
                return Err(error.with(Advice::LeaveOut(vec![opposite])));
            }
        }
        options.request()?.validate()?;
        Ok(options)
    }

    /// From an object with a field for each option of `job` that was given.
    pub fn from_json(job: Job, fields: &Map<String, Value>) -> Result<Self> {
        let mut given = Vec::new();
        for (name, value) in fields {
            let option = job.options().find(|option| option.definition().name == name);
            let option = option.ok_or_else(|| Cause::UnknownOption(name.clone()))?;
            match (option.definition().takes, value) {
                (_, Value::Null) => {}
                (Takes::Orders | Takes::Rules | Takes::Settings, Value::Array(items))
                    if items.iter().all(Value::is_string) =>
                {
                    for text in items.iter().filter_map(Value::as_str) {
                        given.push((option, text.to_owned()));
                    }
                }
                (
                    Takes::Text | Takes::Written(_) | Takes::OneOf(_) | Takes::Whole,
                    Value::String(text),
                ) => {
                    given.push((option, text.clone()));
                }
                (Takes::Nothing, Value::Bool(_))
                | (Takes::Whole | Takes::Seconds, Value::Number(_)) => {
                    given.push((option, value.to_string()));
                }
                _ => return Err(bad_value(option, &value.to_string())),
            }
        }
        Self::from_text(given)
    }

    /// The object that [`Self::from_json`] reads as these settings.
    pub fn to_json(settings: &[Setting]) -> Value {
        let mut fields = Map::new();
        for Setting { option, value } in settings {
            let Definition { name, takes, .. } = option.definition();
            let field = fields.entry(name).or_insert(Value::Array(Vec::new()));
            match (takes, value, field) {
                (
                    Takes::Orders | Takes::Rules | Takes::Settings,
                    Some(text),
                    Value::Array(items),
                ) => {
                    items.push(text.as_str().into());
                }
                (Takes::Whole | Takes::Seconds, Some(text), field) => {
                    *field = text.parse().unwrap_or_default();
                }
                (_, Some(text), field) => *field = text.as_str().into(),
                (_, None, field) => *field = true.into(),
            }
        }
        fields.into()
    }

    /// The table that was given outright.
    pub fn given_table(&self) -> Result<Table> {
        let spec = self.table.as_deref().ok_or(Cause::MissingOption);
        let spec = spec.map_err(at(Place::Option(Opt::Table)))?;
        spec.parse::<Table>().map_err(at(Place::Option(Opt::Table)))
    }

    /// What the planner is asked. Odds, charts and forecasts take the same request.
    pub(super) fn request(&self) -> Result<Request> {
        let mut request = Request::default()
            .any_order(self.any_order)
            .even(self.even)
            .free_order(self.free_order);
        if let Some(cards) = self.max_height {
            request = request.max_height(cards);
        }
        if let Some(piles) = self.piles {
            request = request.piles(piles);
        }
        if let Some(rounds) = self.rounds {
            request = request.rounds(rounds);
        }
        if let Some(kind) = self.kind {
            request = request.kind(kind);
        }
        if let Some(queues) = self.max_queues {
            request = request.max_queues(queues);
        }
        if let Some(stacks) = self.max_stacks {
            request = request.max_stacks(stacks);
        }
        if self.table.is_some() {
            request = request.table(self.given_table()?);
        }
        Ok(request)
    }

    pub(super) fn split_request(&self) -> SplitRequest {
        let mut request = SplitRequest::default().mixed(!self.no_mixed);
        if let Some(piles) = self.piles {
            request = request.piles(piles);
        }
        if let Some(hand) = self.hand {
            request = request.hand(hand);
        }
        request
    }

    pub(super) fn sampling(&self) -> Sampling {
        let mut sampling = Sampling::default();
        if let Some(samples) = self.samples {
            sampling = sampling.samples(samples);
        }
        if let Some(seed) = &self.seed {
            sampling = sampling.seed(seed);
        }
        sampling
    }

    /// `budget` with the time limit of these options, if they have one.
    pub(super) fn limit(&self, budget: Budget) -> Budget {
        let Some(seconds) = self.time_limit else { return budget };
        // A user asks for no limit with 0. A time too long to hold is no limit either.
        let limit = if seconds > 0.0 { Duration::try_from_secs_f64(seconds).ok() } else { None };
        budget.time_limit(limit)
    }

    /// Whether this many piles are too few for the cards, at the height allowed.
    pub(super) fn is_overfull(&self, cards: usize, piles: usize) -> bool {
        self.max_height.is_some_and(|height| piles.saturating_mul(height) < cards)
    }

    /// Which options were given that say what piles and rounds to deal on.
    pub(super) fn about_the_table(&self) -> Vec<Opt> {
        let given = [
            self.piles.map(|_| Opt::Piles),
            self.rounds.map(|_| Opt::Rounds),
            self.kind.map(|_| Opt::Kind),
            self.max_height.map(|_| Opt::MaxHeight),
            self.even.then_some(Opt::Even),
        ];
        given.into_iter().flatten().chain(self.special()).collect()
    }

    /// Which of `table`, `max_queues` and `max_stacks` were given. With any of them, a table is no
    /// longer just a number of piles of one kind.
    pub(super) fn special(&self) -> Vec<Opt> {
        let given = [
            self.table.as_ref().map(|_| Opt::Table),
            self.max_queues.map(|_| Opt::MaxQueues),
            self.max_stacks.map(|_| Opt::MaxStacks),
        ];
        given.into_iter().flatten().collect()
    }
}

fn bad_value(option: Opt, found: &str) -> Error {
    let cause = Cause::BadValue { takes: option.definition().takes, found: found.to_owned() };
    Error::new(cause).at(Place::Option(option))
}
