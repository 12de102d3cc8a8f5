//! Chance against piles as an SVG chart that also reads in black and white.

use std::io::{self, Write};

use pileplan::words::{count, number};
use pileplan::{Kind, Method};

use crate::jobs::survey::Curve;

// The edges of the plot, in pixels.
const LEFT: f64 = 70.0;
const RIGHT: f64 = 700.0;
const TOP: f64 = 78.0;
const BOTTOM: f64 = 380.0;
// The key runs above the plot. Each entry is a short line with a marker in its middle, and a name.
const KEY_Y: f64 = 52.0;
const KEY_ENTRY_WIDTH: f64 = 170.0;
const KEY_LINE_LENGTH: f64 = 36.0;
const KEY_NAME_GAP: f64 = 7.0;
/// Text that stands this far below a line looks centred on it.
const HALF_TEXT_HEIGHT: f64 = 4.5;
// How far the numbers stand from their axes.
const PERCENT_GAP: f64 = 9.0;
const PILES_GAP: f64 = 20.0;
/// With more points than this, markers would hide the lines.
const MOST_MARKERS: usize = 45;

/// How a curve is drawn. The colours are from Okabe and Ito's palette for colour-blind readers.
struct Style {
    colour: &'static str,
    dashes: &'static str,
    /// An SVG path around the current point.
    marker: &'static str,
}

fn style(kind: Kind) -> Style {
    const SQUARE: &str = "m-4.5-4.5h9v9h-9z";
    const DOT: &str = "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0";
    const TRIANGLE: &str = "m0-5l5 8.5h-10z";
    match kind {
        Kind::Stack => Style { colour: "#0072b2", dashes: "none", marker: SQUARE },
        Kind::Queue => Style { colour: "#d55e00", dashes: "6 5", marker: DOT },
        _ => Style { colour: "#009e73", dashes: "none", marker: TRIANGLE },
    }
}

/// The numbers of piles at the two ends of the horizontal axis.
#[derive(Clone, Copy)]
struct Axis {
    first: usize,
    last: usize,
}

impl Axis {
    fn x(self, piles: usize) -> f64 {
        LEFT + (RIGHT - LEFT) * (piles - self.first) as f64 / (self.last - self.first) as f64
    }

    /// The piles between ticks: the least of 1, 2, 5, 10, 20… that leaves room for their numbers.
    fn tick_step(self) -> usize {
        let has_long_numbers = self.last >= 10_000;
        let most_ticks = if has_long_numbers { 6 } else { 12 };
        let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|unit| unit * 10_usize.pow(power)));
        steps.find(|step| (self.last - self.first) / step <= most_ticks).unwrap_or(self.last)
    }
}

fn y(chance: f64) -> f64 {
    BOTTOM - (BOTTOM - TOP) * chance
}

/// Draws `curves`, which must all be over the same numbers of piles.
pub fn write(cards: usize, curves: &[Curve], out: &mut impl Write) -> io::Result<()> {
    let points = &curves[0].points;
    let axis = Axis { first: points[0].0, last: points[points.len() - 1].0 };
    let title = format!(
        "Chance of sorting a random order of {} within {}",
        count(cards, "card"),
        count(curves[0].rounds, "round")
    );
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"730\" height=\"436\" viewBox=\"0 0 730 436\" role=\"img\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#1b1b1b\">\n<title>{title}</title>\n\
         <rect width=\"730\" height=\"436\" fill=\"#fff\"/>\n<text x=\"{LEFT}\" y=\"28\" font-size=\"16\" font-weight=\"bold\">{title}</text>"
    )?;
    write_axes(axis, out)?;
    for (index, curve) in curves.iter().enumerate() {
        let key_x = LEFT + KEY_ENTRY_WIDTH * index as f64;
        write_curve(curve, axis, key_x, out)?;
    }
    writeln!(out, "</svg>")
}

