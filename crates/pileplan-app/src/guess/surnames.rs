//! How many people's surnames start with which letters.
//!
//! The figures are summed from the US Census Bureau's "Frequently Occurring Surnames from Census
//! 1990" (the file `dist.all.last`, in the public domain), whose 88,799 surnames cover 90% of the
//! people counted. The rarest are printed there as 0.000%, and share equally what is left of that 90%.

/// In every 10,000 people, those from each start up to the next. So `("Ad", 32)` before `("Ag", 20)`
/// would give 32 from Ad to Af. Rare starts are joined to the one before, and the commonest are cut at
/// their third letter.
#[rustfmt::skip]
pub(super) const STARTS: &[(&str, u32)] = &[
    ("A", 16), ("Ac", 41), ("Ag", 20), ("Al", 84), ("Am", 13), ("An", 62), ("Ap", 53),
    ("As", 13), ("At", 23), ("Av", 16),
    ("B", 37), ("Bak", 40), ("Ban", 95), ("Bat", 28), ("Be", 22), ("Bec", 26), ("Bel", 26),
    ("Ben", 34), ("Ber", 46), ("Bi", 38), ("Bl", 56), ("Bo", 32), ("Bon", 41), ("Bou", 49),
    ("Br", 46), ("Bre", 43), ("Bro", 103), ("Bru", 29), ("Bu", 33), ("Bur", 54), ("Bus", 28),
    ("By", 12),
    ("C", 37), ("Cam", 29), ("Can", 22), ("Car", 87), ("Cas", 48), ("Ce", 10), ("Ch", 55),
    ("Che", 51), ("Ci", 73), ("Co", 27), ("Col", 61), ("Con", 30), ("Coo", 39), ("Cor", 45),
    ("Cou", 32), ("Cr", 80), ("Cu", 46),
    ("D", 21), ("Dan", 30), ("Dav", 76), ("De", 33), ("Del", 33), ("Den", 41), ("Di", 59),
    ("Do", 72), ("Dr", 18), ("Du", 73),
    ("E", 19), ("Ec", 36), ("Ei", 42), ("Em", 26), ("Er", 11), ("Es", 28), ("Ev", 27),
    ("F", 43), ("Fe", 45), ("Fi", 51), ("Fl", 44), ("Fo", 65), ("Fr", 72), ("Fu", 24),
    ("G", 46), ("Gar", 83), ("Ge", 32), ("Gi", 57), ("Gl", 18), ("Go", 35), ("Gon", 29),
    ("Goo", 41), ("Gr", 49), ("Gre", 46), ("Gri", 46), ("Gu", 48),
    ("H", 26), ("Hal", 36), ("Ham", 28), ("Han", 29), ("Har", 127), ("Haw", 34), ("He", 43),
    ("Hen", 37), ("Her", 55), ("Hi", 75), ("Ho", 33), ("Hol", 69), ("Hor", 32), ("How", 26),
    ("Hu", 26), ("Hug", 24), ("Hun", 46),
    ("I", 18), ("Ir", 19),
    ("J", 79), ("Je", 38), ("Ji", 109), ("Jon", 68), ("Jor", 21), ("Ju", 13),
    ("K", 36), ("Ke", 85), ("Ki", 73), ("Kl", 15), ("Kn", 21), ("Ko", 31), ("Kr", 24),
    ("Ku", 20),
    ("L", 27), ("Lam", 52), ("Lar", 36), ("Law", 21), ("Le", 21), ("Lee", 78), ("Lew", 28),
    ("Li", 59), ("Lo", 23), ("Lon", 74), ("Lu", 37), ("Ly", 17),
    ("M", 55), ("Mal", 44), ("Mar", 109), ("Mas", 57), ("May", 21), ("Mc", 70), ("Mcd", 30),
    ("Mcg", 29), ("Mck", 21), ("Mcl", 21), ("Mcn", 23), ("Me", 28), ("Mel", 27), ("Mer", 36),
    ("Mi", 103), ("Mit", 23), ("Mo", 45), ("Moo", 43), ("Mor", 71), ("Mos", 26), ("Mu", 63),
    ("My", 12),
    ("N", 28), ("Ne", 62), ("Ng", 37), ("No", 36), ("Nu", 11),
    ("O", 11), ("Oc", 27), ("Ol", 28), ("On", 35), ("Os", 13), ("Ot", 13), ("Ow", 14),
    ("P", 23), ("Pal", 24), ("Par", 51), ("Pat", 42), ("Pe", 28), ("Pen", 65), ("Pet", 35),
    ("Ph", 26), ("Pi", 47), ("Pl", 12), ("Po", 70), ("Pr", 53), ("Pu", 20),
    ("Q", 20),
    ("R", 87), ("Re", 44), ("Rei", 50), ("Rh", 107), ("Ro", 74), ("Rod", 41), ("Rog", 25),
    ("Rom", 79), ("Ru", 60),
    ("S", 43), ("San", 82), ("Sc", 78), ("Sco", 26), ("Se", 52), ("Sh", 31), ("She", 33),
    ("Shi", 36), ("Si", 74), ("Sk", 25), ("Sm", 121), ("Sn", 16), ("So", 37), ("Sp", 46),
    ("St", 42), ("Ste", 62), ("Sti", 43), ("Str", 38), ("Su", 36), ("Sw", 33),
    ("T", 72), ("Te", 26), ("Th", 94), ("Ti", 24), ("To", 52), ("Tr", 47), ("Tu", 48),
    ("U", 21),
    ("V", 70), ("Ve", 27), ("Vi", 33), ("Vo", 13),
    ("W", 21), ("Wal", 67), ("War", 31), ("Was", 44), ("We", 32), ("Wei", 38), ("Wes", 21),
    ("Wh", 70), ("Wi", 174), ("Win", 32), ("Wo", 63), ("Wr", 34),
    ("X", 1),
    ("Y", 15), ("Ye", 43),
    ("Z", 14), ("Ze", 26),
];
