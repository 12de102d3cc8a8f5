//! Opens a plan file, a split file, a walk file or a proof file, by the format that it names.

use pileplan::{Proof, stored};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::envelope::{Envelope, parse};
use super::progress::Saved;
use super::{plan_file, proof_file, split_file, walk_file};
use crate::document::AnyDocument;
use crate::message::{Cause, Result};
use crate::read::decode::decode;

/// Something that is well formed, and whose `flaw` says whether it works.
#[expect(clippy::large_enum_variant, reason = "there is only ever one")]
pub enum Checkable {
    Document(AnyDocument),
    Proof(Proof),
}

/// What the app adds to a plan or a split that it saves. Neither can keep a file from opening.
#[derive(Default, Deserialize)]
pub(crate) struct Additions {
    name: Option<Box<RawValue>>,
    pub progress: Option<Box<RawValue>>,
}

impl Additions {
    /// The job's name, if that is text.
    pub fn name(&self) -> Option<String> {
        serde_json::from_str(self.name.as_ref()?.get()).ok()
    }
}

/// The plan, the split or the proof that `bytes` hold.
pub fn read_checkable(bytes: Vec<u8>) -> Result<Checkable> {
    checkable_in(decode(bytes, None)?.text)
}

fn checkable_in(text: String) -> Result<Checkable> {
    let envelope = parse::<Envelope>(&text)?;
    if envelope.format.starts_with("pileplan-proof/") {
        return proof_file::read(&envelope.format, &text).map(Checkable::Proof);
    }
    let format = envelope.format(&[stored::FORMAT, split_file::FORMAT, walk_file::FORMAT])?;
    let document = match format.as_str() {
        stored::FORMAT => AnyDocument::Plan(plan_file::read(text)?),
        split_file::FORMAT => AnyDocument::Split(split_file::read(&text)?),
        _ => AnyDocument::Walk(walk_file::read(&text)?),
    };
    Ok(Checkable::Document(document))
}

/// The plan or the split that `bytes` hold.
pub fn read(bytes: Vec<u8>) -> Result<AnyDocument> {
    document_in(decode(bytes, None)?.text)
}

/// As [`read`], with the dealer's place if the file was saved with one.
pub fn read_with_progress(bytes: Vec<u8>) -> Result<(AnyDocument, Option<Saved>)> {
    let text = decode(bytes, None)?.text;
    let progress = Saved::carried_by(&text);
    Ok((document_in(text)?, progress))
}

/// As [`read`], with whatever the app added to the file.
pub(crate) fn read_with_additions(bytes: Vec<u8>) -> Result<(AnyDocument, Additions)> {
    let text = decode(bytes, None)?.text;
    let additions = serde_json::from_str(&text).unwrap_or_default();
    Ok((document_in(text)?, additions))
}

fn document_in(text: String) -> Result<AnyDocument> {
    match checkable_in(text)? {
        Checkable::Document(document) => Ok(document),
        Checkable::Proof(_) => Err(Cause::ProofForPlan.into()),
    }
}
