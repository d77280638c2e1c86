// Has HiGHS solve a model that the core has written, and hands each of its answers back to the core to be judged.

import { WorkerDeath } from "./thread.js";

/** @import { Pool } from "./pool.js" */
/** @import { Answer, Model, Progress } from "./protocol.js" */
/** @import { Thread } from "./thread.js" */

/** HiGHS looks at its clock only now and then. It gets this long beyond the limit to answer by itself. */
const GRACE_MS = 40;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * The time for loading HiGHS does not count.
 * @param {Pool} pool
 * @param {Thread} leader holds the run that the model is of
 * @param {number} patienceMs
 * @param {Model} model
 * @param {AbortSignal | undefined} signal
 * @param {(progress: Progress) => void} onProgress
 * @returns {Promise<Progress | undefined>} nothing if it was stopped while it loaded
 */
export const solveModel = (pool, leader, patienceMs, model, signal, onProgress) =>
  pool.withHighs(async (highs) => {
    const stopped = new Error("HiGHS was stopped.");
    /** @type {Progress | undefined} */
    let latest;
    let [running, counted, nodes] = [true, 0, 0];
    let judged = Promise.resolve();
    const stop = () => running && highs.end(stopped);

    /** @param {Answer} answer */
    function judge(answer) {
      const seconds = (performance.now() - counted) / 1000;
      [counted, nodes] = [performance.now(), answer.nodes];
      const request = { method: "answer", options: JSON.stringify({ ...answer, seconds }), instance: "", result: "" };
      judged = judged.then(async () => {
        latest = /** @type {Progress} */ (await leader.request({ type: "call", request }, patienceMs));
        onProgress(latest);
        if (latest.final) {
          stop();
        }
      });
      judged.catch(stop); // the error itself is thrown below
    }

    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let deadline;
    signal?.addEventListener("abort", stop);
    try {
      if (signal?.aborted) {
        return undefined;
      }
      await highs.ready;
      counted = performance.now();
      deadline = setTimeout(stop, Math.min(1000 * model.seconds + GRACE_MS, LONGEST_TIMER_MS));
      const answer = await highs.request({ type: "optimise", model }, Number.POSITIVE_INFINITY, judge);
      running = false;
      judge(/** @type {Answer} */ (answer));
    } catch (error) {
      if (error !== stopped) {
        await judged;
        throw error instanceof WorkerDeath ? new Error(`HiGHS could not run. ${error.message}`) : error;
      }
      if (counted > 0) {
        judge({ nodes });
      }
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener("abort", stop);
    }
    await judged;
    return latest;
  });
