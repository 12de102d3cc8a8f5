//! The forms of output, and which of them a file's name asks for.

use std::path::Path;

use crate::message::{Advice, Cause, Note, Place, Remark, Result};
use crate::options::Takes;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Csv,
    Tableau,
    Svg,
    Html,
}

impl Format {
    const ALL: [Self; 6] =
        [Self::Text, Self::Json, Self::Csv, Self::Tableau, Self::Svg, Self::Html];
    pub const NAMES: [&str; 6] = ["text", "json", "csv", "tableau", "svg", "html"];

    pub(super) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn named(name: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|format| format.name() == name);
        let takes = Takes::OneOf(&Self::NAMES);
        found.ok_or_else(|| Cause::BadValue { takes, found: name.to_owned() }.into())
    }

    /// The form that the extension of `path` names, or else `fallback`. An extension that names
    /// none gets a note, since whatever opens the file would expect something else.
    pub fn for_path(path: &Path, fallback: Self) -> (Self, Option<Note>) {
        let Some(extension) = path.extension() else { return (fallback, None) };
        let extension = extension.to_string_lossy().to_lowercase();
        let name = match extension.as_str() {
            "txt" => "text",
            "htm" => "html",
            name => name,
        };
        if let Ok(format) = Self::named(name) {
            return (format, None);
        }
        let advice = match name {
            "pdf" => {
                "For a PDF, print the html form of a plan, or the svg form of odds, from a browser"
            }
            "xlsx" | "xls" | "ods" => "For a spreadsheet, end the name in .csv",
            _ => "The name can end in .txt, .json, .csv, .svg or .html",
        };
        let extension = format!(".{extension}");
        let note = Note::new(Remark::UnknownExtension { extension, form: fallback.name() })
            .at(Place::File(path.display().to_string()))
            .with(Advice::Plain(advice));
        (fallback, Some(note))
    }
}
