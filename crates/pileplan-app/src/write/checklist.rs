//! A split as a checklist, for someone holding cards.

use std::io::{self, Write};

use pileplan::words::count;

use super::chart::PAGE_WIDTH;
use super::escape::{plain, width};
use super::text::write_order;
use crate::document::split::SplitDocument;
use crate::script::stages::{Course, Stage};

/// `document` must have no flaw.
pub(super) fn write(
    document: &SplitDocument,
    reveal: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let course = Course::new(document);
    writeln!(out, "{}", document.summary())?;
    if !course.stages.is_empty() {
        writeln!(out)?;
        for line in course.preparation().into_iter().chain(key(&course)) {
            write_wrapped("- ", line.split(' '), " ", out)?;
        }
    }
    for (index, stage) in course.stages.iter().enumerate() {
        let name = course.heap_name(stage).unwrap_or_else(|| "All the cards".to_owned());
        let cards = count(stage.cards, "card");
        let title = format!("{name} (about {cards}), by {}", stage.legend.columns());
        writeln!(out)?;
        write_wrapped(&format!("[ ] {}. ", index + 1), title.split(' '), " ", out)?;
        let labels = (1..).zip(&stage.piles).map(|(number, pile)| match pile.only {
            Some(only) => format!("[{number}] {only} ({})", pile.legend.label),
            None => format!("[{number}] {}", pile.legend.label),
        });
        write_wrapped("      ", labels.chain([clearing(&course, stage)]), "   ", out)?;
    }
    writeln!(out)?;
    for line in course.conclusion() {
        write_wrapped("[ ] ", line.split(' '), " ", out)?;
    }
    if reveal && !document.is_guessed {
        let order: Vec<u32> = document.deck.positions().numbers().map(|place| place - 1).collect();
        write_order(&document.labels, &order, out)?;
    }
    Ok(())
}

/// What the short words in each step mean.
fn key(course: &Course) -> Vec<String> {
    const EACH_STEP: &str =
        "In each step, take the front waiting heap, deal it by the labels, and clear the table.";
    const WAIT: &str = "WAIT: in the order given, put each pile at the front of the waiting box with \
         a slip behind it, even if it is empty.";
    let finish = format!(
        "FINISH: one pile at a time, arrange it in the hand{}, and put it at the back of the \
         finished box.",
        course.by_order()
    );
    if course.most_waiting > 0 {
        vec![EACH_STEP.to_owned(), finish, WAIT.to_owned()]
    } else {
        vec![finish]
    }
}

/// How to clear the table after a step, as "FINISH 1 to 3. WAIT 8 down to 4."
fn clearing(course: &Course, stage: &Stage) -> String {
    let finished = stage.finished;
    let last = stage.piles.len();
    let mut sentences = Vec::new();
    match finished {
        0 => {}
        1 => sentences.push("FINISH 1.".to_owned()),
        _ => sentences.push(format!("FINISH 1 to {finished}.")),
    }
    match last - finished {
        0 => {}
        1 => sentences.push(format!("WAIT {last}.")),
        _ => sentences.push(format!("WAIT {last} down to {}.", finished + 1)),
    }
    match stage.released[..] {
        [] => {}
        [only] => {
            let name = course.full_pile_name(only);
            sentences.push(format!("Then FINISH the front waiting heap ({name})."));
        }
        [.., final_heap] => sentences.push(format!(
            "Then FINISH the front {} waiting heaps (the last is {}).",
            stage.released.len(),
            course.full_pile_name(final_heap)
        )),
    }
    sentences.join(" ")
}

/// As many `items` to a line as fit the page. Later lines are indented as far as `opening` reaches.
fn write_wrapped(
    opening: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
    gap: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let indent = opening.len();
    let mut used = indent;
    write!(out, "{opening}")?;
    for (index, item) in items.enumerate() {
        let item = plain(item.as_ref());
        if index > 0 && used + gap.len() + width(&item) > PAGE_WIDTH {
            write!(out, "\n{:indent$}", "")?;
            used = indent;
        } else if index > 0 {
            write!(out, "{gap}")?;
            used += gap.len();
        }
        write!(out, "{item}")?;
        used += width(&item);
    }
    writeln!(out)
}
