//! Which game's order some rarities are in.

use foldhash::HashSet;

use super::headings::{is_same_column, scale};
use crate::message::{Advice, Error, MachineFault, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::order::rule::Reading;
use crate::read::order::spec::{self, Spec};
use crate::read::order::usual::{ORDERS, Scale, Usual};

/// The orders of a `scale`, or of any, that know the most of these `values`.
pub fn knowing_most(values: &[&str], scale: Option<Scale>) -> Vec<&'static Usual> {
    let orders = ORDERS.iter().filter(|order| scale.is_none_or(|scale| scale == order.scale));
    let known = |order: &Usual| values.iter().filter(|value| order.place(value).is_some()).count();
    let most = orders.clone().map(known).max();
    orders.filter(|order| Some(known(order)) == most).collect()
}

/// As [`knowing_most`], with only the first of those that agree. Common, uncommon and rare are in the
/// same order in several games, so they have no rival.
pub fn rivals(values: &[&str], scale: Option<Scale>) -> Vec<&'static Usual> {
    let mut arrangements = HashSet::default();
    let mut orders = knowing_most(values, scale);
    orders.retain(|order| {
        let places: Vec<Option<u32>> = values.iter().map(|value| order.place(value)).collect();
        let lower = |place: u32| places.iter().flatten().filter(|&&other| other < place).count();
        arrangements.insert(places.iter().map(|place| place.map(lower)).collect::<Vec<_>>())
    });
    orders
}

/// A column of rarities whose game nobody named, and which a machine meets one value at a time.
pub struct OpenGame {
    /// Among the sort columns.
    pub column: usize,
    specs: Vec<Spec>,
    met: HashSet<String>,
    /// One value for each set of places that the games give.
    telling: Vec<String>,
}

impl OpenGame {
    pub fn of(options: &Options) -> Option<Self> {
        let specs: Vec<Spec> = options.by.as_ref()?.split(',').map(Spec::new).collect();
        let column = specs.iter().position(|spec| {
            let is_ordered =
                options.order.iter().any(|order| is_same_column(&order.column, &spec.name));
            scale(&spec.name) == Some(Scale::Rarity) && spec.reading.is_none() && !is_ordered
        })?;
        Some(Self { column, specs, met: HashSet::default(), telling: Vec::new() })
    }

    /// The option `by`, with the game to begin with.
    pub fn by_at_first(&self) -> String {
        self.by(knowing_most(&[], Some(Scale::Rarity))[0])
    }

    fn by(&self, game: &'static Usual) -> String {
        let spec = self.specs[self.column].read_as(Reading::Usual(game));
        spec::joined_with(&self.specs, self.column, &[spec])
    }

    /// The game of all the values so far, if this one tells anything new. After an error nothing has changed.
    pub fn meet(&mut self, value: &str) -> Result<Option<&'static Usual>> {
        if self.met.contains(value) {
            return Ok(None);
        }
        let places = |value: &str| ORDERS.each_ref().map(|order| order.place(value));
        let mut game = None;
        if self.telling.iter().all(|other| places(other) != places(value)) {
            let values: Vec<&str> =
                self.telling.iter().map(String::as_str).chain([value]).collect();
            let rivals = rivals(&values, Some(Scale::Rarity));
            if rivals.len() > 1 {
                let settings = rivals.iter().map(|game| Setting::to(Opt::By, self.by(game)));
                return Err(Error::from(MachineFault::GamesDisagree(value.to_owned()))
                    .with(Advice::using("To name the game", settings.collect::<Vec<_>>())));
            }
            game = rivals.first().copied();
            self.telling.push(value.to_owned());
        }
        self.met.insert(value.to_owned());
        Ok(game)
    }
}
