//! Rarities, colours and conditions in the order that their games give them.

use super::column::Scale;

/// One game's order, lowest level first. A level such as `"uncommon u uc"` lists its spellings, as
/// [`fold`] leaves them.
struct Order {
    name: &'static str,
    scale: Scale,
    levels: &'static [&'static str],
}

const ORDERS: [Order; 7] = [
    Order {
        name: "Magic rarities",
        scale: Scale::Rarity,
        levels: &[
            "token t",
            "basicland basic land l",
            "common c",
            "uncommon u uc",
            "rare r",
            "special timeshifted s",
            "mythic mythicrare m mr",
            "bonus masterpiece b",
            "promo p",
        ],
    },
    Order {
        name: "Pokémon rarities",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u uc",
            "rare r",
            "rareholo holorare holo rh",
            "doublerare rr rareholoex rarehologx rareholov holorarev rarehololvx rarebreak rareprime",
            "triplerare rrr rareholovmax holorarevmax rareholovstar holorarevstar",
            "acespecrare acespec rareace ace",
            "amazingrare radiantrare rareprismstar prismrare",
            "ultrarare rareultra ur",
            "shinyrare rareshiny shinyholorare",
            "shinyultrarare rareshinygx",
            "illustrationrare trainergalleryrareholo ir",
            "specialillustrationrare sir",
            "secretrare raresecret rainbowrare rarerainbow",
            "hyperrare hr",
            "megahyperrare",
            "promo p",
        ],
    },
    Order {
        name: "Japanese Pokémon rarities",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u",
            "rare r",
            "doublerare rr",
            "triplerare rrr",
            "artrare ar",
            "superrare sr",
            "specialartrare sar",
            "hyperrare hr",
            "ultrarare ur",
            "promo p",
        ],
    },
    Order {
        name: "Yu-Gi-Oh! rarities",
        scale: Scale::Rarity,
        levels: &[
            "common c normal n",
            "shortprint commonshortprint sp supershortprint ssp",
            "rare r",
            "superrare super sr",
            "ultrarare ultra ur",
            "goldrare gur premiumgoldrare pgr",
            "secretrare secret scr se ser",
            "prismaticsecretrare pscr pser platinumsecretrare",
            "ultimaterare ultimate utr ul",
            "collectorsrare collectorrare cr",
            "ghostrare ghost gr",
            "starlightrare starlight str",
            "quartercenturysecretrare quartercenturyrare qcsr qcscr qcr",
        ],
    },
    Order {
        name: "Lorcana rarities",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u uc",
            "rare r",
            "superrare sr",
            "legendary l",
            "epic",
            "enchanted e",
            "iconic",
            "special promo p",
        ],
    },
    Order {
        name: "Flesh and Blood rarities",
        scale: Scale::Rarity,
        levels: &[
            "token t",
            "basic",
            "common c",
            "rare r",
            "superrare sr s",
            "majestic m",
            "legendary l",
            "fabled f",
            "marvel v",
            "promo p",
        ],
    },
    // Cardmarket's grades and TCGplayer's, interleaved.
    Order {
        name: "conditions",
        scale: Scale::Condition,
        levels: &[
            "gemmint",
            "mint m mt",
            "nearmint nm nmm nmmt nmmint nearmintmint",
            "excellent ex exc",
            "verygood vg",
            "good gd g",
            "lightlyplayed lightplayed lightplay slightlyplayed goodlightlyplayed lp sp",
            "moderatelyplayed moderateplay played mp pl",
            "heavilyplayed heavyplay hp",
            "poor po p",
            "damaged dmg dm d",
        ],
    },
];
/// Shops put the finish after a condition or a rarity, as in "Near Mint Foil".
const FINISHES: [&str; 7] =
    ["reverseholofoil", "holofoil", "foil", "1stedition", "unlimited", "limited", "normal"];
/// In words, as in "Good (Lightly Played)".
const LONGEST_CONDITION: usize = 3;

/// Magic's colours, by letter and by name. Several colours come next, and then none.
const COLOURS: [(char, &str); 5] =
    [('w', "white"), ('u', "blue"), ('b', "black"), ('r', "red"), ('g', "green")];
const SEVERAL_COLOURS: [&str; 8] =
    ["m", "multi", "multicolor", "multicolour", "multicolored", "multicoloured", "gold", "several"];
const NO_COLOUR: [&str; 9] =
    ["", "c", "colorless", "colourless", "none", "artifact", "a", "land", "l"];

const PLACE_OF_SEVERAL: u32 = COLOURS.len() as u32;
const PLACE_OF_NO_COLOUR: u32 = PLACE_OF_SEVERAL + 1;

