// The app's one state. Whatever belongs to a list, an order or a job is inside it, and so goes when that goes.

import type { Settings } from "./common/settings.js";
import type { Guide } from "./guide/state.d.ts";
import type { Hours, Options, QrCode, Reply, Task } from "./rust.d.ts";

export interface State {
  screen: "loading" | "home" | "guide";
  settings: Settings;
  form: Form;
  outcome: Outcome;
  /** What storage holds, as of this drawing. Another tab may change it. */
  kept: Kept;
  sync: Sync;
  /** The job that is open, or was last. */
  job?: Job;
  /** What was lately removed or replaced, the latest last. It goes when a job is opened. */
  undo: { text: string; restore(): void }[];
  /** What the user is typing as the name of a job, a deck or a stack. */
  names: Record<"job" | "deck" | Side, string>;
  /** Why the last thing that was asked for could not be done, and beside which control to say so. */
  refusal?: { place: string; text: string };
  /** Whether a list has the focus, so that a fault in it may only be half typed. */
  isTyping: boolean;
  /** Changes over to a new release, if there is one. */
  changeOver?: () => void;
}

/** How things stand with the command, which keeps the jobs. A hosted app has none. */
export interface Sync {
  status: "none" | "kept" | "offline" | "refused";
  /** What is wrong, if it is refused. */
  reason?: string;
  /** Only under `--phone`. */
  phoneCode?: QrCode;
  /** The id of the job on the computer's screen. It is empty for none, and absent until a page has said. */
  onComputer?: string;
}

export interface Kept {
  notes: Note[];
  boxes: Box[];
  decks: Map<string, Record<string, unknown>>;
  /** The cards of each stack, by its name. */
  stacks: Map<string, string>;
}

/** A sorted box. */
export interface Box {
  key: string;
  name: string;
  /** The id of its list, which is a new one after each change. `edition` counts those. */
  file: string;
  edition: number;
  cards: number;
  /** What reads that list, and puts it in order. */
  options: Options;
  /** By the ticket of each finished job: whether it is entered in the list. */
  entered: Record<string, boolean>;
  /** It is not until its first job is done, or once it is forgotten. */
  isListed?: boolean;
}

/** Numbers are kept as they were typed. */
export interface Form {
  job: "shuffle" | "stack" | "sort";
  table: { piles: string; even: boolean; maxHeight: string; hand: string };
  /** Each job's way of dealing. Face up suits a stack, and would spoil a shuffle. */
  kinds: Record<Form["job"], string>;
  shuffle: Shuffle;
  stack: Record<Side, Order>;
  sort: Sort;
}

export interface Shuffle {
  mode: "exact" | "upTo" | "hands";
  /** Each mode has its own, so that a cube's 540 is not left behind as the size of a shuffle. */
  counts: Record<Shuffle["mode"], string>;
  handCount: string;
  handSize: string;
  /** Whether the numbers are the user's own, even if they are also a game's. */
  isOwnGame: boolean;
  /** Whether the cards left over are "unused" or "drawn" from. It is empty until the user says. */
  rest: string;
  /** The named deck that was last chosen. Several may have the same settings. */
  deck: string;
}

/** Options by their shared names, as the fields hold them. */
export type Values = Record<string, string | boolean | undefined>;

/** Some cards, and how they are read. */
export interface Subject {
  text: string;
  options: Values;
  /** Each has given some of the `options`, and has what those were before. */
  answers: { question: string; label: string; names: string[]; before: Values }[];
  /** What the reader made of it, for the request that is written as `key`. */
  look?: { key: string; reply: Reply };
}

export type Side = "from" | "to";

export interface Order extends Subject {
  /** A built-in name, "own:" and a stack's name, "typed", or empty for any order. */
  choice: string;
  /** Whether the user has said that a missing or doubled card is no slip. */
  isSlipMeant: boolean;
}

export interface Sort {
  source: string;
  last: string;
  about: string;
  method: string;
  pasted: Listing;
  /** With no list, this holds only the columns and their orders. */
  unlisted: Listing;
  /** For a walk: the key of a remembered box, and the cards to pull or to file. With no such box, the list above is the box. */
  box: string;
  wanted: Listing;
  /** The list of that box, once it has been fetched. It has no contents if that failed. */
  opened?: { file: string; contents?: Blob };
  /** While there is one, it is used in place of the pasted list. */
  file?: Listing;
}

export interface Listing extends Subject {
  id: string;
  /** A file has a name and contents, and no text. */
  name: string;
  contents?: Blob;
  isAsListed: boolean;
  freeOrder: boolean;
  /** How many rows the sheet shows, and the filter that is being put together. */
  rowsShown: number;
  rule: { column: string; test: string; value: string };
  /** Whether a reload would lose it. */
  isUnkept?: boolean;
}

/** What the form comes to. */
export interface Outcome {
  /** The request that it is for. It is empty while the reader is still looking at the cards. */
  key: string;
  /** Until `isCurrent`, it is the last request's, so that the page does not flicker. A prompt may name the field that it waits for. */
  reply: Reply | { kind: "prompt"; text: string; place?: string };
  isCurrent: boolean;
  search: "quick" | "longer" | "over";
  /** A split's time on other tables, once that is known. It is null if none is quicker. */
  hours?: Hours | null;
  wasLonger?: boolean;
  isSlow?: boolean;
  isCancelled?: boolean;
  /** Whether Start was pressed, and waits for the plan. */
  isStarting?: boolean;
  /** Whether Start was pressed and could not begin, so that what is missing is now an error. */
  wasBlocked?: boolean;
}

export interface About {
  name: string;
  /** How to draw another like it, if it is a shuffle. */
  shuffle?: Task;
  /** For a stack: each order's choice, and its cards at the time. For a sort: the id of its list, and its `box` and `ticket`. */
  origin?: Record<string, string>;
}

/** What is kept about a job, beside its plan file and its place. */
export interface Note extends About {
  id: string;
  place: string;
  state: "new" | "begun" | "done";
  /** When, in milliseconds. */
  touched: number;
  isForgotten?: boolean;
}

export interface Job extends About {
  guide: Guide;
  file: string;
  isKept: boolean;
  /** A remark or an error, until it is dismissed. */
  notice?: string;
  /** What Share last came to. */
  shared?: { reply: Reply; isCopied?: boolean };
}
