// Value, bound and gap, and the solver's controls.

import { objectiveCalled } from "../core.js";
import { html, nothing } from "../lit.js";
import { duration, icon, percent } from "../parts.js";
import { solveLonger, stop } from "../solver.js";
import { state } from "../store.js";
import { plot } from "./plot.js";
import { settingsMenu } from "./settings.js";

/** @import { Result } from "../../ganttlet.js" */

/**
 * What is claimed is claimed of the instance in the editor, never of an earlier one.
 * @returns {{kind: string, text: string, detail: string}}
 */
function verdict() {
  const { shown, work, faults, run } = state;
  if (faults.length > 0) {
    return {
      kind: "stale",
      text: "Not solved",
      detail: shown ? "The chart is of the last valid version" : "Mend the faults first",
    };
  }
  if (shown?.text !== work.text) {
    return { kind: "open", text: run.phase === "solving" ? "Solving…" : "Not solved", detail: "" };
  }
  if (shown.refusal) {
    return { kind: "stale", text: "Not solved", detail: "" };
  }
  const { status, seconds } = shown.result;
  if (status === "optimal" || status === "infeasible") {
    return { kind: status, text: `Proved ${status}`, detail: `in ${duration(seconds)}` };
  }
  if (run.phase === "solving") {
    return { kind: "open", text: "Solving…", detail: `${seconds.toFixed(1)} of ${Number(run.until.toFixed(1))} s` };
  }
  const text = run.phase === "stopped" ? "Stopped" : status === "feasible" ? "Feasible" : "Unknown";
  return {
    kind: "open",
    text,
    detail: `${status === "feasible" ? "not proved optimal" : "no schedule"} after ${duration(seconds)}`,
  };
}

/**
 * @param {string} id
 * @param {string} label
 * @param {string} hint
 * @param {unknown} figure
 */
const stat = (id, label, hint, figure) =>
  html`<div class="stat ${id}" title=${hint}><dt>${label}</dt><dd id=${id}>${figure ?? "–"}</dd></div>`;

/**
 * @param {Result | undefined} result
 * @param {boolean} open the result is of the present instance, and more time could improve it
 */
function control(result, open) {
  const solving = state.run.phase === "solving";
  const more = (result?.seconds ?? 0) < 4 ? 5 : (result?.seconds ?? 0) < 30 ? 20 : 60;
  // One button for both, so that it keeps the focus.
  return open
    ? html`<button class="run" title=${solving ? "Keep the best schedule so far" : `Go on for ${more} seconds`}
        @click=${() => (solving ? stop() : solveLonger(more))}>${solving ? "Stop" : "More time"}</button>`
    : nothing;
}

export function statusView() {
  const { shown, run } = state;
  const result = shown?.result;
  const { kind, text, detail } = verdict();
  const objective = objectiveCalled(shown?.description.objective).label;
  const solving = run.phase === "solving" && kind === "open";
  const spent = shown?.text === state.work.text ? (result?.seconds ?? 0) - run.since : 0;
  return html`<div class="status ${kind}">
    <dl>
      ${stat("value", objective, "The value of the best schedule found", result?.value)}
      ${stat("bound", "Lower bound", "It is proved that no schedule does better than this", result?.bound)}
      ${stat("gap", "Gap", "How far from optimal the schedule can be, at most", percent(result?.gap))}
    </dl>
    ${plot(run, solving)}
    <div class="verdict"><strong id="verdict">${kind === "optimal" ? icon("check") : nothing}${text}</strong><span>${detail}</span></div>
    <div class="actions">${control(result, kind === "open" && (solving || !result?.final))}${settingsMenu()}</div>
    <progress aria-label="Time used" class=${solving ? "" : "rested"} max=${run.until - run.since} value=${solving ? spent : 0}></progress>
    <p class="unseen" role="status">${solving ? "" : `${text}. ${kind === "stale" || !result?.schedule.length ? "" : `${objective} ${result.value}.`}`}</p>
  </div>`;
}
