// Runs the Go core. A solver works in slices, so that a stop is heard between two of them.

import "../lib/wasm_exec.js";
import { breathe, die, listen, send } from "./parent.js";

/** @import { Helpers, Model, Progress, Reply, Request, ToWorker } from "./protocol.js" */

const REPORT_EVERY_MS = 100;
const PROGRAM_ENDED = "its program ended, most likely for lack of memory";

/** @type {(...texts: string[]) => string | undefined} */
let core;
let stopped = false;
let offered = "";

/** @param {WebAssembly.Module} compiled */
async function loadCore(compiled) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(compiled, go.importObject);
  core = await new Promise((ganttletReady) => {
    Object.assign(globalThis, { ganttletReady });
    go.run(instance).then(() => die(PROGRAM_ENDED), die);
  });
}

/**
 * @param {Partial<Request>} request
 * @returns {Reply}
 */
function call({ method = "", options = "", instance = "", result = "" }) {
  const reply = core(method, options, instance, result);
  if (reply === undefined) {
    throw new Error(PROGRAM_ENDED);
  }
  return JSON.parse(reply);
}

/**
 * @param {Request} request
 * @returns {Promise<Reply>} the last progress, and the model if HiGHS is to go on from there
 */
async function solve(request) {
  stopped = false;
  offered = "";
  let reported = 0;
  for (let reply = call(request); ; ) {
    if (reply.error) {
      return reply;
    }
    const { progress, helpers, more, model } =
      /** @type {{progress?: Progress, helpers?: Helpers, more?: boolean, model?: Model}} */ (reply.value);
    if (more === false) {
      return { value: { progress, model } };
    }
    if (progress) {
      send({ type: "progress", progress, helpers });
      reported = performance.now();
    }
    await breathe();
    const report = performance.now() - reported >= REPORT_EVERY_MS;
    reply = call(stopped ? { method: "stop" } : { method: "step", options: `{"report":${report}}`, result: offered });
    offered = "";
  }
}

/** @param {ToWorker} message */
async function receive(message) {
  if (message.type === "load" && message.core) {
    await loadCore(message.core);
    send({ type: "reply", reply: {} });
  } else if (message.type === "stop") {
    stopped = true;
  } else if (message.type === "offer") {
    offered = message.schedule;
  } else if (message.type === "solve" || message.type === "call") {
    send({ type: "reply", reply: message.type === "solve" ? await solve(message.request) : call(message.request) });
  }
}

listen(receive);
