// Reads a QR code from the screen, as a camera would.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { folder } from "./support.js";

export async function scan(locator) {
  const path = join(folder, "code.png");
  await locator.screenshot({ path });
  return execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", path], { encoding: "utf8" }).trim();
}
