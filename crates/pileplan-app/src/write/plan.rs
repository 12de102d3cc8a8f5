//! A plan in any of its forms.

use std::io::{self, Write};

use super::format::Format;
use super::memory::to_string;
use super::page::Guide;
use super::text::Instructions;
use super::{csv, tableau};
use crate::document::Document;
use crate::files::plan_file;
use crate::message::{Cause, Result};

/// What the user can add to a form.
#[derive(Clone, Copy, Default)]
pub struct Extras {
    /// End the instructions with the resulting order, even of a shuffle.
    pub reveal: bool,
    /// Start CSV with a byte-order mark, without which Excel garbles accents.
    pub bom: bool,
}

/// A plan that is ready to be written: from here on, only the output can fail.
pub struct Rendering<'a> {
    document: &'a Document,
    form: Form<'a>,
}

enum Form<'a> {
    Text(Instructions<'a>),
    Json,
    Csv { bom: bool },
    Tableau,
    Svg,
    Html(Guide),
}

impl<'a> Rendering<'a> {
    pub fn new(
        document: &'a Document,
        format: Format,
        Extras { reveal, bom }: Extras,
    ) -> Result<Self> {
        if bom && format != Format::Csv {
            return Err(Cause::MarkOutsideCsv.into());
        }
        if matches!(format, Format::Tableau | Format::Svg) {
            tableau::check_size(document)?;
        }
        let form = match format {
            Format::Text => Form::Text(Instructions::new(document, reveal)?),
            Format::Json => Form::Json,
            Format::Csv => Form::Csv { bom },
            Format::Tableau => Form::Tableau,
            Format::Svg => Form::Svg,
            Format::Html => Form::Html(Guide::new(document, reveal)?),
        };
        Ok(Self { document, form })
    }

    /// The plan as a string, unless its names alone are too large to hold.
    pub fn text(document: &'a Document, format: Format, extras: Extras) -> Result<String> {
        if format != Format::Text || extras.reveal {
            document.labels.check_size()?;
        }
        let rendering = Self::new(document, format, extras)?;
        to_string(|out| rendering.write(out))
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.form {
            Form::Text(instructions) => instructions.write(out),
            Form::Json => plan_file::write(self.document, out),
            Form::Csv { bom } => csv::write(self.document, *bom, out),
            Form::Tableau => tableau::text(self.document, out),
            Form::Svg => tableau::svg(self.document, out),
            Form::Html(guide) => guide.write_page(out),
        }
    }
}
