// Turns a pointer's drag over a chart into places: a machine's row, and a position among the other jobs there.

/** @typedef {{row: number, position: number}} Place */
/**
 * @typedef {object} Handlers
 * @property {() => number} machines how many of the rows are machines
 * @property {(job: number) => string} pick gives the job's name
 * @property {(place: Place) => void} hover
 * @property {(place: Place | null) => void} drop null if the drag was given up, or was a mere click
 */

/** Pixels that a pointer moves before it drags. */
const SLOP = 5;

export class Drag {
  #host;
  #handlers;
  #ghost = Object.assign(document.createElement("div"), { className: "ghost", ariaHidden: "true" });
  /**
   * The others' places are those at the start: they make way as the job moves, and it would flip to and fro.
   * @type {{pointer: number, x: number, y: number, rows: {y: number, others: number[]}[], place: Place | null} | null}
   */
  #drag = null;

  /**
   * @param {HTMLElement} host
   * @param {Handlers} handlers
   */
  constructor(host, handlers) {
    this.#host = host;
    this.#handlers = handlers;
    host.addEventListener("pointerdown", (event) => this.#begin(event));
    host.addEventListener("pointermove", (event) => this.#follow(event));
    host.addEventListener("pointerup", () => this.#end(true));
    host.addEventListener("pointercancel", () => this.#end(false));
    host.addEventListener("keydown", ({ key }) => key === "Escape" && this.#end(false));
    // A touch on a job drags it, and one beside the jobs scrolls the page.
    host.addEventListener("touchstart", (event) => this.#drag && event.preventDefault(), { passive: false });
  }

  /** @param {PointerEvent} event */
  #begin({ target, pointerId, clientX, clientY, button }) {
    const job = target instanceof Element ? target.closest(".job") : null;
    if (!(job instanceof SVGElement) || button !== 0 || this.#drag) {
      return;
    }
    const middle = (/** @type {Element} */ shape) => {
      const { left, right, top, bottom } = shape.getBoundingClientRect();
      return { x: (left + right) / 2 + scrollX, y: (top + bottom) / 2 + scrollY };
    };
    const rows = [...this.#host.querySelectorAll(".idle")].slice(0, this.#handlers.machines()).map((row, k) => ({
      y: middle(row).y,
      others: [...this.#host.querySelectorAll(`.job[data-machine="${k}"] > .processing`)]
        .filter((bar) => bar.parentNode !== job)
        .map((bar) => middle(bar).x),
    }));
    this.#drag = rows.length > 0 ? { pointer: pointerId, x: clientX, y: clientY, rows, place: null } : null;
    this.#ghost.textContent = this.#handlers.pick(Number(job.dataset.job));
    this.#host.setPointerCapture(pointerId); // the shape under the pointer is replaced with each frame
  }

  /** @param {PointerEvent} event */
  #follow({ pointerId, clientX, clientY, pageX, pageY }) {
    const drag = this.#drag;
    if (drag?.pointer !== pointerId || (!drag.place && Math.hypot(clientX - drag.x, clientY - drag.y) < SLOP)) {
      return;
    }
    this.#host.classList.add("dragging");
    this.#ghost.style.translate = `calc(${clientX}px - 50%) calc(${clientY}px - 150%)`;
    document.body.append(this.#ghost);
    const distances = drag.rows.map(({ y }) => Math.abs(y - pageY));
    const row = distances.indexOf(Math.min(...distances));
    const position = drag.rows[row].others.filter((x) => x < pageX).length;
    if (row !== drag.place?.row || position !== drag.place.position) {
      drag.place = { row, position };
      this.#handlers.hover(drag.place);
    }
  }

  /** @param {boolean} keep */
  #end(keep) {
    if (this.#drag) {
      this.#handlers.drop(keep ? this.#drag.place : null);
    }
    this.#drag = null;
    this.#ghost.remove();
    this.#host.classList.remove("dragging");
  }
}
