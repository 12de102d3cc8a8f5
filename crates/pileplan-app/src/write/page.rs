//! The guide as one page.

use std::io::{self, Write};

use serde::Serialize;

use super::checklist;
use super::escape::markup;
use super::memory::to_string;
use super::page_sources::{STYLE, joined_modules};
use super::text::Instructions;
use crate::document::Document;
use crate::document::split::SplitDocument;
use crate::message::Result;
use crate::script::Script;

/// What the page's guide is given.
#[derive(Serialize)]
pub struct Guide {
    #[serde(flatten)]
    script: Script,
    /// The plan as text, for printing.
    sheet: String,
}

impl Guide {
    pub fn new(document: &Document, reveal: bool) -> Result<Self> {
        let script = Script::of_plan(document)?;
        let instructions = Instructions::new(document, reveal)?;
        Ok(Self { script, sheet: to_string(|out| instructions.write(out))? })
    }

    pub fn of_split(document: &SplitDocument, reveal: bool) -> Result<Self> {
        let script = Script::of_split(document)?;
        Ok(Self { script, sheet: to_string(|out| checklist::write(document, reveal, out))? })
    }

    /// One self-contained page, which may load nothing.
    pub(super) fn write_page(&self, out: &mut impl Write) -> io::Result<()> {
        write!(
            out,
            "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1, viewport-fit=cover\">\n\
             <meta http-equiv=\"Content-Security-Policy\" \
             content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n\
             <noscript><p>This guide needs JavaScript. The plan: {title}</p></noscript>\n<main id=\"guide\"></main>\n\
             <script type=\"application/json\" id=\"plan\">",
            title = markup(&self.script.summary),
        )?;
        serde_json::to_writer(WithoutTags(out), self)?;
        write!(
            out,
            "</script>\n<script type=\"module\">\n{script}\n\
             mountFile(document.getElementById(\"guide\"), JSON.parse(document.getElementById(\"plan\").textContent));\n\
             </script>\n</body>\n</html>\n",
            script = joined_modules(),
        )
    }
}

/// Passes JSON on with every `<` escaped, so that no text can close the element that holds it.
struct WithoutTags<'a, W>(&'a mut W);

impl<W: Write> Write for WithoutTags<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for (index, part) in bytes.split(|&byte| byte == b'<').enumerate() {
            if index > 0 {
                self.0.write_all(b"\\u003c")?;
            }
            self.0.write_all(part)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
