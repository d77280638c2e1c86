// Only texts cross into the core, so a file's bytes go as base64.

/** @import { FileContent } from "../ganttlet.js" */

/** A multiple of 3, so that the pieces need no padding, and few enough to be a call's arguments. */
const PIECE = 3 * 8192;

/**
 * @param {FileContent} source
 * @param {number} limit What lies further is left behind, but for enough to make the core refuse it.
 * @returns {Promise<{content: string, base64: boolean}>}
 */
export async function toContent(source, limit) {
  if (typeof source === "string") {
    return { content: source.slice(0, limit + 1), base64: false };
  }
  const whole = source instanceof Blob ? await source.slice(0, limit + 1).arrayBuffer() : source;
  const all = ArrayBuffer.isView(whole)
    ? new Uint8Array(whole.buffer, whole.byteOffset, whole.byteLength)
    : new Uint8Array(whole);
  const bytes = all.subarray(0, limit + 1);
  let content = "";
  for (let at = 0; at < bytes.length; at += PIECE) {
    content += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)));
  }
  return { content, base64: true };
}
