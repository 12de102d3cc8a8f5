// The sorted boxes that the app remembers. Each is a record in local storage, and a list in a file.
//
// A box is drafted when a job on its list starts, and listed once that job is done. A finished walk is entered in its
// list. The job carries a ticket for that, so it is entered once, however many devices see it end.

import { dropFile } from "../common/files.js";
import { shelf } from "../common/storage.js";
import { update } from "../common/update.js";
import { freeName } from "../common/words.js";
import { placeOf } from "../guide/place.js";
import { newListing } from "../home/sort/state.js";
import { Planner } from "../planner/planner.js";
import { keepPlan, keptPlan } from "./plans.js";

/** @import { Request } from "../planner/planner.js" */
/** @import { Box, Job, Note, Sort } from "../state.d.ts" */

/** Far more than the finished jobs that are ever kept, which alone could be entered again. */
const MOST_TICKETS = 50;

const shelved = shelf("box");
/** Its own, since no other task may cancel its work. */
const planner = new Planner();
/** One change at a time, each from what the last one left. @type {Promise<unknown>} */
let underWay = Promise.resolve();

/** It is in hexadecimal, as the id of a file must be. */
export const newTicket = () => Math.random().toString(16).slice(2);

/** @type {(key: string) => Box | undefined} */
export function boxAt(key) {
  const record = shelved.at(key).read();
  return record.file ? /** @type {Box} */ ({ ...record, key }) : undefined;
}

/** @returns {Box[]} */
export const listedBoxes = () => shelved.all().flatMap(([key, { isListed }]) => (isListed && boxAt(key)) || []);

/** @type {(key: string, changes: Partial<Box>) => unknown} */
export const changeBox = (key, changes) => shelved.at(key).write(changes);

/** @type {(change: () => Promise<unknown>) => void} */
function inTurn(change) {
  // Without its list, the box stays as it was, and the job's last screen says so.
  underWay = underWay
    .then(change)
    .catch(() => {})
    .then(() => update());
}

/** Drafts the box that `request` reads, and clears away the drafts that no job needs. @type {(key: string, name: string, request: Request, notes: Note[]) => void} */
export function draftBox(key, name, request, notes) {
  inTurn(async () => {
    for (const [other, { file, isListed }] of shelved.all()) {
      if (isListed || notes.some(({ origin }) => origin?.box === other)) continue;
      shelved.at(other).remove();
      await dropFile(file);
    }
    const reply = await planner.run(request);
    if (reply?.kind !== "box" || !(await keepPlan(key, reply.file))) return;
    changeBox(key, { name, file: key, cards: reply.cards, options: reply.options ?? {}, edition: 0, entered: {} });
  });
}

/** Enters a finished job in its box, or takes it out again. @type {(job: Job, isDone: boolean) => void} */
export function enterJob({ origin = {}, guide, file: walk }, isDone) {
  inTurn(async () => {
    const box = boxAt(origin.box);
    if (!box || box.entered[origin.ticket] === isDone) return;
    const entered = Object.fromEntries([...Object.entries(box.entered).slice(-MOST_TICKETS), [origin.ticket, isDone]]);
    const others = listedBoxes().filter(({ key }) => key !== box.key);
    const listed = {
      entered,
      isListed: true,
      name: freeName(
        box.name,
        others.map(({ name }) => name),
      ),
    };
    if (!guide.plan.isWalk) return void changeBox(box.key, listed);

    const list = await keptPlan(box.file);
    const reply = list && (await planner.run({ task: { job: isDone ? "boxAfter" : "boxBefore" }, deck: list, target: walk }));
    const edition = box.edition + 1;
    const file = `${origin.ticket}-${edition}`;
    if (!reply || reply.kind !== "box" || !(await keepPlan(file, reply.file))) return;
    if (changeBox(box.key, { ...listed, file, edition, cards: reply.cards })) await dropFile(box.file);
  });
}

/** The job that was last tried. One that failed is tried again only when the user asks. @type {Job | undefined} */
let tried;

/** The next job is to go through the box as this one has left it, with other cards. @type {(sort: Sort, job: Job) => void} */
function moveOn(sort, { origin = {} }) {
  if (boxAt(origin.box)?.isListed) sort.box = origin.box;
  if (sort.wanted.id === origin.wanted) sort.wanted = newListing();
}

/** Call this before each drawing. @type {(job: Job | undefined, sort: Sort) => void} */
export function followBox(job, sort) {
  const box = job?.origin?.box && boxAt(job.origin.box);
  if (!box || job === tried || placeOf(job.guide).screen.action !== "end") return;
  tried = job;
  if ((job.origin?.ticket ?? "") in box.entered) return;
  enterJob(job, true);
  inTurn(async () => moveOn(sort, job));
}
