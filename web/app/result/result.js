// The side of the page that shows what was found.

import { titleField } from "../editor/fields.js";
import { html, nothing } from "../lit.js";
import { notationOf } from "../parts.js";
import { state } from "../store.js";
import { currentDraft } from "../work/history.js";
import { chartView } from "./chart.js";
import { statusView } from "./status.js";

/** @param {import("../types.js").Shown} shown */
function scheduleView(shown) {
  const { schedule, reason } = shown.result;
  if (schedule.length > 0) {
    return chartView(shown);
  }
  return html`<div class="panel empty">
    <h2>${reason ? "No schedule can keep all the rules" : "No schedule has been found yet"}</h2>
    <p>${reason ?? "The start order and the precedences force some jobs to start at one moment, which takes a search."}</p>
  </div>`;
}

export function resultView() {
  const { shown, faults } = state;
  const notation = shown?.description.notation;
  return html`
    <div class="heading">${titleField(currentDraft())}${notation ? notationOf(notation) : nothing}</div>
    <p class="sentence">${notation?.sentence}</p>
    ${statusView()}
    ${shown ? scheduleView(shown) : html`<div class="panel empty"><p>${faults.length > 0 ? "The chart appears once the faults are mended." : "Solving…"}</p></div>`}
  `;
}