fn write_axes(axis: Axis, out: &mut impl Write) -> io::Result<()> {
    for percent in [0, 25, 50, 75, 100] {
        let y = y(f64::from(percent) / 100.0);
        writeln!(
            out,
            "<path d=\"M{LEFT} {y}H{RIGHT}\" stroke=\"#e2e2e2\"/>\n\
             <text x=\"{text_x}\" y=\"{text_y}\" text-anchor=\"end\">{percent}%</text>",
            text_x = LEFT - PERCENT_GAP,
            text_y = y + HALF_TEXT_HEIGHT,
        )?;
    }
    let step = axis.tick_step();
    for piles in (axis.first.next_multiple_of(step)..=axis.last).step_by(step) {
        writeln!(
            out,
            "<path d=\"M{x:.1} {BOTTOM}v5\" stroke=\"#444\"/>\n\
             <text x=\"{x:.1}\" y=\"{text_y}\" text-anchor=\"middle\">{text}</text>",
            x = axis.x(piles),
            text_y = BOTTOM + PILES_GAP,
            text = number(piles),
        )?;
    }
    writeln!(
        out,
        "<path d=\"M{LEFT} {TOP}V{BOTTOM}H{RIGHT}\" fill=\"none\" stroke=\"#444\"/>\n\
         <text x=\"{}\" y=\"424\" text-anchor=\"middle\">Piles per round</text>\n\
         <text transform=\"translate(18 {}) rotate(-90)\" text-anchor=\"middle\">Share of orders that can be sorted</text>",
        LEFT.midpoint(RIGHT),
        TOP.midpoint(BOTTOM)
    )
}

/// One curve, and its entry in the key, which starts at `key_x`.
fn write_curve(curve: &Curve, axis: Axis, key_x: f64, out: &mut impl Write) -> io::Result<()> {
    let Style { colour, dashes, marker } = style(curve.kind);
    let mut places = Vec::new();
    for (piles, chance) in &curve.points {
        places.push(format!("{:.1} {:.1}", axis.x(*piles), y(chance.probability())));
    }
    // The stacks' squares are hollow, so that the queues' dots show inside them.
    let fill = if curve.kind == Kind::Stack { "#fff" } else { colour };
    writeln!(out, "<g stroke=\"{colour}\" fill=\"{fill}\" stroke-width=\"1.3\">")?;
    writeln!(
        out,
        "<path d=\"M{key_x} {KEY_Y}h{KEY_LINE_LENGTH}M{line}\" fill=\"none\" stroke-width=\"2\" \
         stroke-dasharray=\"{dashes}\"/>",
        line = places.join("L"),
    )?;
    for (piles, chance) in &curve.points {
        if let Some(tally) = chance.tally() {
            let [low, high] = tally.interval.map(y);
            writeln!(out, "<path d=\"M{:.1} {low:.1}V{high:.1}\"/>", axis.x(*piles))?;
        }
    }
    if places.len() <= MOST_MARKERS {
        for place in &places {
            writeln!(out, "<path d=\"M{place}{marker}\"/>")?;
        }
    }
    writeln!(
        out,
        "<path d=\"M{marker_x} {KEY_Y}{marker}\"/>\n</g>\n\
         <text x=\"{name_x}\" y=\"{name_y}\">{kind} ({method})</text>",
        marker_x = key_x + KEY_LINE_LENGTH / 2.0,
        name_x = key_x + KEY_LINE_LENGTH + KEY_NAME_GAP,
        name_y = KEY_Y + HALF_TEXT_HEIGHT,
        kind = curve.kind.name(),
        method = roughest_method(curve),
    )
}

/// The least exact way in which any of the curve's chances was found.
fn roughest_method(curve: &Curve) -> &'static str {
    if curve.uses(Method::Sampled) {
        "sampled, 95% intervals"
    } else if curve.uses(Method::Normal) {
        "normal"
    } else if curve.uses(Method::Numeric) {
        "numeric"
    } else {
        "exact"
    }
}
