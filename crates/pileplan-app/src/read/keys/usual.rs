//! Rarities, colours and conditions in the order that their games give them.

use super::column::Scale;

/// An order. Each level lists its spellings, as [`fold`] leaves them, with spaces between.
struct Ladder {
    name: &'static str,
    scale: Scale,
    levels: &'static [&'static str],
}

const LADDERS: [Ladder; 6] = [
    Ladder {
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
    Ladder {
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
    Ladder {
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
    Ladder {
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
    Ladder {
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
    // Cardmarket's grades and TCGplayer's, interleaved.
    Ladder {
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
/// Shops put the finish after the condition, as in "Near Mint Foil".
const FINISHES: [&str; 7] =
    ["reverseholofoil", "holofoil", "foil", "1stedition", "unlimited", "limited", "normal"];

/// Magic's colours, by letter and by name. Several colours come next, and then none.
const COLOURS: [(char, &str); 5] =
    [('w', "white"), ('u', "blue"), ('b', "black"), ('r', "red"), ('g', "green")];
const SEVERAL: [&str; 8] =
    ["m", "multi", "multicolor", "multicolour", "multicolored", "multicoloured", "gold", "several"];
const NO_COLOUR: [&str; 9] =
    ["", "c", "colorless", "colourless", "none", "artifact", "a", "land", "l"];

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
pub fn places(
    values: &[&str],
    scale: Option<Scale>,
) -> Result<(Vec<Option<u32>>, &'static str), Doubt> {
    let folded: Vec<String> = values.iter().map(|value| fold(value)).collect();
    let on_ladder = |ladder: &Ladder| Candidate {
        name: ladder.name,
        scale: ladder.scale,
        places: folded.iter().map(|value| ladder.place(value)).collect(),
    };
    let mut candidates: Vec<Candidate> = LADDERS.iter().map(on_ladder).collect();
    let places = values.iter().map(|value| colour(value)).collect();
    candidates.push(Candidate { name: "Magic colours", scale: Scale::Colour, places });
    candidates.retain(|candidate| scale.is_none_or(|scale| scale == candidate.scale));

    let known = |candidate: &Candidate| candidate.places.iter().flatten().count();
    let most =
        candidates.iter().map(known).max().filter(|&most| most > 0).ok_or(Doubt::NothingKnown)?;
    candidates.retain(|candidate| known(candidate) == most);
    let best = candidates.remove(0);
    if let Some(rival) = candidates.iter().find(|rival| rival.order() != best.order()) {
        return Err(Doubt::Either([best.name, rival.name]));
    }
    let is_any_game = !candidates.is_empty() && best.scale == Scale::Rarity;
    Ok((best.places, if is_any_game { "rarities" } else { best.name }))
}

impl Candidate {
    /// For each value, how many of the levels in use are below it. Unknown values are above all.
    fn order(&self) -> Vec<usize> {
        let mut used: Vec<u32> = self.places.iter().flatten().copied().collect();
        used.sort_unstable();
        used.dedup();
        let below = |place: &Option<u32>| {
            used.partition_point(|&level| place.is_none_or(|place| level < place))
        };
        self.places.iter().map(below).collect()
    }
}

/// Lower-case letters and digits alone, so that `Near Mint`, `near_mint` and `NearMint` agree.
fn fold(value: &str) -> String {
    value.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "")
}

impl Ladder {
    fn place(&self, mut value: &str) -> Option<u32> {
        while self.scale == Scale::Condition
            && let Some(rest) = FINISHES.iter().find_map(|finish| value.strip_suffix(finish))
        {
            value = rest;
        }
        let level =
            self.levels.iter().position(|level| level.split(' ').any(|spelling| spelling == value));
        level.map(|level| level as u32)
    }
}

/// From `W`, `White`, `WU`, `{W}{U}`, `White, Blue`, `Multicolor` or `Colorless`.
fn colour(value: &str) -> Option<u32> {
    let (several, folded) = (COLOURS.len() as u32, fold(value));
    if SEVERAL.contains(&folded.as_str()) {
        return Some(several);
    }
    if NO_COLOUR.contains(&folded.as_str()) {
        return Some(several + 1);
    }
    let (mut rest, mut found) = (folded.as_str(), Vec::new());
    while !rest.is_empty() {
        let by_name = (0..)
            .zip(COLOURS)
            .find_map(|(place, (_, name))| Some((place, rest.strip_prefix(name)?)));
        let by_letter = || {
            (0..)
                .zip(COLOURS)
                .find_map(|(place, (letter, _))| Some((place, rest.strip_prefix(letter)?)))
        };
        let place;
        (place, rest) = by_name.or_else(by_letter)?;
        found.push(place);
    }
    found.dedup();
    Some(if let [only] = found[..] { only } else { several })
}
