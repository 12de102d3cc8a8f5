//! What each language, and each app, calls a column.

use icu_normalizer::ComposingNormalizerBorrowed;

use crate::cards::collate::without_accents;
use crate::read::order::usual::Scale;

/// A column that the user can ask for by a plain word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Name,
    Set,
    Number,
    Quantity,
    Price,
    Date,
    Rarity,
    Colour,
    Condition,
}

/// These may head a card's number, but also quantities or positions, so they have no role until one is asked for.
pub const MAYBE_NUMBER: &str = "# nr num";

/// In the order of [`Role`], each with its headings as [`bare`] leaves them, the preferred ones first.
const ROLES: [(Role, &str); 9] = [
    (
        Role::Name,
        "name cardname simplename productname card kartenname karte nom carte nombre nome carta naam \
         nazwa название カード名 名前 名称 이름",
    ),
    (
        Role::Set,
        "set setcode editioncode edition setname expansion cardset setnumber erweiterung extension \
         edicion edicao edizione",
    ),
    (
        Role::Number,
        "number collectornumber cardnumber collector# collectorsnumber card# no collectorno cardno \
         nummer numero",
    ),
    (
        Role::Quantity,
        "quantity count qty quantityx totalquantity totalqty copies cardq anzahl menge stuckzahl \
         quantite qte cantidad quantita quantidade qtd qtde aantal antal antall maara ilosc количество \
         колво 枚数 数量 數量 张数 張數 수량",
    ),
    (
        Role::Price,
        "price purchaseprice pricebought marketprice tcgmarketprice currentprice myprice preis prix \
         precio prezzo preco cena prijs pris 価格",
    ),
    (Role::Date, "date datum fecha"),
    (Role::Rarity, "rarity seltenheit rarete rareza rarita raridade"),
    (Role::Colour, "colour color colours colors farbe couleur"),
    (Role::Condition, "condition zustand etat estado"),
];
/// Failing those, a heading that has one of these words in it will do, as "Foil price" does. Names, sets
/// and numbers are part of too many other headings.
const WORDS: [(Role, &str); 6] = [
    (Role::Price, "price"),
    (Role::Date, "date"),
    (Role::Rarity, "rarity"),
    (Role::Colour, "colour"),
    (Role::Colour, "color"),
    (Role::Condition, "condition"),
];
/// "Price currency" is about a price, and is not the price. The same goes for each of these words.
const ABOUT: &str = "currency source override change updated type";
/// These have no role, but show that their row is a header.
const OTHER_HEADINGS: &str = "title titles names cards surname first last firstname lastname fullname \
    author student player item position pos suit value amount year id class group team category artist notes town";

/// The headings of a column that tells foils from other cards.
pub const FINISH: &str = "foil finish printing premium variant";

/// Whether `word` is among the `words`, which have spaces between them.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// Whether `text` has one of the `words` in it.
pub fn mentions(text: &str, words: &str) -> bool {
    words.split(' ').any(|word| text.contains(word))
}

impl Role {
    /// The role that the user means by `word`: its first heading, or a word that is part of its headings.
    pub fn asked_by(word: &str) -> Option<Self> {
        let word = bare(word);
        let by_heading = ROLES.iter().find(|(role, _)| role.word() == word);
        let by_word = || WORDS.iter().find(|&&(_, known)| known == word.trim_end_matches('s'));
        by_heading.or_else(by_word).map(|&(role, _)| role)
    }

    /// What the user would call it.
    pub fn word(self) -> &'static str {
        ROLES[self as usize].1.split(' ').next().unwrap_or_default()
    }

    /// The role of a column with this heading.
    pub fn of(heading: &str) -> Option<Self> {
        let heading = bare(heading);
        let exact = ROLES.iter().find(|(_, headings)| is_among(&heading, headings));
        exact
            .or_else(|| WORDS.iter().find(|(_, word)| has_word(&heading, word)))
            .map(|&(role, _)| role)
    }

    /// Which of these headings, as [`bare`] leaves them, could have this role. It is one, unless
    /// several only have a word in them, or are the same.
    pub fn find(self, headings: &[String]) -> Vec<usize> {
        let (_, preferred) = ROLES[self as usize];
        let best = columns_headed(preferred, headings);
        let has_role = |&index: &usize| {
            WORDS.iter().any(|&(role, word)| role == self && has_word(&headings[index], word))
        };
        if best.is_empty() { (0..headings.len()).filter(has_role).collect() } else { best }
    }

    /// The usual order that a column of this role has, if any.
    pub(crate) fn scale(self) -> Option<Scale> {
        match self {
            Self::Rarity => Some(Scale::Rarity),
            Self::Colour => Some(Scale::Colour),
            Self::Condition => Some(Scale::Condition),
            _ => None,
        }
    }
}

fn has_word(heading: &str, word: &str) -> bool {
    heading.contains(word) && !mentions(heading, ABOUT)
}

/// Every column under the first of the `wanted` headings that is there.
pub fn columns_headed(wanted: &str, headings: &[String]) -> Vec<usize> {
    let first = wanted.split(' ').find(|wanted| headings.iter().any(|heading| heading == wanted));
    (0..headings.len()).filter(|&index| Some(headings[index].as_str()) == first).collect()
}

/// Whether a cell with this text suggests that its row is a header.
pub fn is_known(text: &str) -> bool {
    /// No known heading has more bytes, however it is spaced.
    const LONGEST: usize = 30;
    // "No" is an answer more often than a heading, but "No." is not.
    if text.len() > LONGEST || text.eq_ignore_ascii_case("no") {
        return false;
    }
    let text = bare(text);
    ROLES.iter().any(|(_, headings)| is_among(&text, headings)) || is_among(&text, OTHER_HEADINGS)
}

/// `Set Code` and `set_code` as `setcode`, and `Quantité` as `quantite`. The user's name for a column
/// must match in this form.
pub fn fold(heading: &str) -> String {
    let lowercase =
        heading.to_lowercase().replace(|letter: char| letter.is_whitespace() || letter == '_', "");
    if lowercase.is_ascii() {
        lowercase
    } else {
        ComposingNormalizerBorrowed::new_nfkc()
            .normalize(&without_accents(&lowercase))
            .replace('ł', "l")
    }
}

/// As [`fold`], and without punctuation: `Card No.` as `cardno`. Known headings match in this form.
pub fn bare(heading: &str) -> String {
    fold(heading).replace(|letter: char| !letter.is_alphanumeric() && letter != '#', "")
}

/// Whether two options mean one column, as `set` and `Set code` do.
pub fn is_same_column(one: &str, other: &str) -> bool {
    let asks_for =
        |word, heading| Role::asked_by(word).is_some_and(|role| Role::of(heading) == Some(role));
    fold(one) == fold(other) || asks_for(one, other) || asks_for(other, one)
}

/// Which of a card's `headings` is the column that goes by any of these `names`.
pub fn column_among(headings: &[&String], names: &[String]) -> Option<usize> {
    let folded: Vec<String> = headings.iter().map(|heading| fold(heading)).collect();
    let as_named = names.iter().find_map(|name| {
        let name = fold(name);
        folded.iter().position(|heading| *heading == name)
    });
    as_named.or_else(|| {
        let role = names.iter().find_map(|name| Role::asked_by(name))?;
        let bare: Vec<String> = headings.iter().map(|heading| bare(heading)).collect();
        if let [only] = role.find(&bare)[..] { Some(only) } else { None }
    })
}

/// The usual order that a column with this heading has, if any.
pub fn scale(heading: &str) -> Option<Scale> {
    Role::of(heading).and_then(Role::scale)
}
