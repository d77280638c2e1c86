// Runs the Go core. A solver works in slices, so that a stop is heard between two of them.

import "../lib/wasm_exec.js";

/** @import { FromWorker, Progress, Reply, Request, ToWorker } from "./protocol.js" */

const REPORT_EVERY_MS = 100;
const PROGRAM_ENDED = "its program ended, most likely for lack of memory";

/** @type {(message: FromWorker) => void} */
let send;
/** @type {() => Promise<void>} Lets waiting messages in. A timer would cost 4 ms each time. */
let breathe;
/** @type {(...texts: string[]) => string | undefined} */
let core;
let stopped = false;
let offered = "";

/** @param {unknown} cause */
const die = (cause) => send({ type: "dead", cause: `${cause}` });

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
 * @returns {Promise<Reply>} the last progress
 */
async function solve(request) {
  stopped = false;
  offered = "";
  let reported = 0;
  for (let reply = call(request); ; ) {
    if (reply.error) {
      return reply;
    }
    const { progress, helpers, more } = /** @type {{progress?: Progress, helpers?: number, more?: boolean}} */ (
      reply.value
    );
    if (more === false) {
      return { value: progress };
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
  try {
    if (message.type === "load") {
      await loadCore(message.core);
      send({ type: "reply", reply: {} });
    } else if (message.type === "stop") {
      stopped = true;
    } else if (message.type === "offer") {
      offered = message.schedule;
    } else {
      send({ type: "reply", reply: message.type === "solve" ? await solve(message.request) : call(message.request) });
    }
  } catch (error) {
    die(error);
  }
}

if (typeof self === "undefined") {
  import("node:worker_threads").then(({ parentPort }) => {
    send = (message) => parentPort?.postMessage(message);
    breathe = () => new Promise((resolve) => setImmediate(resolve));
    parentPort?.on("message", receive);
  });
} else {
  const { port1, port2 } = new MessageChannel();
  send = (message) => self.postMessage(message);
  breathe = () =>
    new Promise((resolve) => {
      port1.onmessage = () => resolve();
      port2.postMessage(null);
    });
  self.onmessage = (event) => receive(event.data);
}
