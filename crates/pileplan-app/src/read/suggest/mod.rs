//! Suggests how to read a list. Every guess about input is in this folder, and nothing else is.
//!
//! Ask of each rule whether it can be wrong on an ordinary file. If it cannot, it is applied. If it can,
//! it returns a question, and need not be clever: it only picks which answer comes first. Each answer
//! is options, and an option that is given is never doubted.

mod apps;
mod columns;
mod count;
mod deck_lines;
mod deck_list;
mod form;
pub(super) mod headings;
mod keys;
mod lines;
mod owned;
mod rows;
mod stack;
mod top;
mod values;
mod verdicts;

use std::ops::ControlFlow::Continue;

use pileplan::words::quote;

use self::columns::Columns;
use self::headings::{Role, columns_headed, mentions};
use self::keys::Keys;
pub(super) use self::keys::without_list;
use self::rows::Survey;
use self::top::Top;
use self::verdicts::Verdicts;
use super::apply::{self, Page, copies, fits_filters};
use super::forms::deck_list::{DeckList, HEADINGS, normalized};
use super::forms::{deck_xml, list, playing_cards};
use super::grid::cells::{Grid, Row, Sheet};
use super::recipe::Recipe;
use super::source::Content;
use crate::cards::words::{has_only_whole_numbers, words};
use crate::message::{Advice, Cause, Choice, Error, Place, Result, Setting};
use crate::options::{Form, Header, Opt, Options, Separator};

/// The recipe for `content` with these `options`, or the first question about it.
pub(super) fn suggest(content: &Content, options: &Options) -> Result<Recipe> {
    let sheet = match content {
        Content::Workbook(sheets) if options.sheet.is_none() => sheet(sheets, options)?,
        _ => options.sheet.as_deref(),
    };
    let page = Page::of(content, sheet)?;
    let mut recipe = Recipe { positions: options.positions, ..Recipe::of(Form::Spreadsheet) };
    if let Page::Sheet(sheet) = page {
        recipe.sheet = Some(sheet.name.clone());
    }
    if let Some(rows) = &options.rows {
        recipe.rows = rows.clone();
    }
    of_page(page, &mut recipe, options)?;
    Ok(recipe)
}

/// The one visible sheet that is in use, or that has the columns.
fn sheet<'a>(sheets: &'a [Sheet], options: &Options) -> Result<Option<&'a str>> {
    let merit = |sheet: &Sheet| {
        let top = Top::of(Page::Sheet(sheet), options);
        (top.rows.len() > 1).then_some((top.is_named, top.known > 1))
    };
    let mut in_use: Vec<&Sheet> =
        sheets.iter().filter(|sheet| !sheet.hidden && sheet.rows().next().is_some()).collect();
    let best =
        in_use.iter().filter_map(|sheet| merit(sheet)).max().filter(|&best| best != (false, false));
    in_use.retain(|sheet| {
        best.is_none_or(|(is_named, _)| {
            merit(sheet).is_some_and(|own| if is_named { own.0 } else { own.1 })
        })
    });
    if in_use.len() <= 1 {
        return Ok(in_use.first().map(|sheet| sheet.name.as_str()));
    }
    let answer =
        |sheet: &&Sheet| Choice::new(quote(&sheet.name), [Setting::to(Opt::Sheet, &sheet.name)]);
    Err(Error::question(
        "Which sheet are the cards on?",
        in_use.iter().map(answer).collect::<Vec<_>>(),
    ))
}

