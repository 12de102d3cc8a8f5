//! The exact fraction for 10,000 cards on 5,030 queues, beside the plain sum in Python's integers.

mod support;

use pileplan::{Budget, Kind, Request, Sampling};

const PLAIN_SUM: &str = "
import fractions, math, time
n, m = 10000, 5030
start = time.perf_counter()
orders = sum((-1) ** j * math.comb(n, j) * (m - j) ** n for j in range(m + 1))
chance = fractions.Fraction(orders, math.factorial(n))
print(time.perf_counter() - start, chance.numerator.to_bytes((chance.numerator.bit_length() + 7) // 8, 'little').hex())
";

fn main() {
    let request = Request::default().kind(Kind::Queue).piles(5030).rounds(1);
    let (chance, ours) = support::timed(|| {
        pileplan::odds(10_000, &request, &Sampling::default(), &Budget::default()).unwrap()
    });
    let Ok(python) = std::process::Command::new("python3").args(["-c", PLAIN_SUM]).output() else {
        return println!("Pileplan {ours:.3} s; the baseline needs python3");
    };
    let answer = String::from_utf8(python.stdout).unwrap();
    let (seconds, hex) = answer.trim().split_once(' ').unwrap();
    let bytes =
        (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap());
    assert!(bytes.eq(chance.fraction().unwrap().numerator.to_le_bytes()));
    let theirs: f64 = seconds.parse().unwrap();
    println!(
        "Pileplan {ours:.3} s, Python {theirs:.1} s: {:.0} times faster, same fraction",
        theirs / ours
    );
}
