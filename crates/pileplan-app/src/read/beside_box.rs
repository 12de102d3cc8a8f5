//! The list that goes with a box: the cards to pull from it, or the new ones to file in it.
//!
//! The options for reading are the box's. This list has its own, each inside the option `list_option`.

use std::cmp::Reverse;
use std::mem::discriminant;

use super::inputs::{Inputs, Opened};
use super::listing::Purpose;
use super::order::column::Column;
use super::order::rule::{Reading, Rule};
use super::order::spec::{self, Spec};
use super::ranked_deck::Cards;
use super::recipe::{Key, Recipe, names_of};
use super::source::Source;
use super::stock::{Keep, Part, Stock, has_only_digits};
use super::suggest::as_form;
use super::suggest::headings::{Role, bare};
use super::target::Wildcards;
use crate::cards::words::has_word;
use crate::message::{Advice, Cause, Choice, Error, Place, Result, Setting, Side};
use crate::options::{Form, Group, Job, ListOption, ListedOrder, Opt, Options, Takes};

/// No set's code has more characters. A name as short, such as Base, has letters of both cases.
const LONGEST_CODE: usize = 6;

/// How one line of words may be meant, the likeliest first.
const FORMS_OF_A_LINE: [Form; 3] = [Form::DeckList, Form::Lines, Form::List];

/// The cards that are wanted from the box. Where only the form of the list is in doubt, the reading that
/// fits the box best, by `found`, is the right one.
pub(crate) fn wanted(
    source: &Source,
    in_box: &Stock,
    options: &Options,
    found: impl Fn(&Stock) -> usize,
) -> Result<Stock> {
    let by = |by: String| {
        let (opened, own) = open(source.clone(), &[Setting::to(Opt::By, by)], options)?;
        let read = |own: &Options| Stock::new(&opened, settle(&opened, own, in_box)?, Keep::Parts);
        let as_read = read(&own);
        let is_form = |setting: &Setting| matches!(setting.option, Opt::ReadAs | Opt::Separator);
        let forms: Vec<Choice> = match &as_read {
            Ok(list) if may_be_one_name(list, &opened, &own) => FORMS_OF_A_LINE.map(as_form).into(),
            Err(question)
                if question.answers.iter().flat_map(|answer| &answer.settings).all(is_form) =>
            {
                question.answers.clone()
            }
            _ => Vec::new(),
        };
        let lists = forms.iter().filter_map(|form| read(&own.with(&form.settings)).ok());
        let mut readings: Vec<(usize, Stock)> = lists.map(|list| (found(&list), list)).collect();
        readings.sort_by_key(|&(rows, _)| Reverse(rows));
        let is_tie = readings.get(1).map_or(0, |&(rows, _)| rows)
            == readings.first().map_or(0, |&(rows, _)| rows);
        match readings.into_iter().next() {
            Some((_, best)) if !is_tie || as_read.is_ok() => Ok(best),
            _ => as_read,
        }
    };
    // A list with no such column may still have the box's own: that of its names, or those that it is sorted by.
    let mut list = by("name:text".to_owned());
    for columns in in_box
        .name_of(Part::Name)
        .map(|name| format!("{name}:text"))
        .into_iter()
        .chain([spec::joined(&specs(in_box))])
    {
        if list.as_ref().is_err_and(|error| matches!(*error.cause, Cause::Wish(_))) {
            list = by(columns).or(list);
        }
    }
    list.map_err(|error| about_the_list(error, options))
}

