// Tells a screen reader what has come of a change, once things are quiet.

/** Longer than the pause between two keys, so that typing a number is told of once. */
const QUIET_MS = 700;

/**
 * The region stays in the page, since one that appears together with its text is often not read.
 * @returns {(text: string, occasion: unknown) => void} says a text unless it has for this occasion; "" is for silence
 */
export function announcer() {
  const region = Object.assign(document.createElement("p"), { id: "announcer", className: "unseen", role: "status" });
  document.body.append(region);
  /** @type {{text?: string, occasion?: unknown, timer?: ReturnType<typeof setTimeout>}} */
  let last = {};
  return (text, occasion) => {
    if (text !== last.text || occasion !== last.occasion) {
      clearTimeout(last.timer);
      region.replaceChildren();
      last = { text, occasion, timer: setTimeout(() => region.replaceChildren(text), QUIET_MS) };
    }
  };
}
