// The solver's settings.

import { catalog } from "../core.js";
import { html } from "../lit.js";
import { fieldOf, icon, select } from "../parts.js";
import { state } from "../store.js";
import { changeWork, snapshot } from "../work/history.js";

const TIMES = [0.1, 1, 2, 5, 10, 30, 60, 300];

/**
 * Another algorithm or seed starts afresh, so that it can be compared. Another time limit goes on from the best schedule.
 * @param {import("../../ganttlet.js").Settings} changes
 */
const set = (changes) =>
  changeWork(({ settings }) => ({
    settings: { ...settings, ...changes },
    schedule: "time" in changes ? snapshot().schedule : undefined,
  }));

/** @param {Event} event */
function setSeed(event) {
  const field = fieldOf(event);
  if (field.reportValidity()) {
    set({ seed: field.valueAsNumber });
  }
}

export function settingsMenu() {
  const { algorithm, time, seed } = { ...catalog.defaults, ...state.work.settings };
  return html`
    <button class="quiet square" popovertarget="solver-settings" title="Solver settings" aria-label="Solver settings">${icon("settings")}</button>
    <div id="solver-settings" popover>
      <h2>Solver settings</h2>
      ${select(
        "Algorithm",
        catalog.algorithms.map(({ name }) => [name, name]),
        algorithm,
        (name) => set({ algorithm: name }),
      )}
      <p class="muted">${catalog.algorithms.find(({ name }) => name === algorithm)?.summary}</p>
      ${select(
        "Time limit",
        TIMES.map((seconds) => [`${seconds}`, `${seconds} s`]),
        `${time}`,
        (seconds) => set({ time: Number(seconds) }),
      )}
      <label class="field"><span>Seed</span>
        <input type="number" required min="0" max=${Number.MAX_SAFE_INTEGER} .value=${`${seed}`} @change=${setSeed}>
      </label>
    </div>
  `;
}
