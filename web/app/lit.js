// The one place that knows where lit-html lies. The build points these paths at its copy.

export { live } from "../node_modules/lit-html/directives/live.js";
export { repeat } from "../node_modules/lit-html/directives/repeat.js";
export { html, nothing, render, svg } from "../node_modules/lit-html/lit-html.js";
