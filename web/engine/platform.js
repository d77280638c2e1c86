// All that differs between a browser and Node, on the side that starts workers.

/** @import { FromWorker, Port } from "./protocol.js" */

const inNode = typeof Worker === "undefined" && typeof process !== "undefined";

/**
 * @param {URL} url
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compileCore(url) {
  if (inNode) {
    const { readFile } = await import("node:fs/promises");
    return WebAssembly.compile(new Uint8Array(await readFile(url)));
  }
  const response = await fetch(url);
  if (!response.ok) {
    const hint = response.status === 404 ? "; if the site has been updated, a reload mends that" : "";
    throw new Error(`${url} could not be loaded (HTTP ${response.status})${hint}`);
  }
  // Streaming is refused where a host sends the wrong type.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} script its name in the site
 * @param {(message: FromWorker) => void} receive
 * @returns {Promise<Port>}
 */
export async function startWorker(script, receive) {
  const url = new URL(script, import.meta.url);
  if (inNode) {
    const threads = await import("node:worker_threads");
    const worker = new threads.Worker(url, { execArgv: [] }); // flags such as --input-type would stop it
    worker.on("message", receive);
    worker.on("error", (error) => receive({ type: "dead", cause: `${error}` }));
    worker.on("exit", () => receive({ type: "dead", cause: "it ended" }));
    return {
      post: (message) => worker.postMessage(message),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => worker.terminate(),
    };
  }
  const worker = new Worker(url, { type: "module" });
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    receive({ type: "dead", cause: event.message ?? "its script could not be loaded" });
  };
  return { post: (message) => worker.postMessage(message), hold: () => {}, terminate: () => worker.terminate() };
}
