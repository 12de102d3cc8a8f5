// A person at the screen, who reads only what it shows, and now and then has a mishap. The page's clock is theirs.

import { hurry } from "../support.js";

/** Milliseconds: a bounce, the time to deal a card, and a good look at a new screen. */
export const [BOUNCE, CARD, LOOK] = [60, 700, 2000];
/** The chance that a tap bounces. */
const BOUNCING = 0.2;

/** Numbers from 0 to 1 that depend only on the seed: the generator of Park and Miller. */
export function seeded(seed) {
  const [multiplier, modulus] = [48271, 2 ** 31 - 1];
  let state = seed;
  const next = () => (state = (state * multiplier) % modulus) / modulus;
  // The first few from a small seed are small too.
  for (let skipped = 0; skipped < 3; skipped += 1) next();
  return next;
}

export class Person {
  /** Every mishap so far, to show when a deck ends wrong. */
  mishaps = [];

  constructor(page, seed) {
    this.page = page;
    this.random = seeded(seed);
  }

  /** Stops the page's clock, so that only `wait` moves it. */
  async sitDown() {
    await this.page.waitForSelector(".stage");
    await this.page.clock.install();
    await this.page.clock.pauseAt(Date.now() + LOOK);
    await hurry(this.page);
  }

  /** Whether a mishap of this name happens now. */
  has(name, chance) {
    const happens = this.random() < chance;
    if (happens) this.mishaps.push(name);
    return happens;
  }

  upTo(most) {
    return 1 + Math.floor(this.random() * most);
  }

  wait(milliseconds) {
    return this.page.clock.runFor(milliseconds);
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  async text(selector) {
    return (await this.texts(selector)).join(" ").replaceAll("\u00a0", " ");
  }

  /** Taps whatever is at that spot, and again if the finger bounces. Returns a function that taps there once more. */
  async tap(selector, then = CARD) {
    const target = this.page.locator(selector).first();
    const [x, y] = await target.evaluate((element) => {
      element.scrollIntoView({ block: "nearest" });
      const { left, top, width, height } = element.getBoundingClientRect();
      return [left + width / 2, top + height / 2];
    });
    const again = () => this.page.mouse.click(x, y);
    await again();
    if (this.has("bounce", BOUNCING)) {
      await this.wait(BOUNCE);
      await again();
    }
    await this.wait(then);
    return again;
  }

  press(label, then) {
    return this.tap(`button:text-is("${label}"):visible`, then);
  }

  async reload() {
    await this.page.reload();
    await this.page.waitForSelector(".stage");
    await hurry(this.page);
    await this.wait(LOOK);
  }
}
