// The schedule's chart, with its zoom and its tools.

import { html } from "../lit.js";
import { iconButton } from "../parts.js";
import { redraw, state, update } from "../store.js";
import { Canvas } from "./canvas.js";
import { JobDetails } from "./details.js";
import { Zoom } from "./zoom.js";

const canvas = new Canvas();
const host = Object.assign(canvas.element, {
  tabIndex: 0,
  role: "group",
  ariaLabel: "Chart. The arrow keys go from job to job; plus and minus zoom, and Shift with an arrow pans.",
});
const zoom = new Zoom(host, redraw);
const details = new JobDetails(host);
let fleeting = false;

canvas.present = (frame, replace) => {
  zoom.frame = frame;
  details.keepAcross(replace);
};

/** Settles after the frame that shows the newest schedule. A hidden tab has no frames, so it does not wait for one. */
export async function chartDrawn() {
  await update({ shown: state.shown });
  await canvas.drawing;
  await new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 50);
  });
}

/** @param {import("../types.js").Shown} shown */
function follow({ text, result: { schedule } }) {
  if (canvas.subject?.instance !== text) {
    zoom.window = null;
  }
  const changed = canvas.subject?.instance !== text || canvas.subject.schedule !== schedule;
  fleeting = state.run.phase === "solving" && (fleeting || changed);
  canvas.show(text, schedule, { ...zoom.window, fleeting });
}

/** @param {import("../types.js").Shown | null} shown null before the first result, while the width is measured */
export function chartView(shown) {
  if (shown) {
    follow(shown);
  }
  const whole = zoom.window === null;
  host.classList.toggle("zoomed", !whole);
  return html`<div class="panel chart-panel">
    ${host}${details.element}
    <div class="chart-tools">
      <span class="muted">${whole ? "Point at a job for its details" : "Drag to pan"}</span>
      ${iconButton("minus", "Zoom out", () => zoom.by(1 / 2), whole)}
      ${iconButton("plus", "Zoom in", () => zoom.by(2))}
      ${iconButton("fit", "Show all", () => zoom.reset(), whole)}
    </div>
  </div>`;
}
