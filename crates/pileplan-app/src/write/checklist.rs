//! A split as a checklist, for someone holding cards.

use std::io::{self, Write};

use pileplan::words::count;

use super::chart::PAGE;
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
        let name = course.heap_name(stage);
        let name = if name.is_empty() { "All the cards" } else { &name };
        let (cards, column) = (count(stage.cards, "card"), &stage.legend.column);
        let title = format!("{name} (about {cards}), by {column}");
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
    if reveal {
        let order: Vec<u32> = document.deck.positions().numbers().map(|place| place - 1).collect();
        write_order(&document.labels, &order, out)?;
    }
    Ok(())
}

/// What the short words in each step mean.
fn key(course: &Course) -> Vec<String> {
    let [each_step, finish, wait] = [
        "In each step, take the front waiting heap, deal it by the labels, and clear the table.".to_owned(),
        format!(
            "FINISH: one pile at a time, arrange it in the hand{}, and put it at the back of the \
             finished box.",
            course.by_order()
        ),
        "WAIT: in the order given, put each pile at the front of the waiting box with a slip behind it, \
         even if it is empty."
            .to_owned(),
    ];
    if course.dividers > 0 { vec![each_step, finish, wait] } else { vec![finish] }
}

/// As "FINISH 1-3. WAIT 8 down to 4."
fn clearing(course: &Course, stage: &Stage) -> String {
    let (finished, last) = (stage.finished, stage.piles.len());
    let finish = match finished {
        0 => None,
        1 => Some("FINISH 1.".to_owned()),
        _ => Some(format!("FINISH 1 to {finished}.")),
    };
    let rest = match (last - finished, &stage.released[..]) {
        (0, []) => None,
        (0, [only]) => {
            Some(format!("Then FINISH the front waiting heap ({}).", course.pile_name(*only)))
        }
        (0, heaps @ [.., final_heap]) => Some(format!(
            "Then FINISH the front {} waiting heaps (the last is {}).",
            heaps.len(),
            course.pile_name(*final_heap)
        )),
        (1, _) => Some(format!("WAIT {last}.")),
        _ => Some(format!("WAIT {last} down to {}.", finished + 1)),
    };
    finish.into_iter().chain(rest).collect::<Vec<_>>().join(" ")
}

/// As many `items` to a line as fit the page. Later lines are indented as far as `opening` reaches.
fn write_wrapped(
    opening: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
    gap: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut used = opening.len();
    write!(out, "{opening}")?;
    for (index, item) in items.enumerate() {
        let item = plain(item.as_ref());
        if index > 0 && used + gap.len() + width(&item) > PAGE {
            write!(out, "\n{:1$}", "", opening.len())?;
            used = opening.len();
        } else if index > 0 {
            write!(out, "{gap}")?;
            used += gap.len();
        }
        write!(out, "{item}")?;
        used += width(&item);
    }
    writeln!(out)
}