/// The new cards, and the same for their split. Both they and the box are made to sort alike.
pub(crate) fn new_cards(
    source: Source,
    in_box: &mut Stock,
    options: &Options,
) -> Result<(Stock, Cards)> {
    let mut settings = vec![Setting::to(Opt::By, spec::joined(&specs(in_box)))];
    for (spec, column) in specs(in_box).into_iter().zip(&in_box.listing.rows.columns) {
        if let Reading::Listed(values) = &column.rule.reading {
            settings.push(Setting::to(
                Opt::Order,
                ListedOrder { column: spec.name, values: values.clone() },
            ));
        }
    }
    settings.extend(options.locale.iter().map(|tag| Setting::to(Opt::Locale, tag)));
    let read = || {
        let (opened, own) = open(source, &settings, options)?;
        let mut new = Stock::new(&opened, settle(&opened, &own, in_box)?, Keep::All)?;
        if may_be_one_name(&new, &opened, &own) && in_box.listing.recipe.form != Form::List {
            let answers = FORMS_OF_A_LINE.map(as_form);
            return Err(Error::question("How is this line meant?", answers).at(opened.place));
        }
        let (old_columns, new_columns) =
            (&mut in_box.listing.rows.columns, &mut new.listing.rows.columns);
        if old_columns.len() != new_columns.len() {
            return Err(Error::new(Cause::Contradiction).at(Place::Option(Opt::By)));
        }
        for (old, new) in old_columns.iter_mut().zip(new_columns) {
            if options.list_option.iter().all(|given| given.name != "by") {
                let advice = Advice::using(
                    "To file them all the same, or by another column",
                    [settings[0].clone()],
                );
                check_sets(old, new)
                    .map_err(|cause| Error::new(cause).at(opened.place.clone()).with(advice))?;
            }
            sort_alike(old, new)?;
        }
        let cards = new.listing.clone().rank(Purpose::Split).map_err(|error| match *error.cause {
            Cause::BlankKey(_) => error.with(Advice::Plain(
                "The box is sorted by it, so the new cards need it too. A deck list gives a set and a number as 2 Shock (M21) 159",
            )),
            _ => error,
        })?;
        Ok((new, cards))
    };
    read().map_err(|error| about_the_list(error, options))
}

/// A deck to sort has several cards, so the line `Lightning Bolt` is read as two. This list may have just one.
fn may_be_one_name(list: &Stock, opened: &Opened, own: &Options) -> bool {
    let is_bare = |text: &str| !text.trim_start().starts_with(['[', '(']) && has_word(text);
    let has_words = list.listing.recipe.form == Form::List && list.len() > 1;
    has_words
        && own.read_as.is_none()
        && own.separator.is_none()
        && opened.content.text().is_some_and(is_bare)
}

/// The box's sort columns, as another file would call them. Another app has other headings, so a
/// column goes by its role where that is the very same column in the box.
fn specs(in_box: &Stock) -> Vec<Spec> {
    let Recipe { keys, found, .. } = &*in_box.listing.recipe;
    let headings: Vec<String> =
        found.every_column.iter().map(|column| bare(&column.heading)).collect();
    let spec = |Key { column, rule }: &Key| {
        let role = Role::of(&column.heading).filter(|role| role.find(&headings) == [column.index]);
        let name = match role {
            _ if column.heading.is_empty() => "name",
            Some(role) => role.word(),
            None => &column.name,
        };
        // Each file has its own way to write numbers and dates.
        let reading =
            Some(rule.reading.clone()).filter(|reading| reading.other_convention().is_none());
        Spec { name: name.to_owned(), descending: rule.descending, reading, wants_usual: false }
    };
    keys.iter().map(spec).collect()
}

/// With `settings`, and then the list's own options.
fn open(source: Source, settings: &[Setting], options: &Options) -> Result<(Opened, Options)> {
    let mut own = Options::default().with(settings);
    for ListOption { name, value } in &options.list_option {
        let is_for_reading =
            |option: &Opt| option.definition().group == Group::Input && *option != Opt::ListOption;
        let option = Job::Pull
            .options()
            .filter(is_for_reading)
            .find(|option| option.definition().name == name);
        if !option.is_some_and(|option| own.try_set(option, value.as_deref().unwrap_or("true"))) {
            let found = value.as_ref().map_or(name.clone(), |value| format!("{name}={value}"));
            return Err(Error::new(Cause::BadValue { takes: Takes::Settings, found })
                .at(Place::Option(Opt::ListOption)));
        }
    }
    Inputs::Deck(source).open(&own, Wildcards::Refused)
}

