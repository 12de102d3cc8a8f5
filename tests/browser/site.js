// The built app, and what its tests do again and again.

import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { folder, newPage } from "./support.js";

const SITE = process.env.PILEPLAN_SITE ?? "dist";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/** The app, served from a subfolder by a server of its own. */
export async function visit(t, options) {
  const served = [];
  const server = createServer((request, response) => {
    const name = request.url.replace("/app/", "") || "index.html";
    served.push(name);
    if (!readdirSync(SITE).includes(name)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/json" }).end(readFileSync(join(SITE, name)));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  const page = await newPage(t, options);
  await page.goto(`http://127.0.0.1:${server.address().port}/app/`);
  return { page, served, stop };
}

export const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).waitFor();
export const file = (name, contents) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });

export async function save(page, button = "Save plan") {
  await page.click("text=Options");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`text=${button}`)]);
  const path = join(folder, "saved.json");
  await download.saveAs(path);
  await page.click("text=Close");
  return path;
}
