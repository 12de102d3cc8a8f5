// Each job's plan file. The browser has a copy of those that it has made or opened.

import { keepFile, keptFile } from "../common/files.js";
import { IS_HOSTED } from "../planner/hosted.js";
import { LARGEST_FILES } from "../planner/planner.js";
import { fetchPlan, sendPlan } from "../sync/connection.js";

/** @type {(file: string) => boolean} */
export const canOpen = (file) => new Blob([file]).size <= LARGEST_FILES;

/** Says whether it could. @type {(id: string, file: string) => Promise<boolean>} */
export async function keepPlan(id, file) {
  if (!canOpen(file)) return false;
  if (await keepFile(id, file)) return true;
  return !IS_HOSTED && (await sendPlan(id, file).then(Boolean, () => false));
}

/** It fails if the command has no such plan, or is out of reach. @type {(id: string) => Promise<string | undefined>} */
export async function keptPlan(id) {
  const copy = await keptFile(id);
  if (typeof copy === "string") return copy;
  if (IS_HOSTED) return undefined;
  const file = await fetchPlan(id);
  await keepFile(id, file);
  return file;
}
