//! A random name that nobody can guess.

use std::{fmt, io};

use subtle::ConstantTimeEq;

/// Hexadecimal digits: 128 bits.
const DIGITS: usize = 32;

#[derive(Clone)]
pub struct Secret(String);

impl Secret {
    pub fn draw() -> io::Result<Self> {
        let mut bytes = [0; DIGITS / 2];
        getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self(format!("{:0DIGITS$x}", u128::from_le_bytes(bytes))))
    }

    /// `None` unless `text` is of the form that [`Self::draw`] gives.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let is_digit = |letter| matches!(letter, '0'..='9' | 'a'..='f');
        (text.len() == DIGITS && text.chars().all(is_digit)).then(|| Self(text.to_owned()))
    }

    /// It takes as long for a near guess as for a wild one.
    pub(super) fn is(&self, guess: &str) -> bool {
        self.0.as_bytes().ct_eq(guess.as_bytes()).into()
    }
}

impl fmt::Display for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