fn of_page(page: Page, recipe: &mut Recipe, options: &Options) -> Result<()> {
    let top = Top::of(page, options);
    let is_deck_file = matches!(page, Page::Text(text) if form::is_deck_file(text));
    if options.read_as.is_none() && options.separator.is_none() && top.is_lined_up() {
        let advice = Advice::Plain("Save it as CSV, or put tabs between the columns");
        return Err(Error::new(Cause::Foreign("a table lined up with spaces")).with(advice));
    }
    let has_header = match options.header {
        Some(Header(row)) => row.is_some() || top.is_grid(),
        None => top.is_marked() && (top.rows.len() > 1 || top.has_more) && !is_deck_file,
    };
    if has_header && stack::suggest(&top, recipe, options)? {
        return of_list(page, recipe, options, stack::verdicts(&top));
    }
    if options.read_as.map_or(has_header, |form| form == Form::Spreadsheet) {
        return of_spreadsheet(page, &top, recipe, options);
    }
    let text = &page.text()?;
    if text.trim().is_empty() {
        return Err(Cause::NoCards.into());
    }
    (recipe.form, recipe.separator) = match options.read_as {
        Some(Form::List) if recipe.sheet.is_some() => (Form::List, Some(Separator(b'\t'))),
        Some(form) => (form, options.separator),
        None if is_deck_file => (Form::DeckList, None),
        None => form::of(&list::only_rows(text, &recipe.rows), &top, options)?,
    };
    match recipe.form {
        Form::Spreadsheet => of_spreadsheet(page, &top, recipe, options),
        Form::DeckList => of_deck_list(page, text, recipe, options),
        Form::PlayingCards if options.read_as.is_none() && stack::is_block(page, text) => {
            Err(Error::new(Cause::BlockOfCards)
                .with(Advice::using("If they run across", form::as_form(recipe.form).settings)))
        }
        form => {
            recipe.found.has_positions =
                form == Form::PlayingCards && playing_cards::positions(text).is_some();
            recipe.header = options.header.and_then(|Header(row)| row);
            of_list(page, recipe, options, lines::verdicts(text, form, options))
        }
    }
}

/// Gives `recipe` its lines, by these `verdicts`.
fn settle_lines(
    mut verdicts: Verdicts,
    page: Page,
    recipe: &mut Recipe,
    options: &Options,
) -> Result<()> {
    if let Page::Sheet(sheet) = page {
        verdicts.doubt_hidden(sheet);
    }
    let is_form_open = options.read_as.is_none()
        && recipe.form != Form::Lines
        && recipe.header.is_none()
        && verdicts.doubt_the_form();
    let mut resting_on = form::as_form(recipe.form).settings;
    resting_on.extend(recipe.separator.map(|separator| Setting::to(Opt::Separator, separator)));
    verdicts.settle(recipe, options, &resting_on).map_err(|mut question| {
        question.answers.extend(is_form_open.then(|| form::as_form(Form::Lines)));
        question
    })
}

fn of_list(page: Page, recipe: &mut Recipe, options: &Options, verdicts: Verdicts) -> Result<()> {
    if let Some(option) =
        [Opt::Count, Opt::BlankCount, Opt::Where].into_iter().find(|&option| options.has(option))
    {
        return Err(Error::new(Cause::ColumnsOfAList)
            .at(Place::Option(option))
            .with(Advice::LeaveOut(vec![option])));
    }
    settle_lines(verdicts, page, recipe, options)?;
    let mut keys = Keys::new(&Columns::of_list(), options, Some("A"))?;
    let is_plain = recipe.form == Form::List && recipe.rows.is_all() && recipe.separator.is_none();
    let page = match page {
        // Among whole numbers, the first shows how all of them are read.
        Page::Text(text) if is_plain && has_only_whole_numbers(text) => {
            Page::Text(words(text).next().unwrap_or(text))
        }
        page => page,
    };
    let items = apply::items(page, recipe).map_err(|error| match recipe.form {
        Form::PlayingCards if options.read_as.is_none() => {
            let forms = [Form::List, Form::Lines, Form::DeckList]
                .map(|form| Setting::to(Opt::ReadAs, form.name()));
            error.with(Advice::using("If these are not playing cards", forms))
        }
        _ => error,
    })?;
    for item in items.iter() {
        if !keys.wants_more() {
            break;
        }
        keys.see(&Row::of(0, &[item]));
    }
    keys.settle(recipe)
}

fn of_deck_list(page: Page, text: &str, recipe: &mut Recipe, options: &Options) -> Result<()> {
    let text = &normalized(text);
    let style = deck_list::style(text);
    recipe.found.style = style;
    if !deck_xml::is_xml(text) {
        settle_lines(deck_lines::verdicts(text, style), page, recipe, options)?;
    }
    let rows = recipe.rows.clone();
    let grid = DeckList::new(text, style, &rows);
    let columns = Columns::new(&HEADINGS, &[]);
    recipe.found.name = columns.with_role(Role::Name);
    if !options.no_count {
        recipe.count =
            columns.find_each(options.count.as_deref().unwrap_or("quantity"), Opt::Count)?;
        recipe.blank_count = options.blank_count.or(Some(1));
    }
    let mut keys = Keys::new(&columns, options, Some(deck_list::default_keys(&grid)?))?;
    each_card(&grid, recipe, |row| keys.see(row))?;
    settle_keys(&grid, keys, recipe)
}