/// Why values have no usual order.
pub enum Doubt {
    NothingKnown,
    /// These two orders know as many of the values, and differ on them.
    Either([&'static str; 2]),
}

/// The place of each value in one order, where it has one.
struct Candidate {
    name: &'static str,
    scale: Scale,
    places: Vec<Option<u32>>,
}

/// The place of each value in the order that knows the most of them, and the name of that order.
/// With a `scale`, only the orders of that scale are tried.
pub fn places(
    values: &[&str],
    scale: Option<Scale>,
) -> Result<(Vec<Option<u32>>, &'static str), Doubt> {
    let mut candidates = candidates(values);
    if let Some(scale) = scale {
        candidates.retain(|candidate| candidate.scale == scale);
    }
    let most_known = candidates.iter().map(Candidate::known).max().unwrap_or(0);
    // With no heading to go by, a few values may fit by chance, as the set GRU does among colours.
    let is_chance = scale.is_none() && 2 * most_known <= values.len();
    if most_known == 0 || is_chance {
        return Err(Doubt::NothingKnown);
    }
    candidates.retain(|candidate| candidate.known() == most_known);
    let best = candidates.remove(0);
    let rivals = candidates;
    if let Some(rival) = rivals.iter().find(|rival| rival.ranks() != best.ranks()) {
        return Err(Doubt::Either([best.name, rival.name]));
    }
    // Common, uncommon and rare are in the same order in several games, so no one game is named.
    let fits_several_games = !rivals.is_empty() && best.scale == Scale::Rarity;
    let name = if fits_several_games { "rarities" } else { best.name };
    Ok((best.places, name))
}

/// The values in every order that we know.
fn candidates(values: &[&str]) -> Vec<Candidate> {
    let spellings: Vec<String> = values.iter().map(|value| without_suffix(value)).collect();
    let mut candidates = Vec::new();
    for order in &ORDERS {
        let places = spellings.iter().map(|value| order.place(value)).collect();
        candidates.push(Candidate { name: order.name, scale: order.scale, places });
    }
    let places = values.iter().map(|value| colour_place(value)).collect();
    candidates.push(Candidate { name: "Magic colours", scale: Scale::Colour, places });
    candidates
}

impl Candidate {
    /// How many of the values have a place.
    fn known(&self) -> usize {
        self.places.iter().flatten().count()
    }

    /// The places with their gaps closed, so that two orders can be compared: `2 7 4` gives
    /// `0 2 1`. Unknown values come last.
    fn ranks(&self) -> Vec<usize> {
        let mut used: Vec<u32> = self.places.iter().flatten().copied().collect();
        used.sort_unstable();
        used.dedup();
        self.places
            .iter()
            .map(|place| match place {
                Some(place) => used.partition_point(|level| level < place),
                None => used.len(),
            })
            .collect()
    }
}

/// Lower-case letters and digits alone, so that `Near Mint`, `near_mint` and `NearMint` agree.
fn fold(value: &str) -> String {
    value.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "")
}

/// The value as [`fold`] leaves it. If no order knows it, what follows a rarity or a condition is
/// dropped: "Rare (Japanese)" is rare, and "Near Mint 1st Edition" is near mint.
fn without_suffix(value: &str) -> String {
    let is_known = |spelling: &String| ORDERS.iter().any(|order| order.place(spelling).is_some());
    let is_condition = |spelling: &String| {
        ORDERS
            .iter()
            .any(|order| order.scale == Scale::Condition && order.place(spelling).is_some())
    };
    let whole = fold(value);
    if is_known(&whole) {
        return whole;
    }
    // Rarities are made of one another's words, so only a sign or a finish may end one.
    let before_sign = value.split(['(', '[']).next().unwrap_or_default();
    let mut start = fold(before_sign.split(" - ").next().unwrap_or_default());
    while !is_known(&start)
        && let Some(rest) = FINISHES.iter().find_map(|finish| start.strip_suffix(finish))
    {
        start = rest.to_owned();
    }
    if is_known(&start) {
        return start;
    }
    let word_ends = value.match_indices(' ').take(LONGEST_CONDITION);
    word_ends.map(|(end, _)| fold(&value[..end])).filter(is_condition).last().unwrap_or(whole)
}

impl Order {
    /// The level of a value, as [`fold`] leaves it.
    fn place(&self, value: &str) -> Option<u32> {
        let level =
            self.levels.iter().position(|level| level.split(' ').any(|spelling| spelling == value));
        level.map(|level| level as u32)
    }
}

/// From `W`, `White`, `WU`, `{W}{U}`, `White, Blue`, `Multicolor` or `Colorless`.
fn colour_place(typed: &str) -> Option<u32> {
    let folded = fold(typed);
    let value = folded.as_str();
    if SEVERAL_COLOURS.contains(&value) {
        return Some(PLACE_OF_SEVERAL);
    }
    if NO_COLOUR.contains(&value) {
        return Some(PLACE_OF_NO_COLOUR);
    }
    let mut found = Vec::new();
    let mut rest = value;
    while !rest.is_empty() {
        let (place, after) = leading_colour(rest)?;
        if !found.contains(&place) {
            found.push(place);
        } else if typed.chars().all(char::is_alphabetic) {
            // `{B}{R}{R}` is a cost, but `BRR` is a set: a list of colours names each once.
            return None;
        }
        rest = after;
    }
    match found[..] {
        [only] => Some(only),
        _ => Some(PLACE_OF_SEVERAL),
    }
}

/// The place of the colour that `text` starts with, and what follows it. Names are tried before
/// letters, since `blue` starts with the letter of black.
fn leading_colour(text: &str) -> Option<(u32, &str)> {
    for (place, (_, name)) in (0..).zip(COLOURS) {
        if let Some(rest) = text.strip_prefix(name) {
            return Some((place, rest));
        }
    }
    for (place, (letter, _)) in (0..).zip(COLOURS) {
        if let Some(rest) = text.strip_prefix(letter) {
            return Some((place, rest));
        }
    }
    None
}
