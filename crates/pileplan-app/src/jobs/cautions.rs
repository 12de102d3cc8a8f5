//! Warns where a split's column is not what the dealer will see on the card.

use std::collections::BTreeSet;

use pileplan::words::{count, quote};

use crate::read::field::Field;
use crate::read::order::column::Sense;
use crate::read::{Cards, Role};

/// Shops head their prices with these words alone.
const KINDS_OF_PRICE: [&str; 6] = ["low", "mid", "market", "trend", "avg", "value"];
/// A date with one of these in its heading is in the list alone. A letter does show its own date.
const OWNERS_DATES: [&str; 4] = ["bought", "added", "purchase", "acquired"];
/// The letters in the code that a Magic card prints for its set.
const CODE_LETTERS: usize = 3;
/// The List reprints cards under their old codes. It is not the promos of a set LST.
const THE_LIST: [&str; 2] = ["PLST", "PLIST"];

/// A sentence or two for each sort column that cannot simply be read off the cards.
pub(super) fn cautions(cards: &Cards) -> Vec<String> {
    let caution = |field: &Field| match Role::of(field.name()) {
        Some(Role::Name) => english_names(field, cards.not_in_english),
        Some(Role::Set) => prefixed_codes(field),
        Some(Role::Price) => Some(not_shown(field)),
        Some(Role::Date) if is_owners_date(field) => Some(not_shown(field)),
        None if is_shop_price(field) => Some(not_shown(field)),
        _ => None,
    };
    cards.fields.iter().filter_map(caution).collect()
}

/// For names that seem to be English, though `not_in_english` of the cards are not.
fn english_names(field: &Field, not_in_english: usize) -> Option<String> {
    let in_ascii = (0..field.ranks()).filter(|&rank| field.text(rank).is_ascii()).count();
    let seem_english = 2 * in_ascii > field.ranks();
    (not_in_english > 0 && seem_english).then(|| {
        format!(
            "The list has {} in other languages, and {} seems to give the English names. Such a \
             card shows another name, so you would have to look it up. Its set and number are the \
             same in every language.",
            count(not_in_english, "card"),
            quote(field.name())
        )
    })
}

fn not_shown(field: &Field) -> String {
    format!(
        "A card does not show its {}. Unless yours are marked with it, you will have to look each \
         one up in the list.",
        quote(field.name())
    )
}

fn is_owners_date(field: &Field) -> bool {
    let heading = field.name().to_lowercase();
    OWNERS_DATES.iter().any(|word| heading.contains(word))
}

/// Whether it is a column such as "MARKET", with amounts in cents. A class's "Avg" has none.
fn is_shop_price(field: &Field) -> bool {
    let has_cents = |rank| {
        let decimals = field.text(rank).rsplit_once(['.', ',']);
        field.is_blank(rank) || decimals.is_some_and(|(_, decimals)| decimals.len() == 2)
    };
    matches!(field.sense, Sense::Amounts(_))
        && KINDS_OF_PRICE.iter().any(|kind| kind.eq_ignore_ascii_case(field.name()))
        && (0..field.ranks()).all(has_cents)
}

/// For the codes that lists give to tokens and promos: TNEO and PDMU, whose cards print NEO and DMU.
///
/// Other games have real codes of four letters, so one such code alone proves nothing. Either the list
/// also has the set itself, or there are several among codes that are otherwise of three letters.
fn prefixed_codes(field: &Field) -> Option<String> {
    let filled = (0..field.ranks()).filter(|&rank| !field.is_blank(rank));
    let mut codes: BTreeSet<String> = filled.map(|rank| field.text(rank).to_uppercase()).collect();
    let the_list = THE_LIST.into_iter().find(|&code| codes.contains(code));
    codes.retain(|code| !THE_LIST.contains(&code.as_str()));
    let (prefixed, others): (Vec<&str>, Vec<&str>) =
        codes.iter().map(String::as_str).partition(|code| is_prefixed(code));
    let has_its_set = |code: &str| codes.contains(&code[1..]);
    let are_usual = others.iter().all(|code| code.len() == CODE_LETTERS);
    let stand_out = prefixed.len() > 1 && others.len() > prefixed.len() && are_usual;
    let has_prefixes = stand_out || prefixed.iter().any(|code| has_its_set(code));
    if !has_prefixes && the_list.is_none() {
        return None;
    }
    let mut sentences =
        vec![format!("{} is not always what the card prints.", quote(field.name()))];
    for (prefix, kind) in [('T', "token"), ('P', "promo")] {
        let mut of_kind = prefixed.iter().filter(|code| code.starts_with(prefix));
        let surest = of_kind.clone().find(|code| has_its_set(code));
        if let Some(code) = surest.or_else(|| of_kind.next().filter(|_| are_usual && has_prefixes))
        {
            let printed = &code[1..];
            sentences.push(format!("A {kind} that prints {printed} is listed as {code}."));
        }
    }
    if let Some(code) = the_list {
        sentences
            .push(format!("A reprint from The List prints its old set, and is listed as {code}."));
    }
    sentences.push("Deal such cards by the listed code.".to_owned());
    Some(sentences.join(" "))
}

/// Whether a code in capitals is a T or a P, and then what could be the code of a set.
fn is_prefixed(code: &str) -> bool {
    code.strip_prefix(['T', 'P']).is_some_and(|set| {
        set.len() == CODE_LETTERS && set.bytes().all(|byte| byte.is_ascii_alphanumeric())
    })
}