fn of_spreadsheet(page: Page, top: &Top, recipe: &mut Recipe, options: &Options) -> Result<()> {
    let grid = &*page.grid(top.separator);
    recipe.separator = top.separator;
    recipe.header = top.header(options).map_err(|mut question| {
        let is_form_open =
            question.is_question() && options.read_as.is_none() && options.by.is_none();
        question.answers.extend(
            [Form::Lines, Form::List].into_iter().filter(|_| is_form_open).map(form::as_form),
        );
        question
    })?;
    let columns = match (recipe.header, top.split()) {
        (Some(_), Some((_, []))) | (_, None) => {
            grid.each_row(&mut |_| Ok(Continue(())))?;
            return Err(if top.rows.is_empty() { Cause::NoCards } else { Cause::OnlyHeader }.into());
        }
        (Some(_), Some((header, body))) => {
            recipe.found.width = header.csv_width;
            Columns::new(&header.cells, body)
        }
        (None, _) => Columns::new(&[""; 0], &top.rows),
    };
    if let (Some(row), None, true) = (recipe.header, options.header, columns.repeats()) {
        let advice = Advice::using(
            "To read only the columns that you name",
            [Setting::to(Opt::Header, row)],
        );
        return Err(Error::new(Cause::TablesSideBySide).at(Place::Row(row)).with(advice));
    }
    let app = columns.app();
    recipe.found.app = app.map(|app| app.name);
    recipe.found.columns = columns.shown();
    recipe.found.name = columns.with_role(Role::Name);
    recipe.found.language =
        columns_headed("language lang cardlanguage", &columns.bare).first().copied();
    let mut keys = Keys::new(&columns, options, app.map(|_| apps::DEFAULT_KEYS))?;
    recipe.count = count::columns(&columns, &keys.used(), top, options)?;
    recipe.blank_count = options.blank_count;

    let hidden = if let Page::Sheet(sheet) = page { Some(&sheet.hidden_rows) } else { None };
    let mut survey =
        Survey::new(recipe, &columns, &keys.sorted(), owned::Signs::new(&columns, hidden, options));
    let mut first_blank = None;
    grid.each_row(&mut |row| {
        let may_be_card = match &options.rows {
            _ if recipe.header == Some(row.number) => false,
            Some(rows) => {
                survey.see(row);
                rows.contains(row.number)
            }
            None if survey.is_other_header(row) => {
                let rows = Setting::to(Opt::Rows, format!("1-{}", row.number - 1));
                let advice = Advice::using("To read only the first", [rows]);
                return Err(Error::new(Cause::SecondHeader)
                    .at(Place::Row(row.number))
                    .with(advice));
            }
            None => survey.see(row),
        };
        if may_be_card {
            keys.see(row);
            if first_blank.is_none() && copies(row, &recipe.count) == Ok(None) {
                first_blank = Some(row.number);
            }
        }
        Ok(Continue(()))
    })?;
    survey.finish().settle(recipe, options, &[])?;
    if let (Some(row), None) = (first_blank, options.blank_count) {
        let mut answers = [("One card", 1), ("No card", 0)]
            .map(|(label, cards)| Choice::new(label, [Setting::to(Opt::BlankCount, cards)]));
        // A list of a whole set leaves blank what its owner lacks.
        answers
            .rotate_left(usize::from(mentions(&columns.bare[recipe.count[0].index], "have own")));
        let text = format!(
            "What does a blank under {} stand for, as in row {row}?",
            columns.describe(&recipe.count[0])
        );
        return Err(Error::question(text, answers));
    }
    settle_keys(grid, keys, recipe)
}

/// The sort columns are judged on the rows that fit the rules, so those come first.
fn settle_keys(grid: &dyn Grid, mut keys: Keys, recipe: &mut Recipe) -> Result<()> {
    keys.settle_filters(recipe)?;
    if !recipe.filters.is_empty() {
        each_card(grid, recipe, |row| {
            if fits_filters(row, recipe) {
                keys.see_kept(row);
            }
        })?;
    }
    keys.settle(recipe)
}

fn each_card(grid: &dyn Grid, recipe: &Recipe, mut visit: impl FnMut(&Row)) -> Result<()> {
    grid.each_row(&mut |row| {
        if recipe.rows.contains(row.number) && recipe.header != Some(row.number) {
            visit(row);
        }
        Ok(Continue(()))
    })
}
