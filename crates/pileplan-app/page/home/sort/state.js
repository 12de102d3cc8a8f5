// The Sort job's cards: a file, a pasted list, or only a number.

import { keepFile } from "../../common/files.js";
import { update } from "../../common/update.js";
import { LARGEST_FILES, TOO_LARGE } from "../../planner/planner.js";
import { offerUndo } from "../undo.js";

/** @import { Reply } from "../../rust.d.ts" */
/** @import { Form, Listing, Sort, State } from "../../state.d.ts" */

/** The options about reading that have a field to type in, and then all of them. */
export const TYPED_OPTIONS = [
  "by",
  "where",
  "rows",
  "order",
  "locale",
  "read_as",
  "header",
  "separator",
  "count",
  "blank_count",
  "encoding",
];
export const READING = [...TYPED_OPTIONS, "sheet", "no_count"];
/** Enough to show a title, the header and some cards, and leave the rest of the form in reach. */
const FIRST_ROWS = 8;

/** @type {(text?: string) => Listing} */
export function newListing(text = "") {
  const id = `list:${Math.random().toString(36).slice(2)}`;
  return {
    id,
    text,
    name: "",
    options: {},
    answers: [],
    isAsListed: false,
    freeOrder: false,
    rowsShown: FIRST_ROWS,
    rule: { column: "", test: "=", value: "" },
  };
}

/** @type {(sort: Sort) => boolean} */
export const isWalk = ({ source }) => ["pull", "merge"].includes(source);

/** @type {(sort: Sort) => boolean} */
export const needsList = (sort) => sort.source === "list" || (isWalk(sort) && !sort.box);

/** The list that is in use, if one is. @type {(sort: Sort) => Listing | undefined} */
export const listingOf = (sort) => (needsList(sort) ? (sort.file ?? (sort.pasted.text.trim() ? sort.pasted : undefined)) : undefined);

/** @type {(listing: Listing) => Extract<Reply, { kind: "inspection" }> | undefined} */
export const inspectionOf = ({ look }) => (look?.reply.kind === "inspection" ? look.reply : undefined);

/** The user's, or else the likeliest. @type {(listing: Listing) => string} */
export const sortColumns = (listing) => String(listing.options.by || (inspectionOf(listing)?.sheet?.likelyBy ?? ""));

/** @type {(sheet: import("../../rust.d.ts").Sheet) => boolean} */
export const canFilter = ({ form, columns }) => form !== "lines" && columns.length > 0;

/** Whether only a rough count of the cards is known. @type {(sort: Sort) => boolean} */
export const isGuessed = ({ source }) => ["columns", "names"].includes(source);

/** @type {(form: Form) => boolean} */
export function isSplit({ job, sort }) {
  if (job !== "sort") return false;
  return isWalk(sort) ? sort.source === "merge" : !listingOf(sort)?.isAsListed && (isGuessed(sort) || sort.method === "split");
}

/** @type {(form: Form) => boolean} */
export const isPull = ({ job, sort }) => job === "sort" && sort.source === "pull";

/** @type {(state: State, file: Listing | undefined) => void} */
export function setFile(state, file) {
  const old = state.form.sort.file;
  const restore = async () => {
    update(() => (state.form.sort.file = old));
    if (old?.contents) await keepFile(old.id, await old.contents.arrayBuffer());
  };
  // The file itself is still on the disk, but what was said about it is not.
  if (old && Object.values(old.options).some(Boolean)) offerUndo(state, `Dropped your choices for “${old.name}”.`, restore);
  if (old) state.names.job = "";
  state.form.sort.file = file;
}

/**
 * Takes a copy, so that the list stays as it is shown whatever becomes of the file. If it cannot, it says why at `place`.
 * @type {(state: State, file: File, place: string) => Promise<ArrayBuffer | undefined>}
 */
export async function bytesOf(state, file, place) {
  const bytes = file.size <= LARGEST_FILES ? await file.arrayBuffer().catch(() => undefined) : undefined;
  const text = file.size > LARGEST_FILES ? TOO_LARGE : "This file could not be read. Choose it again.";
  if (!bytes) update(() => (state.refusal = { place, text }));
  return bytes;
}

/** @type {(state: State, file: File) => Promise<void>} */
export async function chooseFile(state, file) {
  const bytes = await bytesOf(state, file, "deck");
  if (!bytes) return;
  const listing = { ...newListing(), name: file.name, contents: new Blob([bytes]) };
  const isUnkept = !(await keepFile(listing.id, bytes));
  update(() => setFile(state, { ...listing, isUnkept }));
}
