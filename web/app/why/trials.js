// Solves an instance as it is, and then with each addition of a machine or a server.

import { core } from "../core.js";
import { stop } from "../solver.js";
import { messageOf, redraw, state } from "../store.js";

/** @import { Result } from "../../ganttlet.js" */
/** @import { Additions } from "./types.js" */

/** @typedef {{label: string, text: string, result?: Result, gain?: {found: number, text: string}}} Trial */

/** Lets typing go on without starting anew at each key, and an edit's chart come first. */
const SETTLE_MS = 250;

/** @param {Result} result */
const rangeOf = ({ bound, value }) => ({ bound: `${bound}`, value: `${value}` });

export class Trials {
  /** @type {Trial[]} The first is the instance as it is. */
  all = [];
  /** @type {string[]} */
  notes = [];
  running = true;
  error = "";
  #control = new AbortController();

  /**
   * @param {string} text
   * @param {number} time in seconds, for each
   */
  constructor(text, time) {
    this.text = text;
    this.time = time;
    this.#run()
      .catch((error) => {
        this.error = messageOf(error);
      })
      .finally(() => {
        this.running = false;
        redraw();
      });
  }

  stop() {
    this.#control.abort();
  }

  async #run() {
    const { signal } = this.#control;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    if (signal.aborted || state.work.text !== this.text) {
      return;
    }
    await stop();
    const shown = /** @type {import("../types.js").Shown} */ (state.shown).result;
    const { additions, notes } = /** @type {Additions} */ (await core.unstable("additions", {}, this.text, shown));
    [this.all, this.notes] = [[{ label: "As it is", text: this.text }, ...additions], notes];
    // All are solved by the default solver, so that a rule's weakness is not taken for a gain.
    const options = { time: this.time, seed: state.work.settings.seed, signal };
    let base = shown;
    for (const trial of this.all) {
      redraw();
      if (signal.aborted) {
        return;
      }
      const isBase = trial === this.all[0];
      const isSettled = isBase && shown.status === "optimal";
      const result = isSettled ? shown : await core.solve(trial.text, { ...options, start: base.schedule });
      if (isBase) {
        base = { ...result, bound: Math.max(...[result.bound, shown.bound].filter((bound) => bound !== null)) };
      } else {
        trial.gain = await core.unstable("gain", { before: rangeOf(base), after: rangeOf(result) });
      }
      trial.result = isBase ? base : result;
    }
  }
}
