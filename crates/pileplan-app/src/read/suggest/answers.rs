//! An answer that several questions share.

use crate::message::{Choice, Setting};
use crate::options::{Form, Opt};

/// The answer that the text has this form.
pub fn as_form(form: Form) -> Choice {
    let label = match form {
        Form::List => "Each word is a card",
        Form::Lines => "Each line is one card",
        Form::Characters => "Each character is a card",
        Form::Range => "It is a range of numbered cards",
        Form::PlayingCards => "They are playing cards",
        Form::DeckList => "It is a deck list",
        Form::Spreadsheet => "It is a spreadsheet",
    };
    Choice::new(label, [Setting::to(Opt::ReadAs, form.name())])
}
