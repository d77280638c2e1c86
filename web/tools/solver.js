// Solves for tools/bench with the built site's module, in Node or in Chromium: a line of JSON in, a line out.

import { createInterface } from "node:readline";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { serve } from "./serve.js";

/** @import { Ganttlet, Result, SolveOptions } from "../ganttlet.js" */
/** @typedef {[instance: string, options: SolveOptions]} Question */
/** @typedef {{solve: (question: Question) => Promise<Result>, close: () => unknown}} Host */

/**
 * @param {string} address of the module
 * @returns {Promise<Ganttlet>}
 */
const loadFrom = async (address) => (await import(address)).load();

/** @returns {Promise<Host>} */
async function inNode() {
  const ganttlet = await loadFrom(new URL("../../dist/site/ganttlet.js", import.meta.url).href);
  return { solve: (question) => ganttlet.solve(...question), close: () => ganttlet.close() };
}

/** @returns {Promise<Host>} */
async function inChromium() {
  const { url, stop } = await serve();
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(url);
  const ganttlet = await page.evaluateHandle(loadFrom, new URL("ganttlet.js", url).href);
  return {
    solve: (question) => ganttlet.evaluate((module, [instance, options]) => module.solve(instance, options), question),
    close: () => browser.close().finally(stop),
  };
}

const host = await (process.argv[2] === "chromium" ? inChromium() : inNode());
try {
  for await (const line of createInterface({ input: process.stdin })) {
    const question = JSON.parse(line);
    const began = performance.now();
    const result = await host.solve(question);
    console.log(JSON.stringify({ result, seconds: (performance.now() - began) / 1000 }));
  }
} finally {
  await host.close();
}
