// Starts serve.go on a free port, for the tests and the benchmark.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../", import.meta.url));

/** @returns {Promise<{url: string, stop: () => void}>} */
export async function serve() {
  execFileSync("go", ["build", "-o", ".cache/serve", "."], { cwd: root, stdio: "inherit" });
  const server = spawn(`${root}.cache/serve`, ["-addr", "127.0.0.1:0"], {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const url = `${line}`.match(/http:\S+/)?.[0];
  if (!url) {
    throw new Error("serve.go did not start");
  }
  return { url, stop: () => server.kill() };
}

/** Playwright's global set-up. */
export default async function setUp() {
  const { url, stop } = await serve();
  process.env.GANTTLET_URL = url;
  return stop;
}
