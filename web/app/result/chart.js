// Shows the chart that the core lays out, and asks for a new one when the schedule, the width or the zoom changes.

import { core } from "../core.js";
import { html } from "../lit.js";
import { iconButton } from "../parts.js";
import { notifyError, state, update } from "../store.js";
import { currentDraft } from "../work/history.js";
import { JobDetails } from "./details.js";
import { Zoom } from "./zoom.js";

/** @import { Slot } from "../../ganttlet.js" */

/** On a wide screen or a projector the whole chart grows, type included, up to this factor. */
const MAX_SCALE = 1.5;
const GROWS_FROM = 900;

const host = Object.assign(document.createElement("div"), {
  className: "chart",
  tabIndex: 0,
  role: "group",
  ariaLabel: "Chart. The arrow keys go from job to job; plus and minus zoom, and Shift with an arrow pans.",
});
const zoom = new Zoom(host, () => {
  draw();
  update({}); // for the buttons
});
const details = new JobDetails(host);

/** @type {{instance: string, schedule: Slot[], text: string} | null} */
let subject = null;
let width = 0;
let fleeting = false;
/** @type {Promise<void> | null} */
let drawing = null;
let outdated = false;
let [drawnSvg, drawnScale] = ["", 1];

new ResizeObserver(([{ contentRect }]) => {
  if (Math.floor(contentRect.width) !== width) {
    width = Math.floor(contentRect.width);
    draw();
  }
}).observe(host);

/** One request runs, and the changes that come meanwhile become one more. */
function draw() {
  outdated = true;
  drawing ??= drawOnce().finally(() => {
    drawing = null;
    if (outdated && subject && width > 0) {
      draw();
    }
  });
}

/** Settles after the frame that shows the newest schedule. A hidden tab has no frames, so it does not wait for one. */
export async function chartDrawn() {
  await update({ shown: state.shown });
  await drawing;
  await new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 50);
  });
}

async function drawOnce() {
  if (subject && width > 0) {
    outdated = false;
    try {
      const scale = Math.max(1, Math.min(MAX_SCALE, width / GROWS_FROM));
      const view = { width: width / scale, ...zoom.window, embedded: true, fleeting };
      const { svg, frame } = await core.chart(subject.instance, subject.text, view);
      zoom.frame = { ...frame, left: scale * frame.left, right: scale * frame.right };
      if (svg === drawnSvg && scale === drawnScale) {
        return;
      }
      [drawnSvg, drawnScale] = [svg, scale];
      const drawn = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      drawn.setAttribute("width", `${scale * frame.width}`);
      drawn.setAttribute("height", `${scale * frame.height}`);
      details.keepAcross(() => host.replaceChildren(drawn));
    } catch (error) {
      notifyError("chart", "The chart could not be drawn", error);
    }
  }
}

async function download() {
  if (subject) {
    const { svg } = await core.chart(subject.instance, subject.text);
    const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    Object.assign(document.createElement("a"), { href, download: `${currentDraft()?.name || "chart"}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 10_000);
  }
}

/** @param {import("../types.js").Shown} shown */
function follow({ text: instance, result: { schedule } }) {
  const solving = state.run.phase === "solving";
  if (subject?.instance !== instance || subject.schedule !== schedule || (fleeting && !solving)) {
    fleeting = solving;
    if (subject?.instance !== instance) {
      zoom.window = null;
    }
    subject = { instance, schedule, text: JSON.stringify(schedule) };
    draw();
  }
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
      ${iconButton("download", "Download as SVG", () => download().catch((error) => notifyError("chart", "The chart could not be saved", error)))}
    </div>
  </div>`;
}
