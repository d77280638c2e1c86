// Makes the link to what is on show.

import { catalog, core } from "../core.js";
import { html, nothing } from "../lit.js";
import { counted, fieldOf, icon } from "../parts.js";
import { withRoute } from "../route.js";
import { stop } from "../solver.js";
import { state, update } from "../store.js";
import { snapshot } from "../work/history.js";
import { Dialog } from "./dialog.js";

/** Some chat and mail programs cut a message at about this length. */
const LONG_LINK = 2000;

const dialog = new Dialog("share-dialog", "Share");
let link = "";
let message = "";

async function copy() {
  try {
    await navigator.clipboard.writeText(link);
    message = "The link is copied.";
  } catch {
    message = "Copy the link from the box.";
    /** @type {HTMLInputElement | null} */ (document.querySelector(".link-row input"))?.select();
  }
  update({});
}

export async function showShare() {
  link = "";
  message = "Making the link…";
  await Promise.all([dialog.show(), stop()]); // the sender's chart must not move on from the one sent
  const { text, settings, schedule, hand, pasted } = snapshot();
  try {
    const options = { site: location.href, settings: { ...catalog.defaults, ...settings }, schedule, hand, pasted };
    link = withRoute(await core.link(text, options), state.route);
    await update({});
    await copy();
  } catch (error) {
    const cause =
      state.faults.length > 0 ? "the instance has faults. Mend them, or undo" : /** @type {Error} */ (error).message;
    message = `There is no link to share yet: ${cause}.`;
    update({});
  }
}

const linkView = () => html`
  <div class="link-row">
    <input readonly aria-label="Link" .value=${link} @focus=${(/** @type {Event} */ event) => fieldOf(event).select()}>
    <button class="primary" @click=${copy}>${icon("link")}Copy</button>
  </div>
  <p class="muted">It holds the instance, the solver's settings and this very schedule${state.work.hand ? " with your own" : nothing}${state.route.view ? `, and opens at this ${state.route.view === "steps" ? "step" : "view"}` : nothing}. Nothing is sent to a server.
    ${link.length > LONG_LINK ? `At ${counted(link.length, "character")} it is too long for some chat programs; a link that gets cut says so when it is opened.` : nothing}
  </p>
`;

export const shareDialog = () => dialog.view(() => html`<p role="status">${message}</p>${link ? linkView() : nothing}`);
