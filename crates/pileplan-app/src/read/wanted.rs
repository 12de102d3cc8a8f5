//! Reads a wanted order beside its deck.
//!
//! The options about rows are the deck's, so the user could not answer a question about this list. But
//! it must hold the deck's cards, and that settles nearly every doubt.

use super::ask::Trial;
use super::decode::Decoded;
use super::listing::{Listing, Matched};
use super::recipe::Recipe;
use super::source::Content;
use super::suggest::suggest;
use super::target::{self, Wildcards};
use super::wildcards::{BETWEEN_ITEMS, Signs};
use crate::message::{Advice, Cause, Error, Place, Result, Setting, Side, at};
use crate::options::{Form, Opt, Options};

/// The `options` are the deck's, but for `sheet`.
pub(super) fn read(
    deck: &Listing,
    place: &Place,
    content: &Content,
    options: &Options,
    wildcards: Wildcards,
) -> Result<Matched> {
    let signs = Signs::beside(&deck.rows);
    let mut options = Options {
        read_as: options.to_read_as,
        header: None,
        rows: None,
        order: Vec::new(),
        ..options.clone()
    };
    let rewritten = with_signs_written_out(content, &signs, &mut options);
    let content = rewritten.as_ref().unwrap_or(content);
    // A line that holds just a wildcard says nothing about the form of the others.
    let text = content.text().filter(|text| signs.are_in(text));
    let blanked = text.map(|text| Content::Text(Decoded::typed(signs.without_their_lines(text))));
    let without_signs = blanked.as_ref().unwrap_or(content);

    let matched = |mut recipe: Recipe| {
        let has_columns = recipe.has_columns();
        recipe.positions &= !has_columns;
        let mut target =
            Listing::new(place, if has_columns { without_signs } else { content }, recipe.into())?;
        match text {
            Some(text) if has_columns => signs.add_by_lines(text, &mut target.rows),
            _ => signs.take_from(&mut target.rows),
        }
        if target.rows.cards() == 0 {
            return Err(Error::new(Cause::OnlyWildcards).at(place.clone()));
        }
        Ok(Matched { deck: target::deck(&deck.rows, &mut target.rows, wildcards)?, target })
    };
    let attempt = |options: &Options| {
        let trial = Trial {
            side: Side::Target,
            suggest: &|options| suggest(without_signs, options).map_err(at(place.clone())),
            finish: &|recipe| deck.clone().match_with(matched(recipe)?),
            tries: 0.into(),
        };
        matched(trial.settle(options)?)
    };
    // Another export needs the deck's options about columns, and a plain list needs none of them.
    let outcome = attempt(&options).or_else(|fault| {
        let plain = attempt(&Options {
            by: options.by.clone(),
            sheet: options.sheet.clone(),
            read_as: options.read_as,
            positions: options.positions,
            locale: options.locale.clone(),
            separator: options.separator.filter(|_| rewritten.is_some()),
            ..Options::default()
        });
        plain.map_err(|other| if fault.side().is_none() { fault } else { other })
    });
    outcome.map_err(|error| about_the_target(error, deck.recipe.sheet.is_none()))
}

/// If `content` is playing cards or numbers among `signs`: those as a list, which `options` then name.
pub(super) fn with_signs_written_out(
    content: &Content,
    signs: &Signs,
    options: &mut Options,
) -> Option<Content> {
    let text = content.text().filter(|text| signs.are_in(text))?;
    let list = signs
        .written_out(text)
        .filter(|_| matches!(options.read_as, None | Some(Form::PlayingCards)))?;
    *options = options.with(&[
        Setting::to(Opt::ReadAs, Form::List.name()),
        Setting::to(Opt::Separator, BETWEEN_ITEMS),
    ]);
    Some(Content::Text(Decoded::typed(list)))
}

/// With the option `to_read_as` in place of `read_as`, and no answer that an option cannot give.
fn about_the_target(mut error: Error, is_sheet_free: bool) -> Error {
    let retarget = |setting: &mut Setting| {
        if setting.option == Opt::ReadAs {
            setting.option = Opt::ToReadAs;
        }
    };
    for advice in &mut error.advice {
        if let Advice::Use { settings, .. } = advice {
            settings.iter_mut().for_each(retarget);
        }
    }
    let mut settings = error.answers.iter_mut().flat_map(|answer| &mut answer.settings);
    if !settings.all(|setting| {
        retarget(setting);
        setting.option == Opt::ToReadAs || (setting.option == Opt::Sheet && is_sheet_free)
    }) {
        error.answers.clear();
        return error.with(Advice::Plain(
            "Give the wanted order in a file of its own, with nothing but cards in it",
        ));
    }
    error
}
