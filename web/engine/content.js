// Only texts cross into the core, so a file's bytes go as base64.

/** @import { FileContent } from "../ganttlet.js" */

/** A multiple of 3, so that the pieces need no padding, and few enough to be a call's arguments. */
const PIECE = 3 * 8192;

/** @param {Uint8Array} bytes */
function toBase64(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)));
  }
  return text;
}

/**
 * @param {FileContent} source
 * @param {number} limit Of a larger file only the size is sent, by which the core refuses it at once.
 * @returns {Promise<{content: string, form: {base64?: boolean, size?: number}}>} the form goes among a call's options
 */
export async function toContent(source, limit) {
  if (typeof source === "string") {
    return source.length > limit ? { content: "", form: { size: source.length } } : { content: source, form: {} };
  }
  const blob = source instanceof Blob ? source : new Blob([/** @type {BlobPart} */ (source)]);
  const content = blob.size > limit ? "" : toBase64(new Uint8Array(await blob.arrayBuffer()));
  return { content, form: { base64: true, size: blob.size } };
}
