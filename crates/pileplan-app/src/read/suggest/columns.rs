//! Finds the column that the user means.

use pileplan::words::quote;

use super::apps::{APPS, App, DEFAULT_KEYS};
use super::headings::{MAYBE_NUMBER, Role, bare, columns_headed, fold};
use super::top::Kept;
use crate::cards::words::single_spaced;
use crate::message::{Advice, Cause, Choice, Error, Heading, Place, Result, Setting, names};
use crate::options::{Opt, Options};
use crate::read::order::spec::{self, Spec};
use crate::read::recipe::Col;

/// More answers than this are not read through.
const MOST_OFFERED: usize = 8;
/// Enough of a column's values to tell what it holds.
const SAMPLES: usize = 3;
const LETTERS: usize = 26;

pub struct Columns<'a> {
    pub all: Vec<Col>,
    /// Each heading, as [`bare`] leaves it. It is empty where there is none.
    pub bare: Vec<String>,
    folded: Vec<String>,
    /// The first rows below the header.
    pub body: &'a [Kept],
}

impl<'a> Columns<'a> {
    pub fn new(headings: &[impl AsRef<str>], body: &'a [Kept]) -> Self {
        let width = body.iter().map(|row| row.cells.len()).fold(headings.len(), usize::max);
        let heading = |index: usize| headings.get(index).map_or("", AsRef::as_ref);
        let folded: Vec<String> = (0..width).map(|index| fold(heading(index))).collect();
        let column = |index: usize| {
            let text = single_spaced(heading(index));
            let is_unique = || folded.iter().filter(|other| **other == folded[index]).count() == 1;
            let can_be_typed = !text.is_empty()
                && !text.contains([',', ':', '=', '<', '>'])
                && !text.starts_with('-')
                && is_unique();
            let name = if can_be_typed { text.clone() } else { letter(index) };
            Col { index, heading: if text.is_empty() { letter(index) } else { text }, name }
        };
        Self {
            all: (0..width).map(column).collect(),
            bare: (0..width).map(|index| bare(heading(index))).collect(),
            folded,
            body,
        }
    }

    /// The one column of a plain list.
    pub fn of_list() -> Self {
        let all = vec![Col { index: 0, heading: String::new(), name: letter(0) }];
        Self { all, bare: vec![String::new()], folded: vec![String::new()], body: &[] }
    }

    pub fn is_list(&self) -> bool {
        self.all.first().is_some_and(|column| column.heading.is_empty())
    }

    /// The columns that `name` could mean: by their heading, or else their role, or else their letter.
    fn meant_by(&self, name: &str) -> Vec<usize> {
        let folded = fold(name);
        let role = Role::asked_by(name);
        let headed =
            (0..self.all.len()).filter(|&index| !folded.is_empty() && self.folded[index] == folded);
        let ways = [
            headed.collect(),
            role.map(|role| role.find(&self.bare)).unwrap_or_default(),
            if role == Some(Role::Number) {
                columns_headed(MAYBE_NUMBER, &self.bare)
            } else {
                Vec::new()
            },
            (0..self.all.len())
                .filter(|&index| letter(index).eq_ignore_ascii_case(&folded))
                .collect(),
            if self.is_list() && matches!(folded.as_str(), "name" | "card" | "number") {
                vec![0]
            } else {
                Vec::new()
            },
        ];
        ways.into_iter().find(|found| !found.is_empty()).unwrap_or_default()
    }

    /// The column of this name. An error is about `option`.
    pub fn find(&self, name: &str, option: Opt) -> Result<Col> {
        let wanted = name.to_owned();
        let cause = match self.meant_by(name)[..] {
            [only] => return Ok(self.all[only].clone()),
            [] if self.is_list() => Cause::ColumnsOfAList,
            [] => Cause::NoColumn { wanted, columns: self.headings() },
            ref several => {
                let columns = several.iter().map(|&index| self.all[index].name.clone()).collect();
                Cause::SeveralColumns { wanted, columns }
            }
        };
        Err(Error::new(cause).at(Place::Option(option)))
    }

