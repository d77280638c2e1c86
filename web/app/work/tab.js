// Small things that a tab keeps across a reload, if it can. Nothing here is the only copy of anyone's work.

/** @param {string} key */
export function recalled(key) {
  try {
    return sessionStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} key
 * @param {string} text
 */
export function keepInTab(key, text) {
  try {
    sessionStorage.setItem(key, text);
  } catch {
    // Storage is full or forbidden.
  }
}
