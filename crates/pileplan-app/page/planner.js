// The page's planner: one job at a time, which a newer job or the user can cancel.

import { Transport } from "./transport.js";

/**
 * @typedef {object} Job
 * @property {"forecast" | "shuffle" | "inspect" | "sort" | "split" | "open" | "csv"} job
 * @property {number} [cards]
 * @property {Options} [options]
 * @property {Record<string, Label>} [labels] What the form calls each option that it offers.
 */
/** @typedef {Record<string, string | string[] | number | boolean>} Options By the names that every front end shares. */
/** @typedef {{ name: string, values?: Record<string, string> }} Label */
/** @typedef {{ text: string, name: string, samples: string[], usual: boolean, likely: number | null }} Heading An option calls it by `name`. */
/** @typedef {{ text: string, answers: { label: string, options: Options }[] }} Question The likeliest answer is first. */
/** @typedef {{ job: Job, deck?: Blob, target?: Blob }} Task */
/**
 * @typedef {object} Reply
 * @property {string} [error]
 * @property {string[]} [fields] The fields that the error could stand beside, best first.
 * @property {Question} [question] It must be answered before there can be a plan.
 * @property {"deck" | "target"} [input] The list that the question is about.
 * @property {boolean} [undecided] Whether a longer search might find a plan.
 * @property {boolean} [unproven] Whether a longer search might find a better one.
 * @property {boolean} [crashed]
 * @property {string} [summary]
 * @property {string} [assurance] Whether a better plan could exist.
 * @property {number} [rounds] How many a shuffle usually takes. Only a forecast has this and the next two.
 * @property {number} [piles] The most that it may use.
 * @property {string} [odds] How often it takes fewer rounds or more.
 * @property {{ piles: number, rounds: number } | null} [wider] A table that saves a round.
 * @property {{ option: "piles" | "hand", value: number, seconds: number }[]} [trades] Changes that make a split quicker.
 * @property {Heading[]} [columns] Those of a table.
 * @property {Question[]} [questions] Those of an inspection, whose columns go by the likeliest answers.
 * @property {string[]} [notes]
 * @property {import("./script.js").Script} [guide]
 * @property {string} [file] The plan file, or the CSV that was asked for.
 */

const MOST_BYTES = 2 ** 30;

export class Planner {
  #transport = new Transport();
  /** @type {((reply: Reply | undefined) => void) | undefined} */
  #settle;

  /**
   * @param {Task} task
   * @returns {Promise<Reply | undefined>} Undefined if cancelled.
   */
  async run(task) {
    this.cancel();
    if ((task.deck?.size ?? 0) > MOST_BYTES) return { error: "This file is past the limit of 1 GiB.", fields: ["deck"] };
    return new Promise((settle) => {
      this.#settle = settle;
      this.#transport.send(task).then((reply) => {
        if (this.#settle === settle) this.#settle = undefined;
        // If the job was cancelled, it is settled already, and this does nothing.
        settle(reply);
      });
    });
  }

  cancel() {
    if (!this.#settle) return;
    this.#transport.stop();
    this.#settle(undefined);
    this.#settle = undefined;
  }
}
