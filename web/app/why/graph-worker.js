// Lays a graph out. That can take seconds, so it is kept from the page's thread.

import { Graph, layout } from "@dagrejs/dagre";

/** @import { Arc, Box } from "./types.js" */

addEventListener("message", (/** @type {MessageEvent<{boxes: Box[], arcs: Arc[]}>} */ { data: { boxes, arcs } }) => {
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 10, edgesep: 6, ranksep: 36, marginx: 6, marginy: 6 });
  for (const box of boxes) {
    graph.setNode(`${box.job}`, box);
  }
  for (const arc of arcs) {
    const room = arc.lag > 0 ? { width: 8 * `+${arc.lag}`.length, height: 14, labelpos: "c" } : {};
    graph.setEdge(`${arc.before}`, `${arc.after}`, Object.assign(arc, room));
  }
  layout(graph); // writes the places into the boxes and the arcs
  const { width, height } = graph.graph();
  postMessage({ width, height, nodes: boxes, arcs });
});
