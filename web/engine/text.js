/**
 * The text that the core reads for a value: a string as it is, nothing for nothing, and else its JSON.
 * @param {unknown} value
 * @returns {string}
 */
export function toText(value) {
  if (value === undefined || value === null || typeof value === "string") {
    return value ?? "";
  }
  // JSON would turn NaN into null, which the core takes as "not given". As a text it is refused.
  return JSON.stringify(value, (_, item) => (typeof item === "number" && !Number.isFinite(item) ? `${item}` : item));
}
