// Paints a chart's SVG into pixels.

/** Sharp on a slide and on paper. */
const SCALE = 2;
/** Safari paints no larger canvas. */
const MAX_PIXELS = 16e6;

/**
 * @param {{svg: string, frame: import("../../ganttlet.js").Frame}} chart
 * @returns {Promise<Blob>}
 */
export async function toPNG({ svg, frame: { width, height } }) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`; // the page's policy allows no blob
  await image.decode();
  const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(scale * width), Math.floor(scale * height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
