//! The styles and modules that the single-file guide holds.

pub(super) const STYLE: &str = concat!(
    include_str!("../../guide/theme.css"),
    include_str!("../../guide/guide.css"),
    include_str!("../../guide/screens.css"),
    include_str!("../../guide/table.css"),
    include_str!("../../guide/deal.css"),
    include_str!("../../guide/split.css"),
    include_str!("../../guide/deal-again.css"),
    include_str!("../../guide/split-pictures.css"),
    include_str!("../../guide/print.css"),
    include_str!("../../guide/print-crib.css"),
    include_str!("../../guide/print-split.css"),
);
/// The guide's modules, each after those that it imports.
const MODULES: &[&str] = &[
    include_str!("../../guide/dom.js"),
    include_str!("../../guide/script.js"),
    include_str!("../../guide/search.js"),
    include_str!("../../guide/storage.js"),
    include_str!("../../guide/settings.js"),
    include_str!("../../guide/cut.js"),
    include_str!("../../guide/progress.js"),
    include_str!("../../guide/timing.js"),
    include_str!("../../guide/hands-free.js"),
    include_str!("../../guide/awake.js"),
    include_str!("../../guide/keys.js"),
    include_str!("../../guide/gestures.js"),
    include_str!("../../guide/parts.js"),
    include_str!("../../guide/table.js"),
    include_str!("../../guide/intro.js"),
    include_str!("../../guide/deal-view.js"),
    include_str!("../../guide/count-view.js"),
    include_str!("../../guide/look-up-view.js"),
    include_str!("../../guide/pick-up-view.js"),
    include_str!("../../guide/end-view.js"),
    include_str!("../../guide/deal-again.js"),
    include_str!("../../guide/split-pictures.js"),
    include_str!("../../guide/split-views.js"),
    include_str!("../../guide/views.js"),
    include_str!("../../guide/lost-place.js"),
    include_str!("../../guide/mend.js"),
    include_str!("../../guide/options.js"),
    include_str!("../../guide/controls.js"),
    include_str!("../../guide/session.js"),
    include_str!("../../guide/print-rounds.js"),
    include_str!("../../guide/print-charts.js"),
    include_str!("../../guide/print-plan.js"),
    include_str!("../../guide/print-split.js"),
    include_str!("../../guide/print-crib.js"),
    include_str!("../../guide/print.js"),
    include_str!("../../guide/guide.js"),
    include_str!("../../guide/file.js"),
];

/// The guide's modules as one, which needs none of their imports.
pub(super) fn joined_modules() -> String {
    let lines = MODULES.iter().flat_map(|module| module.lines());
    let kept: Vec<&str> = lines.filter(|line| !line.starts_with("import ")).collect();
    kept.join("\n")
}
