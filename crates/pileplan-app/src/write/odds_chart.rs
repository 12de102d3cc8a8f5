//! Chance against piles as an SVG chart that also reads in black and white.

use std::io::{self, Write};

use pileplan::words::{count, number};
use pileplan::{Kind, Method};

use crate::jobs::survey::Curve;

const LEFT: f64 = 70.0;
const RIGHT: f64 = 700.0;
const TOP: f64 = 78.0;
const BOTTOM: f64 = 380.0;
/// With more points than this, markers would hide the lines.
const MOST_MARKERS: usize = 45;

/// The colour (from Okabe and Ito's palette for colour-blind readers), the dashes and the marker.
fn style(kind: Kind) -> [&'static str; 3] {
    match kind {
        Kind::Stack => ["#0072b2", "none", "m-4.5-4.5h9v9h-9z"],
        Kind::Queue => ["#d55e00", "6 5", "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0"],
        _ => ["#009e73", "none", "m0-5l5 8.5h-10z"],
    }
}

pub fn write(cards: usize, curves: &[Curve], out: &mut impl Write) -> io::Result<()> {
    let points = &curves[0].points;
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    let x = |piles: usize| LEFT + (RIGHT - LEFT) * (piles - first) as f64 / (last - first) as f64;
    let y = |chance: f64| BOTTOM - (BOTTOM - TOP) * chance;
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
    for percent in [0, 25, 50, 75, 100] {
        let y = y(f64::from(percent) / 100.0);
        writeln!(out, "<path d=\"M{LEFT} {y}H{RIGHT}\" stroke=\"#e2e2e2\"/>")?;
        writeln!(
            out,
            "<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{percent}%</text>",
            LEFT - 9.0,
            y + 4.5
        )?;
    }
    let most_ticks = if last < 10_000 { 12 } else { 6 };
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|unit| unit * 10_usize.pow(power)));
    let step = steps.find(|step| (last - first) / step <= most_ticks).unwrap_or(last);
    for piles in (first.next_multiple_of(step)..=last).step_by(step) {
        let x = x(piles);
        writeln!(out, "<path d=\"M{x:.1} {BOTTOM}v5\" stroke=\"#444\"/>")?;
        writeln!(
            out,
            "<text x=\"{x:.1}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
            BOTTOM + 20.0,
            number(piles)
        )?;
    }
    writeln!(
        out,
        "<path d=\"M{LEFT} {TOP}V{BOTTOM}H{RIGHT}\" fill=\"none\" stroke=\"#444\"/>\n\
         <text x=\"{}\" y=\"424\" text-anchor=\"middle\">Piles per round</text>\n\
         <text transform=\"translate(18 {}) rotate(-90)\" text-anchor=\"middle\">Share of orders that can be sorted</text>",
        LEFT.midpoint(RIGHT),
        TOP.midpoint(BOTTOM)
    )?;
    for (index, curve) in curves.iter().enumerate() {
        let [colour, dashes, marker] = style(curve.kind);
        let places: Vec<String> = curve
            .points
            .iter()
            .map(|(piles, chance)| format!("{:.1} {:.1}", x(*piles), y(chance.probability())))
            .collect();
        let key = LEFT + 170.0 * index as f64;
        let fill = if curve.kind == Kind::Stack { "#fff" } else { colour };
        writeln!(out, "<g stroke=\"{colour}\" fill=\"{fill}\" stroke-width=\"1.3\">")?;
        writeln!(
            out,
            "<path d=\"M{key} 52h36M{}\" fill=\"none\" stroke-width=\"2\" stroke-dasharray=\"{dashes}\"/>",
            places.join("L")
        )?;
        for (piles, tally) in
            curve.points.iter().filter_map(|(piles, chance)| Some((*piles, chance.tally()?)))
        {
            writeln!(
                out,
                "<path d=\"M{:.1} {:.1}V{:.1}\"/>",
                x(piles),
                y(tally.interval[0]),
                y(tally.interval[1])
            )?;
        }
        for place in places
            .iter()
            .filter(|_| places.len() <= MOST_MARKERS)
            .chain([&format!("{} 52", key + 18.0)])
        {
            writeln!(out, "<path d=\"M{place}{marker}\"/>")?;
        }
        let has = |method| curve.points.iter().any(|point| point.1.method() == method);
        let method = [
            (Method::Sampled, "sampled, 95% intervals"),
            (Method::Normal, "normal"),
            (Method::Numeric, "numeric"),
        ]
        .into_iter()
        .find_map(|(method, name)| has(method).then_some(name));
        writeln!(
            out,
            "</g>\n<text x=\"{}\" y=\"56.5\">{} ({})</text>",
            key + 43.0,
            curve.kind.name(),
            method.unwrap_or("exact")
        )?;
    }
    writeln!(out, "</svg>")
}
