//! A plan, a split or a walk, together with the cards that it is for: what a stored file holds.

pub mod effort;
mod hands;
mod plan;
mod spelled_out;
pub mod split;
mod summary;
pub mod walk;

pub use pileplan::Purpose;

pub use self::hands::Hands;
pub use self::plan::{Document, letters};
use self::split::SplitDocument;
use self::walk::WalkDocument;

/// Whichever of them a file turned out to hold.
#[derive(Debug, Clone)]
pub enum AnyDocument {
    Plan(Document),
    Split(SplitDocument),
    Walk(WalkDocument),
}

impl AnyDocument {
    /// Why it does not reach its order, if it does not.
    pub fn flaw(&self) -> Option<String> {
        match self {
            Self::Plan(plan) => plan.flaw(),
            Self::Split(split) => split.flaw(),
            Self::Walk(walk) => walk.flaw(),
        }
    }

    /// The job in one line.
    pub fn summary(&self) -> String {
        match self {
            Self::Plan(plan) => plan.summary(),
            Self::Split(split) => split.summary(),
            Self::Walk(walk) => walk.summary(),
        }
    }
}
