// Why each precondition is there: what goes wrong without it, on a counterexample.

import { core } from "../../core.js";
import { html, nothing } from "../../lit.js";
import { Question } from "../../question.js";
import { Figure } from "../../result/figure.js";
import { adjust, linkTo } from "../../route.js";
import { state } from "../../store.js";
import { withMaths } from "../maths.js";

/** @import { Context, Course, Drawing, Flaw } from "../types.js" */

const figure = new Figure();
/** @type {Question<Drawing & {text: string}>} */
const shown = new Question();

/** @param {Flaw} flaw */
function counterexample({ id }) {
  const { value, error, stale } = shown.get([id], () => core.unstable("flaw", { id }));
  if (!value || stale) {
    return html`<p class="muted">${stale ? "Solving…" : error}</p>`;
  }
  return html`<p role="status"><strong>${value.text}</strong></p>${figure.view(value.instance, value.schedule, { threshold: value.threshold })}`;
}

/**
 * @param {Context} context
 * @param {Course} course
 */
export function flawsTab({ reduction }, { flaws }) {
  return html`<p>Each of these changes looks harmless, and each makes the reduction give a wrong answer.</p>
    ${flaws
      .filter((flaw) => flaw.reduction === reduction.name)
      .map((flaw) => {
        const open = state.route.flaw === flaw.id;
        return html`<section class="panel flaw">
          <h3>${flaw.title}</h3>
          <p>${withMaths(flaw.change)} ${withMaths(flaw.why)}</p>
          <div class="buttons">
            <button aria-expanded=${open} @click=${() => adjust({ flaw: open ? undefined : flaw.id })}>Counterexample: ${flaw.example}</button>
            ${linkTo({ view: "sheet", item: `break/${flaw.id}` }, "Find one yourself")}
          </div>
          ${open ? counterexample(flaw) : nothing}
        </section>`;
      })}`;
}
