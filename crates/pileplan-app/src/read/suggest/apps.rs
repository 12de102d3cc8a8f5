//! The exports of known apps: from their headings to how they are read.

pub struct App {
    pub name: &'static str,
    /// Headings that together only this app writes.
    pub signs: &'static [&'static str],
    /// The columns that add up to a row's quantity.
    pub count: &'static str,
    /// A column, and its value in the rows of cards that are not in the box.
    pub elsewhere: Option<(&'static str, &'static str)>,
}

/// Unless the user names other columns, an export is sorted as a binder is kept.
pub const DEFAULT_KEYS: &str = "set,number";

const fn app(name: &'static str, signs: &'static [&'static str], count: &'static str) -> App {
    App { name, signs, count, elsewhere: None }
}

/// The first that fits is taken. Users can leave columns out, so the signs are few.
pub static APPS: [App; 8] = [
    // Its lists are of cards that are wanted.
    App {
        elsewhere: Some(("Binder Type", "list")),
        ..app("ManaBox", &["Binder Type"], "Quantity")
    },
    app("ManaBox", &["Set code", "Set name", "Collector number"], "Quantity"),
    app("Moxfield", &["Tradelist Count", "Edition", "Collector Number"], "Count"),
    app("Deckbox", &["Tradelist Count", "Edition", "Card Number"], "Count"),
    app("Dragon Shield", &["Folder Name", "Trade Quantity"], "Quantity"),
    app("TCGplayer", &["Simple Name", "Card Number"], "Quantity"),
    app("MTGO", &["ID #", "Collector #"], "Quantity"),
    app("Delver Lens", &["Reg Qty", "Foil Qty"], "Reg Qty,Foil Qty"),
];
