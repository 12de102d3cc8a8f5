// The options that the form has a control for: what it calls each, and how a value goes to the planner.

/** @import { Choice } from "../common/ui.js" */
/** @import { Task } from "../rust.d.ts" */
/** @import { Values } from "../state.d.ts" */

/** @type {Record<string, { label: string, takes?: "number" | "lines", example?: string, choices?: Choice[] }>} */
export const OPTIONS = {
  up_to: { label: "I don’t know how many" },
  hands: { label: "Hands" },
  rest_unused: { label: "No, they are put aside unseen" },
  piles: { label: "Piles", takes: "number" },
  kind: {
    label: "Dealing",
    choices: [
      ["stack", "Face down"],
      ["queue", "Face up"],
      ["choice", "Some of each, if quicker"],
    ],
  },
  even: { label: "Keep the piles even" },
  max_height: { label: "Most cards on a pile", takes: "number", example: "Any" },
  hand: { label: "Most that you can sort in your hand", takes: "number" },
  about: { label: "About how many?", takes: "number", example: "120" },
  any_order: { label: "In any order, or I don’t know" },
  as_listed: { label: "Exactly as listed, with the first on top" },
  free_order: { label: "Only bring equal cards together, in any order" },
  by: { label: "Sort by", example: "Such as set,number" },
  where: { label: "Rules", takes: "lines", example: "One to a line, such as price>=2 or binder=trade" },
  rows: { label: "Rows", example: "Such as 2-40,45" },
  order: { label: "Order of values", takes: "lines", example: "One line for each column, such as set=XLN,M21,DSK or number=1-280" },
  locale: { label: "Alphabet", example: "A language’s code, such as sv" },
  read_as: {
    label: "Read as",
    choices: [
      ["", "Whatever it looks like"],
      ["list", "Cards between spaces or commas"],
      ["lines", "One card on each line"],
      ["characters", "Each character is a card"],
      ["range", "A range, such as 1-100"],
      ["playing-cards", "Playing cards"],
      ["deck-list", "A deck list, with quantities"],
      ["spreadsheet", "A spreadsheet, with columns"],
    ],
  },
  sheet: { label: "Sheet" },
  header: { label: "Header row", example: "Its number, or “none”" },
  separator: { label: "Separator", example: "Such as ; or “tab” or “space”" },
  count: { label: "Quantity columns", example: "Such as Normal,Foil" },
  no_count: { label: "None: each row is one" },
  blank_count: { label: "Cards for a blank quantity", takes: "number" },
  list_option: { label: "", takes: "lines" },
  encoding: { label: "Encoding", example: "Such as shift_jis" },
};

/** Seconds. Even piles are a comfort, and a proof that none are more even is not worth a wait. */
const EVENING = 1;

/** A number, if the text is a whole one. @type {(text: string) => number | undefined} */
export const wholeNumber = (text) => (/^\s*\d+\s*$/.test(text) ? Number(text) : undefined);

/**
 * A task with the `values` that are not blank. Each has a label, blank or not, so that advice can name its control.
 * @type {(job: Task["job"], values: Values) => Task & Required<Pick<Task, "options" | "labels">>}
 */
export function taskWith(job, values) {
  /** @type {ReturnType<typeof taskWith>} */
  const task = { job, options: {}, labels: {} };
  for (const [name, value = ""] of Object.entries(values)) {
    const { label, takes, choices = [] } = OPTIONS[name] ?? {};
    if (label) task.labels[name] = { name: `“${label}”`, values: Object.fromEntries(choices) };
    if (typeof value === "boolean") task.options[name] = value;
    else if (value.trim() === "") continue;
    else if (takes === "lines") task.options[name] = value.split("\n").filter((line) => line.trim());
    else task.options[name] = (takes === "number" ? wholeNumber(value) : undefined) ?? value.trim();
  }
  if (task.options.even && !task.options.max_height && task.options.kind !== "choice") task.options.time_limit = EVENING;
  return task;
}
