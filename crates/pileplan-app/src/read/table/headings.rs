//! What each app, and each language, calls a column.

use crate::read::keys::column::Scale;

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

/// Quantity headings that mean nothing else.
const QUANTITY: &[&str] =
    &["quantity", "count", "qty", "quantityx", "totalquantity", "totalqty", "copies"];
/// These count only above whole numbers: an "Amount" may be money.
const LIKELY_QUANTITY: &[&str] = &[
    "amount",
    "cardq",
    "cardquantity",
    "cardcount",
    "quantityowned",
    "qtyowned",
    "numberofcopies",
    "addtoquantity",
    "anzahl",
    "menge",
    "stückzahl",
    "quantité",
    "quantite",
    "qté",
    "cantidad",
    "quantità",
    "quantita",
    "quantidade",
    "qtd",
    "qtde",
    "aantal",
    "antal",
    "antall",
    "määrä",
    "ilość",
    "liczba",
    "počet",
    "количество",
    "колво",
    "枚数",
    "数量",
    "數量",
    "张数",
    "張數",
    "수량",
];
/// Delver Lens counts plain and foil copies apart.
pub const QUANTITY_PARTS: [&str; 2] = ["regqty", "foilqty"];
/// "Price currency" is about a price, and is not the price. The same goes for each of these words.
const ABOUT: [&str; 6] = ["currency", "source", "override", "change", "updated", "type"];

impl Role {
    const ALL: [Self; 9] = [
        Self::Name,
        Self::Set,
        Self::Number,
        Self::Quantity,
        Self::Price,
        Self::Date,
        Self::Rarity,
        Self::Colour,
        Self::Condition,
    ];

    /// In order of preference, as [`bare`] leaves them.
    fn headings(self) -> &'static [&'static str] {
        match self {
            Self::Name => &[
                "name",
                "cardname",
                "simplename",
                "productname",
                "card",
                "kartenname",
                "karte",
                "nom",
                "carte",
                "nombre",
                "nome",
                "carta",
                "naam",
                "nazwa",
                "название",
                "カード名",
                "名前",
                "名称",
                "이름",
            ],
            Self::Set => &[
                "set",
                "setcode",
                "editioncode",
                "edition",
                "setname",
                "expansion",
                "cardset",
                "setnumber",
                "erweiterung",
                "extension",
                "édition",
                "edición",
                "edição",
                "edizione",
            ],
            Self::Number => &[
                "number",
                "collectornumber",
                "cardnumber",
                "collector#",
                "collectorsnumber",
                "card#",
                "no",
                "collectorno",
                "cardno",
                "nummer",
                "numéro",
                "número",
                "numero",
            ],
            Self::Quantity => QUANTITY,
            Self::Price => &[
                "price",
                "purchaseprice",
                "pricebought",
                "marketprice",
                "tcgmarketprice",
                "currentprice",
                "myprice",
                "preis",
                "prix",
                "precio",
                "prezzo",
                "preço",
                "価格",
            ],
            Self::Date => &["date", "datum", "fecha"],
            Self::Rarity => &["rarity", "seltenheit", "rareté", "rareza", "rarità", "raridade"],
            Self::Colour => &["colour", "color", "colours", "colors", "farbe", "couleur"],
            Self::Condition => &["condition", "zustand", "état", "estado"],
        }
    }

    /// Failing those, a heading that has one of these words in it will do, as "Foil price" does.
    /// Names, sets and numbers are part of too many other headings.
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Name | Self::Set | Self::Number | Self::Quantity => &[],
            Self::Price => &["price"],
            Self::Date => &["date"],
            Self::Rarity => &["rarity"],
            Self::Colour => &["colour", "color"],
            Self::Condition => &["condition"],
        }
    }

    /// The role that the user means by `word`.
    pub fn asked_by(word: &str) -> Option<Self> {
        match bare(word).as_str() {
            "name" => Some(Self::Name),
            "set" => Some(Self::Set),
            "number" => Some(Self::Number),
            "quantity" => Some(Self::Quantity),
            "price" => Some(Self::Price),
            "date" => Some(Self::Date),
            "rarity" => Some(Self::Rarity),
            "colour" | "color" | "colours" | "colors" => Some(Self::Colour),
            "condition" => Some(Self::Condition),
            _ => None,
        }
    }

    /// The role of a column with this heading.
    pub fn of(heading: &str) -> Option<Self> {
        let heading = bare(heading);
        let exact = Self::ALL.into_iter().find(|role| role.headings().contains(&heading.as_str()));
        exact.or_else(|| Self::ALL.into_iter().find(|role| role.is_part_of(&heading)))
    }

    /// Whether the heading has one of this role's [`Self::words`] in it.
    fn is_part_of(self, heading: &str) -> bool {
        let has = |word: &&str| heading.contains(word);
        self.words().iter().any(has) && !ABOUT.iter().any(has)
    }

    /// Which of these headings, as [`bare`] leaves them, could have this role. It is one, unless
    /// several only have the word in them.
    pub fn find(self, headings: &[String]) -> Vec<usize> {
        match first_of(self.headings(), headings) {
            Some(best) => vec![best],
            None => {
                (0..headings.len()).filter(|&index| self.is_part_of(&headings[index])).collect()
            }
        }
    }

    /// The usual order that a column of this role has, if any.
    pub fn scale(self) -> Option<Scale> {
        match self {
            Self::Rarity => Some(Scale::Rarity),
            Self::Colour => Some(Scale::Colour),
            Self::Condition => Some(Scale::Condition),
            _ => None,
        }
    }
}

/// The place among `headings` of the first of `wanted` that is there.
pub fn first_of(wanted: &[&str], headings: &[String]) -> Option<usize> {
    wanted.iter().find_map(|wanted| headings.iter().position(|heading| heading == wanted))
}

/// The place of a heading that may be a quantity's, though it could mean something else.
pub fn likely_quantity(headings: &[String]) -> Option<usize> {
    first_of(LIKELY_QUANTITY, headings)
}

/// Whether a cell with this text marks its row as a header.
pub fn is_known(text: &str) -> bool {
    // "No" is an answer more often than a heading, but "No." is not.
    if text.eq_ignore_ascii_case("no") {
        return false;
    }
    let text = bare(text);
    let lists = [
        Role::Name.headings(),
        Role::Set.headings(),
        Role::Number.headings(),
        QUANTITY,
        LIKELY_QUANTITY,
        &QUANTITY_PARTS,
        &["suit"],
    ];
    lists.iter().any(|list| list.contains(&text.as_str()))
}

/// `Set Code` and `set_code` as `setcode`. The user's name for a column must match in this form.
pub fn fold(heading: &str) -> String {
    heading.to_lowercase().replace(|letter: char| letter.is_whitespace() || letter == '_', "")
}

/// As [`fold`], and without punctuation: `Card No.` as `cardno`. Known headings match in this form.
pub fn bare(heading: &str) -> String {
    heading.to_lowercase().replace(|letter: char| !letter.is_alphanumeric() && letter != '#', "")
}
