//! Rarities, colours and conditions in the order that their games give them.

/// Something that has a usual order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Rarity,
    Colour,
    Condition,
}

/// One game's order.
#[derive(PartialEq, Eq)]
pub struct Usual {
    pub name: &'static str,
    /// What asks for it after a column's name, as in `rarity:magic`.
    pub ending: &'static str,
    pub scale: Scale,
    /// The lowest first. One such as `"uncommon u uc"` lists its spellings, as [`fold`] leaves them.
    /// The first is also its name, with `_` for a space.
    levels: &'static [&'static str],
}

pub static ORDERS: [Usual; 9] = [
    Usual {
        name: "Magic rarities",
        ending: "magic",
        scale: Scale::Rarity,
        levels: &[
            "token t",
            "basic_land basic land l",
            "common c",
            "uncommon u uc",
            "rare r",
            "special timeshifted s",
            "mythic mythicrare m mr",
            "bonus masterpiece b",
            "promo p",
        ],
    },
    Usual {
        name: "Pokémon rarities",
        ending: "pokemon",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u uc",
            "rare r",
            "rare_holo holorare holo rh",
            "double_rare rr rareholoex rarehologx rareholov holorarev rarehololvx rarebreak rareprime",
            "triple_rare rrr rareholovmax holorarevmax rareholovstar holorarevstar",
            "ace_spec_rare acespec rareace ace",
            "amazing_rare radiantrare rareprismstar prismrare",
            "ultra_rare rareultra ur",
            "shiny_rare rareshiny shinyholorare",
            "shiny_ultra_rare rareshinygx",
            "illustration_rare trainergalleryrareholo ir",
            "special_illustration_rare sir",
            "secret_rare raresecret rainbowrare rarerainbow",
            "hyper_rare hr",
            "mega_hyper_rare",
            "promo p",
        ],
    },
    Usual {
        name: "Japanese Pokémon rarities",
        ending: "pokemon-jp",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u",
            "rare r",
            "double_rare rr",
            "triple_rare rrr",
            "art_rare ar",
            "super_rare sr",
            "special_art_rare sar",
            "hyper_rare hr",
            "ultra_rare ur",
            "promo p",
        ],
    },
    Usual {
        name: "Yu-Gi-Oh! rarities",
        ending: "yugioh",
        scale: Scale::Rarity,
        levels: &[
            "common c normal n",
            "short_print commonshortprint sp supershortprint ssp",
            "rare r",
            "super_rare super sr",
            "ultra_rare ultra ur",
            "gold_rare gur premiumgoldrare pgr",
            "secret_rare secret scr se ser",
            "prismatic_secret_rare pscr pser platinumsecretrare",
            "ultimate_rare ultimate utr ul",
            "collectors_rare collectorrare cr",
            "ghost_rare ghost gr",
            "starlight_rare starlight str",
            "quarter_century_secret_rare quartercenturyrare qcsr qcscr qcr",
        ],
    },
    Usual {
        name: "Lorcana rarities",
        ending: "lorcana",
        scale: Scale::Rarity,
        levels: &[
            "common c",
            "uncommon u uc",
            "rare r",
            "super_rare sr",
            "legendary l",
            "epic",
            "enchanted e",
            "iconic",
            "special",
            "promo p",
        ],
    },
    Usual {
        name: "Flesh and Blood rarities",
        ending: "fab",
        scale: Scale::Rarity,
        levels: &[
            "token t",
            "basic",
            "common c",
            "rare r",
            "super_rare sr s",
            "majestic m",
            "legendary l",
            "fabled f",
            "marvel v",
            "promo p",
        ],
    },
    Usual {
        name: "video-game rarities",
        ending: "video-game",
        scale: Scale::Rarity,
        levels: &["free", "common", "uncommon", "rare", "epic", "legendary"],
    },
    // Cardmarket's grades and TCGplayer's, interleaved.
    Usual {
        name: "conditions",
        ending: "conditions",
        scale: Scale::Condition,
        levels: &[
            "gem_mint",
            "mint m mt",
            "near_mint nm nmm nmmt nmmint nearmintmint",
            "excellent ex exc",
            "very_good vg",
            "good gd g",
            "lightly_played lightplayed lightplay slightlyplayed goodlightlyplayed lp sp",
            "moderately_played moderateplay played mp pl",
            "heavily_played heavyplay hp",
            "poor po p",
            "damaged dmg dm d",
        ],
    },
    // See `colour_place`.
    Usual { name: "Magic colours", ending: "colours", scale: Scale::Colour, levels: &[] },
];
/// The levels that a box is least likely to have, ending with the very least. Of the others, the lower
/// are the commoner.
const SELDOM: &str = "basic_land special token basic free short_print mint excellent good poor very_good \
    gem_mint triple_rare ace_spec_rare amazing_rare gold_rare promo bonus";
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

impl Usual {
    /// The place of a value in this order, if it has one.
    pub fn place(&self, value: &str) -> Option<u32> {
        match self.scale {
            Scale::Colour => colour_place(value),
            _ => self.level(&without_suffix(value)),
        }
    }

    /// How many places there are.
    pub fn places(&self) -> u32 {
        if self.scale == Scale::Colour { PLACE_OF_NO_COLOUR + 1 } else { self.levels.len() as u32 }
    }

    /// What to call each place.
    pub fn names(&self) -> Vec<String> {
        if self.scale == Scale::Colour {
            let colours = COLOURS.iter().map(|&(_, name)| name);
            return colours.chain(["several colours", "no colour"]).map(str::to_owned).collect();
        }
        let first_spellings = self.levels.iter().filter_map(|level| level.split(' ').next());
        first_spellings.map(|name| name.replace('_', " ")).collect()
    }

    /// A value for each place, with the likeliest first.
    pub fn values_by_likelihood(&self) -> Vec<String> {
        if self.scale == Scale::Colour {
            let colours = COLOURS.iter().map(|&(_, name)| name);
            return colours.chain(["several", "none"]).map(str::to_owned).collect();
        }
        let mut names = self.names();
        names.sort_by_key(|name| {
            SELDOM.split(' ').position(|seldom| seldom.replace('_', " ") == *name)
        });
        names
    }

    /// The level of a value, as [`fold`] leaves it.
    fn level(&self, value: &str) -> Option<u32> {
        let is_it =
            |spelling: &str| spelling.bytes().filter(|&sign| sign != b'_').eq(value.bytes());
        let has_it = |level: &&str| level.split(' ').any(is_it);
        self.levels.iter().position(has_it).map(|level| level as u32)
    }
}

/// Lower-case letters and digits alone, so that `Near Mint`, `near_mint` and `NearMint` agree.
fn fold(value: &str) -> String {
    value.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "")
}

/// The value as [`fold`] leaves it. If no order knows it, what follows a rarity or a condition is
/// dropped: "Rare (Japanese)" is rare, and "Near Mint 1st Edition" is near mint.
fn without_suffix(value: &str) -> String {
    let is_known = |spelling: &String| ORDERS.iter().any(|order| order.level(spelling).is_some());
    let is_condition = |spelling: &String| {
        ORDERS
            .iter()
            .any(|order| order.scale == Scale::Condition && order.level(spelling).is_some())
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