/// A column that is the quantity in the box is that in the list too.
fn settle(opened: &Opened, own: &Options, in_box: &Stock) -> Result<Recipe> {
    let count = &in_box.listing.recipe.count;
    let has_headings = !count.is_empty() && count.iter().all(|column| column.name.len() > 1);
    let as_in_box = (has_headings && own.count.is_none() && !own.no_count)
        .then(|| opened.settle(&own.with(&[Setting::to(Opt::Count, names_of(count))])));
    match as_in_box {
        Some(Ok(recipe)) if recipe.form == in_box.listing.recipe.form => Ok(recipe),
        _ => opened.settle(own),
    }
}

/// One app's "Edition" has codes, and another's names. Filed by the wrong one, every card would be lost.
fn check_sets(old: &Column, new: &Column) -> std::result::Result<(), Cause> {
    let is_code = |cell: &str| {
        let has_one_case = !cell.contains(char::is_lowercase) || !cell.contains(char::is_uppercase);
        cell.len() <= LONGEST_CODE && has_one_case
    };
    let first = |column: &Column, are_codes| {
        column
            .cells
            .iter()
            .find(|cell| !cell.is_empty() && is_code(cell) == are_codes)
            .map(str::to_owned)
    };
    if Role::of(&old.name) != Some(Role::Set) {
        return Ok(());
    }
    // The list has one sort, of which the box has none.
    for (are_codes, [box_has, list_has]) in
        [(true, ["names", "codes"]), (false, ["codes", "names"])]
    {
        if let (Some(in_list), None, Some(in_box)) =
            (first(new, are_codes), first(old, are_codes), first(old, !are_codes))
            && first(new, !are_codes).is_none()
        {
            return Err(Cause::SetsDiffer { box_has, list_has, examples: [in_box, in_list] });
        }
    }
    Ok(())
}

fn sort_alike(old: &mut Column, new: &mut Column) -> Result<()> {
    if discriminant(&old.rule.reading) == discriminant(&new.rule.reading) {
        return Ok(());
    }
    // Whole numbers are in the same order as text, which also has a place for a new 12a.
    if matches!(old.rule.reading, Reading::Amounts(_)) && has_only_digits(old) {
        old.rule = Rule::new(Reading::Text, old.rule.descending, &old.rule.alphabet)?;
    }
    new.rule = old.rule.clone();
    Ok(())
}

/// `error`, with each option that it names put inside `list_option`.
fn about_the_list(mut error: Error, options: &Options) -> Error {
    let inside = |name: &str, value: Option<&String>| {
        let name = name.replace('_', "-");
        Setting::to(Opt::ListOption, value.map_or(name.clone(), |value| format!("{name}={value}")))
    };
    let moved =
        |setting: &Setting| inside(setting.option.definition().name, setting.value.as_ref());
    for answer in &mut error.answers {
        // A keyword or a field holds all the values of its option, so an answer repeats the earlier ones.
        let given =
            options.list_option.iter().map(|given| inside(&given.name, given.value.as_ref()));
        answer.settings = given.chain(answer.settings.iter().map(moved)).collect();
    }
    error.advice.retain(|advice| matches!(advice, Advice::Use { .. } | Advice::Plain(_)));
    for advice in &mut error.advice {
        if let Advice::Use { settings, .. } = advice {
            *settings = settings.iter().map(moved).collect();
        }
    }
    error
        .places
        .retain(|place| !matches!(place, Place::Option(option) if *option != Opt::ListOption));
    for place in &mut error.places {
        if let Place::Cards(side, _) = place {
            *side = Side::Target;
        }
    }
    error
}
