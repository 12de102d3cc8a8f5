//! A plan or a split in any of its forms.

use std::io::{self, Write};

use super::format::Format;
use super::memory::to_string;
use super::page::Guide;
use super::text::Instructions;
use super::{checklist, csv, tableau, tableau_svg, walk};
use crate::cards::labels::Labels;
use crate::document::split::SplitDocument;
use crate::document::walk::WalkDocument;
use crate::document::{AnyDocument, Document, Purpose};
use crate::files::{plan_file, split_file, walk_file};
use crate::message::{Advice, Cause, Error, Result};

/// What the user can add to a form.
#[derive(Clone, Copy, Default)]
pub struct Extras {
    /// End the instructions with the resulting order, even of a shuffle.
    pub reveal: bool,
    /// Start CSV with a byte-order mark, without which Excel garbles accents.
    pub bom: bool,
}

/// What can be written in several forms.
pub trait Render {
    /// Makes it ready: from here on, only the output can fail.
    fn render(&self, format: Format, extras: Extras) -> Result<Rendering<'_>>;

    /// As a string, unless its names alone are too large to hold.
    fn text(&self, format: Format, extras: Extras) -> Result<String> {
        let rendering = self.render(format, extras)?;
        let names_every_card = format != Format::Text || extras.reveal;
        if let Some(labels) = rendering.labels.filter(|_| names_every_card) {
            labels.check_size()?;
        }
        to_string(|out| rendering.write(out))
    }
}

/// A plan or a split that is ready to be written in one form.
pub struct Rendering<'a> {
    labels: Option<&'a Labels>,
    extras: Extras,
    form: Form<'a>,
}

enum Form<'a> {
    Text(Instructions<'a>),
    Json(&'a Document),
    Csv(&'a Document),
    Tableau(&'a Document),
    Svg(&'a Document),
    Checklist(&'a SplitDocument),
    SplitJson(&'a SplitDocument),
    SplitCsv(&'a SplitDocument),
    WalkText(&'a WalkDocument),
    WalkJson(&'a WalkDocument),
    WalkCsv(&'a WalkDocument),
    Html(Box<Guide>),
}

impl Render for Document {
    fn render(&self, format: Format, extras: Extras) -> Result<Rendering<'_>> {
        extras.check(format)?;
        if self.purpose == Purpose::ShuffleUpTo && !matches!(format, Format::Json | Format::Html) {
            let advice = "Use the html form, which is a guide, or the json form, which the app and \
                          the deal command open. Or count the cards, and shuffle exactly that many";
            return Err(
                Error::new(Cause::UpToWithoutGuide(format.name())).with(Advice::Plain(advice))
            );
        }
        if matches!(format, Format::Tableau | Format::Svg) {
            tableau::check_size(self)?;
        }
        let form = match format {
            Format::Text => Form::Text(Instructions::new(self, extras.reveal)?),
            Format::Json => Form::Json(self),
            Format::Csv => Form::Csv(self),
            Format::Tableau => Form::Tableau(self),
            Format::Svg => Form::Svg(self),
            Format::Html => Form::Html(Box::new(Guide::new(self, extras.reveal)?)),
        };
        Ok(Rendering { labels: Some(&self.cards), extras, form })
    }
}

impl Render for SplitDocument {
    fn render(&self, format: Format, extras: Extras) -> Result<Rendering<'_>> {
        extras.check(format)?;
        // Every other form follows the steps, which must then lead somewhere.
        if format != Format::Json
            && let Some(flaw) = self.flaw()
        {
            return Err(Cause::Flawed(flaw).into());
        }
        let form = match format {
            Format::Text => Form::Checklist(self),
            Format::Json => Form::SplitJson(self),
            Format::Csv => Form::SplitCsv(self),
            Format::Tableau | Format::Svg => return Err(Cause::TableauOfSplit.into()),
            Format::Html => Form::Html(Box::new(Guide::of_split(self, extras.reveal)?)),
        };
        Ok(Rendering { labels: Some(&self.labels), extras, form })
    }
}

impl Render for WalkDocument {
    fn render(&self, format: Format, extras: Extras) -> Result<Rendering<'_>> {
        extras.check(format)?;
        if let Some(flaw) = self.flaw().filter(|_| format != Format::Json) {
            return Err(Cause::Flawed(flaw).into());
        }
        let form = match format {
            Format::Text => Form::WalkText(self),
            Format::Json => Form::WalkJson(self),
            Format::Csv => Form::WalkCsv(self),
            Format::Tableau | Format::Svg => return Err(Cause::TableauOfSplit.into()),
            Format::Html => Form::Html(Box::new(Guide::of_walk(self)?)),
        };
        Ok(Rendering { labels: None, extras, form })
    }
}

impl Render for AnyDocument {
    fn render(&self, format: Format, extras: Extras) -> Result<Rendering<'_>> {
        match self {
            Self::Plan(plan) => plan.render(format, extras),
            Self::Split(split) => split.render(format, extras),
            Self::Walk(walk) => walk.render(format, extras),
        }
    }
}

impl Extras {
    /// Refuses an extra that does not go with `format`.
    fn check(self, format: Format) -> Result<()> {
        if self.bom && format != Format::Csv { Err(Cause::MarkOutsideCsv.into()) } else { Ok(()) }
    }
}

impl Rendering<'_> {
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let Extras { reveal, bom } = self.extras;
        match &self.form {
            Form::Text(instructions) => instructions.write(out),
            Form::Json(plan) => plan_file::write(plan, out),
            Form::Csv(plan) => csv::write(plan, bom, out),
            Form::Tableau(plan) => tableau::write(plan, out),
            Form::Svg(plan) => tableau_svg::write(plan, out),
            Form::Checklist(split) => checklist::write(split, reveal, out),
            Form::SplitJson(split) => split_file::write(split, out),
            Form::SplitCsv(split) => csv::write_split(split, bom, out),
            Form::WalkText(document) => walk::write_text(document, out),
            Form::WalkJson(document) => walk_file::write(document, out),
            Form::WalkCsv(document) => walk::write_csv(document, bom, out),
            Form::Html(guide) => guide.write_page(out),
        }
    }
}
