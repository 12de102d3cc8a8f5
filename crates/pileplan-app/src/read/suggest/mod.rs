//! Suggests how to read a list. Every guess about input is in this folder, and nothing else is.
//!
//! Ask of each rule whether it can be wrong on an ordinary file. If it cannot, it is applied. If it can,
//! it returns a question, and need not be clever: it only picks which answer comes first. Each answer
//! is options, and an option that is given is never doubted.

mod answers;
mod apps;
pub(super) mod bins;
mod columns;
mod count;
mod deck_lines;
mod deck_list;
mod form;
pub(super) mod games;
pub(super) mod headings;
mod keys;
mod lines;
mod owned;
mod rows;
mod sequence;
mod sheets;
mod spreadsheet;
mod stack;
mod top;
mod values;
mod verdicts;

pub(super) use self::answers::as_form;
use self::columns::Columns;
use self::headings::Role;
use self::keys::Keys;
pub(super) use self::keys::without_list;
use self::top::Top;
use self::verdicts::Verdicts;
use super::apply::{self, Page};
use super::forms::deck_list::{DeckList, HEADINGS, normalized};
use super::forms::{deck_xml, list, playing_cards};
use super::grid::cells::Row;
use super::recipe::Recipe;
use super::source::Content;
use crate::cards::words::{has_only_whole_numbers, words};
use crate::message::{Advice, Cause, Error, Place, Result, Setting};
use crate::options::{Form, Header, Opt, Options, Separator};

/// The recipe for `content` with these `options`, or the first question about it.
pub(super) fn suggest(content: &Content, options: &Options) -> Result<Recipe> {
    let mut recipe = Recipe::of(Form::Spreadsheet);
    fill_in(&mut recipe, content, options).map(|()| recipe)
}

/// As [`suggest`]. After a question or an error, `recipe` has what was decided until then.
pub(super) fn fill_in(recipe: &mut Recipe, content: &Content, options: &Options) -> Result<()> {
    let sheet = match content {
        Content::Workbook(sheets) if options.sheet.is_none() => sheets::name(sheets, options)?,
        _ => options.sheet.as_deref(),
    };
    let page = Page::of(content, sheet)?;
    recipe.positions = options.positions;
    if let Page::Sheet(sheet) = page {
        recipe.sheet = Some(sheet.name.clone());
    }
    if let Some(rows) = &options.rows {
        recipe.rows = rows.clone();
    }
    of_page(page, recipe, options)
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
    if has_header && stack::suggest(&top, recipe, options) {
        return of_list(page, recipe, options, stack::verdicts(&top));
    }
    if options.read_as.map_or(has_header, |form| form == Form::Spreadsheet) {
        return spreadsheet::suggest(page, &top, recipe, options);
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
        Form::Spreadsheet => spreadsheet::suggest(page, &top, recipe, options),
        Form::DeckList => of_deck_list(page, text, recipe, options),
        Form::PlayingCards if options.read_as.is_none() && stack::is_block(page, text) => {
            Err(Error::new(Cause::BlockOfCards)
                .with(Advice::using("If they run across", as_form(recipe.form).settings)))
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
    let mut resting_on = as_form(recipe.form).settings;
    resting_on.extend(recipe.separator.map(|separator| Setting::to(Opt::Separator, separator)));
    verdicts.settle(recipe, options, &resting_on).map_err(|mut question| {
        question.answers.extend(is_form_open.then(|| as_form(Form::Lines)));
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
    recipe.found.other_order = sequence::in_lines(text);
    if !deck_xml::is_xml(text) {
        settle_lines(deck_lines::verdicts(text, style), page, recipe, options)?;
    }
    let rows = recipe.rows.clone();
    let grid = DeckList::new(text, style, &rows);
    let columns = Columns::new(&HEADINGS, &[]);
    recipe.found.every_column.clone_from(&columns.all);
    recipe.found.name = columns.with_role(Role::Name);
    if options.count.is_some() || (!options.no_count && deck_list::has_quantities(text, style)) {
        recipe.count =
            columns.find_each(options.count.as_deref().unwrap_or("quantity"), Opt::Count)?;
        recipe.blank_count = options.blank_count.or(Some(1));
    }
    let mut keys = Keys::new(&columns, options, Some(deck_list::default_keys(&grid)?))?;
    apply::each_card(&grid, recipe, |row| keys.see(row))?;
    keys.settle_with_rules(&grid, recipe)
}
