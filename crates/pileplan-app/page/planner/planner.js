// The way to the reader and the planner, which are in Rust: one task at a time, which a newer one cancels.

import { commandTransport } from "./command.js";
import { IS_HOSTED } from "./hosted.js";
import { workerTransport } from "./webassembly.js";

/** @import { Reply, Task } from "../rust.d.ts" */
/** @typedef {{ task: Task, deck?: Blob | string, target?: Blob | string }} Request */
/**
 * A text says why there is no reply.
 * @typedef {{ send(task: Task, deck?: Blob, target?: Blob): Promise<Reply | string>, stop(): void }} Transport
 */

/** Bytes in the files of one task, as in `src/app/task.rs`. A browser would send them all before it read a refusal. */
export const LARGEST_FILES = 128 * 2 ** 20;
export const TOO_LARGE = "The app reads up to 128 MiB. For more, use “pileplan split” in a terminal.";

/** @type {(error: string, fields?: string[]) => Reply} */
export const fault = (error, fields = []) => ({ kind: "fault", error, fields, undecided: false });

export class Planner {
  #transport = IS_HOSTED ? workerTransport() : commandTransport();
  /** @type {((reply: undefined) => void) | undefined} */
  #abandon;

  /** Gives nothing if it is cancelled. @type {(request: Request) => Promise<Reply | undefined>} */
  run = ({ task, deck, target }) => {
    this.cancel();
    const files = [deck, target].map((file) => (typeof file === "string" ? new Blob([file]) : file));
    if (files.reduce((bytes, file) => bytes + (file?.size ?? 0), 0) > LARGEST_FILES) return Promise.resolve(fault(TOO_LARGE));
    return new Promise((settle) => {
      this.#abandon = settle;
      this.#transport.send(task, ...files).then((reply) => {
        if (this.#abandon === settle) this.#abandon = undefined;
        settle(typeof reply === "string" ? fault(reply) : reply);
      });
    });
  };

  cancel() {
    if (this.#abandon) this.#transport.stop();
    this.#abandon?.(undefined);
    this.#abandon = undefined;
  }
}
