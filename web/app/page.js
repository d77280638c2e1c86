// The page's frame.

import { openDialog, showOpen } from "./dialogs/open.js";
import { shareDialog, showShare } from "./dialogs/share.js";
import { editor } from "./editor/editor.js";
import { html, noChange, nothing } from "./lit.js";
import { icon, iconButton } from "./parts.js";
import { resultView } from "./result/result.js";
import { scheduleSection } from "./result/table.js";
import { dismiss, onlyChanged, state } from "./store.js";
import { canRedo, canUndo, redo, undo } from "./work/history.js";

/** @param {import("./types.js").Notice} notice */
function noticeView({ topic, text, isError, action }) {
  const act = () => {
    dismiss(topic);
    action?.run();
  };
  return html`<div class="notice ${isError ? "error" : ""}" role=${isError ? "alert" : "status"}>
    <p>${text}</p>
    ${action ? html`<button @click=${act}>${action.label}</button>` : nothing}
    ${iconButton("close", "Dismiss", () => dismiss(topic))}
  </div>`;
}

/** The solver's progress must not cost a pass over every job and cell. */
const editorUnlessOnlyResults = () => (onlyChanged("shown", "run", "notices") ? noChange : editor());

export const page = () => html`
  <header class="bar">
    <h1><img src="icon.svg" alt="" width="26" height="26"> <span>Ganttlet</span></h1>
    <p class="tagline">Parallel-machine scheduling, solved as you type</p>
    ${iconButton("undo", "Undo", undo, !canUndo())}
    ${iconButton("redo", "Redo", redo, !canRedo())}
    <button @click=${showOpen}>${icon("open")}Open</button>
    <button class="primary" @click=${showShare}>${icon("link")}Share</button>
  </header>
  <main class="workspace">
    <section class="result" aria-label="Result">
      <div class="notices" ?hidden=${state.notices.length === 0}>${state.notices.map(noticeView)}</div>
      ${resultView()}
    </section>
    ${editorUnlessOnlyResults()} ${scheduleSection()}
  </main>
  ${openDialog()} ${shareDialog()}
`;
