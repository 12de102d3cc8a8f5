//! The body of a request for a task, as the page's `planner/command.js` sends it.
//!
//! ```text
//! {"task":"{\"job\":\"sort\"}","deck":5}
//! 3 1 2
//! ```
//!
//! The first line has the task and the length of each file. The files follow, byte for byte.

use serde::Deserialize;

pub(super) struct Upload {
    pub(super) task: String,
    pub(super) deck: Option<Vec<u8>>,
    pub(super) target: Option<Vec<u8>>,
}

#[derive(Deserialize)]
struct FirstLine {
    task: String,
    deck: Option<usize>,
    target: Option<usize>,
}

impl Upload {
    /// `None` unless `body` is of that form, to its last byte.
    pub(super) fn parse(body: &[u8]) -> Option<Self> {
        let line_end = body.iter().position(|&byte| byte == b'\n')?;
        let line: FirstLine = serde_json::from_slice(&body[..line_end]).ok()?;
        let files = &body[line_end + 1..];
        let (deck, target) = files.split_at_checked(line.deck.unwrap_or(0))?;
        if target.len() != line.target.unwrap_or(0) {
            return None;
        }
        Some(Self {
            task: line.task,
            deck: line.deck.map(|_| deck.to_vec()),
            target: line.target.map(|_| target.to_vec()),
        })
    }
}
