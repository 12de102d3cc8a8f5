// A guide's state.

import type { View } from "../common/ui.js";
import type { Finding, Guide as Script, Said, Screen as Scripted } from "../rust.d.ts";
import type { Turn } from "./guess/turn.js";

export type { Script };
export type Screen = Scripted | GuessScreen;
/** In a split with no list, a screen that is made when it is reached. */
export interface GuessScreen extends Pick<Scripted, "title" | "saved" | "status" | "piles" | "mend"> {
  action: "guess";
  turn: Turn;
  heading: string;
  steps: string[];
  /** Once the piles are dealt, each is taken to be empty, small, big or alike. */
  labels: [string, Finding | null][];
  /** What the dealer can say of the heap in the hand. */
  offers: [Finding, string][];
}
export type ScreenOf<Action extends Screen["action"]> = Extract<Screen, { action: Action }>;
/** What is on show: one of the script's screens, or one that the guide adds to them. */
export type Scene = Screen["action"] | "spot-check" | "layout" | "count";

export type DialogName = "options" | "mend" | "rival" | "share" | "phone";

/** A place, as it is stored. */
export interface Mark {
  round: number;
  dealt: number;
  /** The size of an uncounted deck, from when its first round is dealt. */
  cards?: number;
  /** In a split with no list, all that the dealer has said. That is the place, and `round` is its length. */
  said?: Said[];
  /** Present if a lost place in a split was found here, or on the screen before. It may name a handful. */
  found?: { handful?: number };
}

/** A mark, looked up. The script is without the missing cards of a deck that has been counted. */
export interface Place {
  script: Script;
  screen: Screen;
  move: number;
}

/** What a reload must not change. */
export interface Saved {
  mark: Mark;
  /** Where the plan was left for a rescue, or to count the cards. */
  departure?: Mark;
  /** The places before jumps, the latest last. */
  undo: Mark[];
  /** Where another device had got to by itself, until the dealer says which place is right. */
  rival?: Mark;
  /** When the place last changed, in milliseconds since 1970. */
  at: number;
  /** How long the latest steps took, in percent of the time expected. */
  paces: number[];
  /** The stops of a walk at which the card was not there. */
  missed: number[];
  /** While paused, a tap resumes. While off, it makes a move. Running is saved as paused. */
  handsFree: "off" | "paused" | "running";
}

export interface Guide extends Saved {
  /** Its place is stored under this. */
  id: string;
  plan: Script;
  /** What storage was last known to hold, and whether the last change got there. */
  stored: string;
  isSaved: boolean;
  /** How many of the screens before the first move are passed. They are quick to pass again. */
  introsPassed: number;
  /** The words of the count-in that are still to come, from the current one. */
  countIn: string[];
  /** Whether a finger on the table is holding hands-free back. */
  isHeld: boolean;
  /** Whether the dealer has made no move since coming back or jumping, and so may not know if this one is made. */
  isUnsure: boolean;
  /** Where the last jump left from, until the dealer goes on. */
  jumpedFrom?: Mark;
  visit: Visit;
  dialog?: Visit & { name: DialogName };
  /** Whether the screen may go to sleep, and the dealer has yet to read that. */
  maySleep?: boolean;
  /** Once the browser has printed, the pages stay: a phone may say that it is done while it is still drawing them. */
  wasPrinted?: boolean;
}

/** What the dealer has done on one screen, or in one dialog. It goes with that. */
export interface Visit {
  typed?: string;
  /** The card that was tapped, by its place in the list on show. */
  chosen?: number;
  /** The folds that are open. */
  opened?: string[];
  tally?: Tally;
}

/** What the dealer has said of the cards on the table, to find how many were dealt. */
export interface Tally {
  claims: Claim[];
  /** A question that is not the one that the claims lead to. A number asks for the height of that pile. */
  asking?: "total" | "too many" | "no fit" | number;
}

export type Claim = { lastPile: number } | { total: number } | { pile: number; height: number };

/** A screen as drawn, with what a screen reader announces, and what the voice says. */
export interface Drawn {
  body: View;
  announce: string;
  say?: string;
}

/** What the app adds to a guide. The single file adds nothing. */
export interface Host {
  /** For paper, where the headline does not say which job this is. */
  name?: string;
  /** Buttons before and after the title, lines beneath it, and the controls under Options. */
  leading?: View;
  trailing?: View;
  notices?: View;
  naming?: View;
  buttons?: View;
  /** For the last screen. */
  ending?: View;
  /** Whether the place is waiting to reach the command. */
  isOffline?: boolean;
  /** The title and the contents of each dialog of its own. */
  dialogs?: Partial<Record<DialogName, () => [string, View]>>;
  /** Draws another shuffle, with the same count or another. */
  reshuffle?: (cards?: number) => void;
  /** Goes back to the form, to plan the same list for cards in any order. */
  planAgain?: () => void;
}
