// Ganttlet's core for browsers and Node. All of its work is done in workers.

import { compileCore } from "./engine/platform.js";
import { Pool } from "./engine/pool.js";
import { solve } from "./engine/solve.js";
import { toText } from "./engine/text.js";

/** @type {typeof import("./ganttlet.js").load} */
export async function load({ onWorkerDeath } = {}) {
  const pool = new Pool(compileCore(new URL("./ganttlet.wasm", import.meta.url)), onWorkerDeath);
  try {
    await pool.ready();
  } catch (error) {
    pool.close();
    throw error;
  }

  /**
   * @template T
   * @param {string} method
   * @param {unknown} [instance]
   * @param {unknown} [result]
   * @param {unknown} [options]
   * @returns {Promise<T>}
   */
  const ask = async (method, instance, result, options) =>
    /** @type {T} */ (
      await pool.ask({ method, instance: toText(instance), result: toText(result), options: toText(options) })
    );

  return {
    solve: (instance, options = {}) => solve(pool, instance, options),
    check: (instance, result) => ask("check", instance, result),
    describe: (instance) => ask("describe", instance),
    algorithms: (instance) => ask("algorithms", instance),
    chart: (instance, result, view) => ask("chart", instance, result, view),
    link: (instance, { schedule, ...options } = {}) => ask("link", instance, schedule, options),
    open: (text) => ask("open", text),
    catalog: () => ask("catalog"),
    close: () => pool.close(),
  };
}
