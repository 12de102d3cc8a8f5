// The way to what `pileplan app` keeps. Its `server/kept.rs` answers.

import { stored } from "../common/storage.js";
import { IS_HOSTED } from "../planner/hosted.js";

/** Whether this is the computer that runs the command, and not a phone. */
export const IS_ON_COMPUTER = !IS_HOSTED && location.hostname === "127.0.0.1";

/** The secret is the first folder of the page's address. @type {(path: string) => string | undefined} */
export const secretIn = (path) => /^\/[0-9a-f]{32}(?=\/|$)/.exec(path)?.[0];

/** A bookmark may lack the secret, so it is remembered once it has worked. */
const remembered = stored("pileplan:secret", "pileplan-secret/1");

/** Milliseconds: enough for the largest plan over poor Wi-Fi. Moves wait behind it. */
const SLOWEST_UPLOAD = 120_000;

const NO_SECRET = "For the jobs that the computer keeps, open the whole address that “pileplan app” printed.";

/** The command's reason for saying no. Any other error means that it is out of reach. */
export class Refusal extends Error {}

/** @type {(path: string, request?: RequestInit) => Promise<Response>} */
export async function ask(path, request) {
  const secret = secretIn(location.pathname) ?? remembered.read().secret;
  if (!secret) throw new Refusal(NO_SECRET);
  const response = await fetch(`${secret}/kept${path}`, request);
  if (!response.ok) throw new Refusal(await response.text());
  if (IS_ON_COMPUTER && remembered.read().secret !== secret) remembered.write({ secret });
  return response;
}

/** @type {(id: string, file: string) => Promise<Response>} */
export const sendPlan = (id, file) => ask(`/plans/${id}`, { method: "PUT", body: file, signal: AbortSignal.timeout(SLOWEST_UPLOAD) });

/** @type {(id: string) => Promise<string>} */
export const fetchPlan = async (id) => (await ask(`/plans/${encodeURIComponent(id)}`)).text();
