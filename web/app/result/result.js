// The side of the page that shows what was found.

import { titleField } from "../editor/fields.js";
import { html, nothing } from "../lit.js";
import { notationOf } from "../parts.js";
import { state } from "../store.js";
import { currentDraft } from "../work/history.js";
import { chartView } from "./chart.js";
import { statusView } from "./status.js";

/**
 * @param {string} heading
 * @param {string} text
 */
const noChart = (heading, text) => html`<div class="panel empty"><h2>${heading}</h2><p>${text}</p></div>`;

function chartOrWhyNot() {
  const { shown, faults } = state;
  if (!shown && faults.length > 0) {
    return noChart("Nothing to draw yet", "The chart appears once the faults are mended.");
  }
  if (shown?.result.reason) {
    return noChart("No schedule can keep all the rules", shown.result.reason);
  }
  return shown?.result.schedule.length === 0
    ? noChart("No schedule has been found yet", "Nor has it been proved that there is none. More time may settle it.")
    : chartView(shown);
}

export function resultView() {
  const notation = state.shown?.description.notation;
  return html`
    <div class="heading">${titleField(currentDraft())}${notation ? notationOf(notation) : nothing}</div>
    <p class="sentence">${notation?.sentence}</p>
    ${statusView()}
    ${chartOrWhyNot()}
  `;
}