    /// The columns of a list such as `Normal,Foil`. One heading may have a comma in it too.
    pub fn find_each(&self, list: &str, option: Opt) -> Result<Vec<Col>> {
        self.parts(list).into_iter().map(|name| self.find(name.trim(), option)).collect()
    }

    fn parts<'b>(&self, list: &'b str) -> Vec<&'b str> {
        if self.folded.contains(&fold(&Spec::new(list).name)) {
            vec![list]
        } else {
            list.split(',').collect()
        }
    }

    fn headings(&self) -> Vec<String> {
        self.all
            .iter()
            .filter(|column| self.is_in_use(column.index))
            .map(|column| column.heading.clone())
            .collect()
    }

    fn is_in_use(&self, column: usize) -> bool {
        !self.bare[column].is_empty() || self.is_filled(column)
    }

    /// What the first rows have in this column.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.body.iter().map(move |row| row.cell(column))
    }

    /// Whether the first rows, if there are any, have something in this column.
    pub fn is_filled(&self, column: usize) -> bool {
        self.body.is_empty()
            || self.cells(column).any(|text| !text.is_empty() && text != self.all[column].heading)
    }

    /// Whether its headings are the same few, several times over.
    pub fn repeats(&self) -> bool {
        let headings: Vec<&String> = self.folded.iter().filter(|text| !text.is_empty()).collect();
        let period = headings.iter().skip(1).position(|text| *text == headings[0]).map(|at| at + 1);
        period.is_some_and(|period| {
            period > 1 && headings.chunks(period).all(|block| block == &headings[..period])
        })
    }

    pub fn with_role(&self, role: Role) -> Option<usize> {
        role.find(&self.bare).first().copied()
    }

    pub fn app(&self) -> Option<&'static App> {
        APPS.iter().find(|app| app.signs.iter().all(|sign| self.folded.contains(&fold(sign))))
    }

    /// The sort columns that the user named, or else the `default` ones, each with how it was typed.
    pub fn keys(&self, options: &Options, default: Option<&str>) -> Result<Vec<(Col, Spec)>> {
        let in_use: Vec<&Col> =
            self.all.iter().filter(|column| self.is_in_use(column.index)).collect();
        let only = if let [only] = in_use[..] { Some(only.name.as_str()) } else { None };
        let default = default.filter(|keys| self.usable(keys).is_some());
        let Some(by) = options.by.as_deref().or(default).or(only) else {
            let text = format!(
                "Which columns should the cards be sorted by? They are {}.",
                names(&self.headings())
            );
            return Err(Error::wish(text, self.likely_answers()));
        };
        let specs: Vec<Spec> = self.parts(by).into_iter().map(Spec::new).collect();
        let key = |(place, spec): (usize, &Spec)| match self.meant_by(&spec.name)[..] {
            [only] => Ok((self.all[only].clone(), spec.clone())),
            ref meant => Err(self.which_instead(&specs, place, meant)),
        };
        specs.iter().enumerate().map(key).collect()
    }

    /// The columns of `keys`, if they are all there, and not blank.
    fn usable(&self, keys: &str) -> Option<Vec<Col>> {
        self.find_each(keys, Opt::By)
            .ok()
            .filter(|found| found.iter().all(|column| self.is_filled(column.index)))
    }

    /// What most people would sort on: set and number, or else the name, or else the first column.
    fn likely_keys(&self) -> Vec<Col> {
        let first = || {
            self.all.iter().filter(|column| self.is_filled(column.index)).take(1).cloned().collect()
        };
        self.usable(DEFAULT_KEYS).or_else(|| self.usable("name")).unwrap_or_else(first)
    }

    fn likely_answers(&self) -> Vec<Choice> {
        let mut ways = vec![self.likely_keys()];
        for column in self.usable("name").iter().flatten().chain(&self.all) {
            let way = vec![column.clone()];
            if self.is_filled(column.index) && ways.len() < MOST_OFFERED && !ways.contains(&way) {
                ways.push(way);
            }
        }
        let answer = |way: Vec<Col>| {
            let (headings, names): (Vec<String>, Vec<String>) =
                way.into_iter().map(|column| (quote(&column.heading), column.name)).unzip();
            Choice::new(
                format!("By {}", headings.join(", then ")),
                [Setting::to(Opt::By, names.join(","))],
            )
        };
        ways.into_iter().map(answer).collect()
    }

    /// The question for the sort column at `place` among the `specs`, which is none or several of them.
    fn which_instead(&self, specs: &[Spec], place: usize, meant: &[usize]) -> Error {
        let wanted = &specs[place].name;
        if let Some((name, _)) = wanted.rsplit_once(':')
            && !self.meant_by(name).is_empty()
        {
            return Error::new(Cause::UnknownEnding(wanted.clone())).at(Place::Option(Opt::By));
        }
        if self.is_list() {
            let text = format!(
                "There is no column {}: this is a plain list. Sort it by its one value?",
                quote(wanted)
            );
            let by = Spec { name: letter(0), ..specs[place].clone() };
            let error = Error::wish(text, [Choice::new("Yes", [Setting::to(Opt::By, by)])]);
            return error.with(Advice::using(
                "If it does have columns",
                [Setting::of(Opt::Separator), Setting::of(Opt::Header)],
            ));
        }
        let mut offered: Vec<&Col> = meant.iter().map(|&index| &self.all[index]).collect();
        let text = if meant.is_empty() {
            let likeness =
                |column: &Col| strsim::jaro_winkler(&fold(wanted), &self.folded[column.index]);
            offered = self.all.iter().filter(|column| self.is_filled(column.index)).collect();
            offered.sort_by(|one, other| likeness(other).total_cmp(&likeness(one)));
            format!(
                "There is no column {}. Which is meant? The columns are {}.",
                quote(wanted),
                names(&self.headings())
            )
        } else {
            format!("Several columns could be {}. Which is meant?", quote(wanted))
        };
        let answer = |column: &Col| {
            let instead = [Spec { name: column.name.clone(), ..specs[place].clone() }];
            let by = spec::joined_with(specs, place, &instead);
            Choice::new(self.describe(column), [Setting::to(Opt::By, by)])
        };
        Error::wish(text, offered.into_iter().take(MOST_OFFERED).map(answer).collect::<Vec<_>>())
    }

    /// As `"Amount"`, or `column C` if it has no heading, or one that an option cannot give.
    pub fn describe(&self, column: &Col) -> String {
        match (self.folded[column.index].is_empty(), column.name == column.heading) {
            (true, _) => format!("column {}", column.name),
            (false, true) => quote(&column.heading),
            (false, false) => format!("{} in column {}", quote(&column.heading), column.name),
        }
    }

    /// Each column with what is known of it, for someone who has yet to choose among them.
    pub fn shown(&self) -> Vec<Heading> {
        let likely = self.likely_keys();
        let shown = |column: &Col| Heading {
            text: column.heading.clone(),
            name: column.name.clone(),
            samples: self.cells(column.index).take(SAMPLES).map(str::to_owned).collect(),
            usual: Role::of(&column.heading).and_then(Role::scale).is_some(),
            likely: likely.iter().position(|key| key == column),
        };
        self.all.iter().filter(|column| self.is_in_use(column.index)).map(shown).collect()
    }
}

/// As a spreadsheet names a column: A to Z, and then AA.
fn letter(index: usize) -> String {
    let before = if index < LETTERS { String::new() } else { letter(index / LETTERS - 1) };
    format!("{before}{}", char::from(b'A' + (index % LETTERS) as u8))
}
