// The app, and what its tests do again and again.
//
// `visit` opens the built site, or with PILEPLAN_TRANSPORT=command, the page of `pileplan app`.
// The tests of what is sent and stored run both ways; `package.json` lists them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { createInterface } from "node:readline";
import { PROGRAM, folder, newPage, ready } from "./support.js";

const SITE = process.env.PILEPLAN_SITE ?? "dist";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

export async function openApp(t, options, address) {
  const page = await newPage(t, options);
  await page.goto(address);
  await page.waitForSelector("#time:not(:empty)");
  return page;
}

export const visit = (t, options) => (process.env.PILEPLAN_TRANSPORT === "command" ? visitCommand : visitSite)(t, options);

/** A `pileplan app` with a `state` folder of its own, or that of an earlier one. */
export async function startCommand(t, args = [], state = mkdtempSync(join(folder, "state-"))) {
  const env = { ...process.env, HOME: state, XDG_STATE_HOME: state };
  const command = spawn(PROGRAM, ["app", "--port", "0", "--no-open", ...args], { env, stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(command, "exit");
  const stop = () => command.kill() && exited;
  t.after(stop);
  const lines = createInterface(command.stdout)[Symbol.asyncIterator]();
  const nextAddress = async () => /http\S+/.exec((await lines.next()).value)[0];
  const address = await nextAddress();
  return { command, stop, state, address, link: args.includes("--phone") ? await nextAddress() : undefined };
}

/** The app, served by such a command. */
export async function visitCommand(t, options, args) {
  const app = await startCommand(t, args);
  return { ...app, page: await openApp(t, options, app.address) };
}

/** The built site, served from a subfolder by a server of its own. A test can change what `host` does. */
export async function visitSite(t, options, host = {}) {
  const served = [];
  const server = createServer((request, response) => {
    if (host.redirects && request.url === "/app/index.html") return response.writeHead(308, { location: "/app/" }).end();
    const name = request.url.replace("/app/", "") || "index.html";
    served.push(name);
    if (!existsSync(join(SITE, name))) return response.writeHead(404).end();
    const body = readFileSync(join(SITE, name));
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/json" }).end(host.edit?.(name, body) ?? body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  const page = await openApp(t, options, `http://127.0.0.1:${server.address().port}/app/`);
  return { page, served, stop };
}

export const file = (name, contents) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });

export async function save(page, button = "Save plan") {
  await page.click("text=Options");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`text=${button}`)]);
  const path = join(folder, "saved.json");
  await download.saveAs(path);
  await page.click("dialog[open] >> text=Close");
  return path;
}

/** A saved file as the command would write it, which is without the job's name. */
export const unnamed = (path) => readFileSync(path, "utf8").replace(/,\n {2}"name": .*(?=\n}\n$)/, "");

export const choose = (page, job) => page.check(`[value=${job}][name=job]`);
export const leave = (page) => page.click("[aria-label='Leave the guide']");
export const asListed = (page) => page.getByLabel("Exactly as listed").check();

export const undo = (page) => page.click("#undo >> text='Undo'");
export const answer = (page, label) => page.locator("#question button:enabled", { hasText: label }).first().click();
export const jobNames = (page) => page.locator("#kept b").allTextContents();

/** Waits until the outcome is that of the form as it stands. */
export const settled = (page) => page.waitForSelector(".outcome[aria-busy=false]");

/** Sort, for cards that have no list: "numbers" up to `count`, or about that many "names". */
export async function sortUnlisted(page, source, count) {
  await choose(page, "sort");
  await page.check("[name=have][value=columns]");
  await page.check(`[name=source][value=${source}]`);
  await page.fill(source === "numbers" ? "[name=last]" : "[name=about]", String(count));
}

/** Pastes a list in place of the chosen file. */
export async function pasteInstead(page, list) {
  await page.click("#chosen button");
  await page.fill("[name=list]", list);
}

/** Chooses a file to sort, and waits until it has taken the last one's place. */
export async function chooseFile(page, name, contents) {
  await page.setInputFiles("[name=file]", file(name, contents));
  await page.locator("#chosen", { hasText: name }).waitFor();
}

/** Opens every fold of the first screen. */
export const unfold = (page) => page.$$eval("#home details", (folds) => folds.forEach((fold) => (fold.open = true)));

/** Taps a button that opens the guide, and goes on to the first move. */
export async function start(page, button = "#start") {
  await page.click(button);
  await ready(page);
}

/** Draws another from the end of a shuffle, and goes on to its first move. */
export async function shuffleAgain(page) {
  await page.click(".end >> text=/Shuffle again|Deal new hands/");
  await page.waitForSelector(".end", { state: "detached" });
  await ready(page);
}

/** Starts restacking a new pack into a built-in order. */
export async function stackFromNew(page, order = "mnemonica") {
  await choose(page, "stack");
  await page.selectOption("[name=from]", "new-deck");
  await page.selectOption("[name=to]", order);
  await start(page);
}

/** Starts the form's plan, and gives its cards in the order that they end in. */
export async function sortedCards(page) {
  await start(page);
  const { cards, ranks } = JSON.parse(readFileSync(await save(page)));
  return [...cards.keys()].sort((one, other) => ranks[one] - ranks[other]).map((card) => cards[card]);
}
