// The built app, and what its tests do again and again.

import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { folder, newPage, ready } from "./support.js";

const SITE = process.env.PILEPLAN_SITE ?? "dist";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml", ".png": "image/png" };

/** The app, served from a subfolder by a server of its own. A test can change what `host` does. */
export async function visit(t, options, host = {}) {
  const served = [];
  const server = createServer((request, response) => {
    if (host.redirects && request.url === "/app/index.html") return response.writeHead(308, { location: "/app/" }).end();
    const name = request.url.replace("/app/", "") || "index.html";
    served.push(name);
    if (!readdirSync(SITE).includes(name)) return response.writeHead(404).end();
    const body = readFileSync(join(SITE, name));
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/json" }).end(host.edit?.(name, body) ?? body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  const page = await newPage(t, options);
  await page.goto(`http://127.0.0.1:${server.address().port}/app/`);
  await page.waitForSelector("#time:not(:empty)");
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

export const choose = (page, job) => page.check(`[value=${job}][name=job]`);
export const leave = (page) => page.click("[aria-label='Leave the guide']");
export const asListed = (page) => page.getByLabel("Exactly as listed").check();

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
