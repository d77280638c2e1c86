import { state, update } from "../store.js";
import { changeWork } from "./history.js";

/** The keystrokes in one field. They are one step for undo, and the field keeps them as typed, such as "1.". */
export class Typing {
  #key = {};
  /** @type {{text: string, work: string} | null} */
  #typed = null;

  /** What was typed, unless the work has been changed in another way since. */
  get text() {
    return this.#typed?.work === state.work.text ? this.#typed.text : undefined;
  }

  /** @param {boolean} mending the field holds a bad value, so go on from what was there before it */
  begin(mending) {
    this.#typed = null;
    if (!mending) {
      this.#key = {};
    }
  }

  /**
   * @param {string} text
   * @param {(key: object) => void} apply changes the work, with the key that it is given
   */
  type(text, apply) {
    apply(this.#key);
    this.#typed = { text, work: state.work.text };
  }

  end() {
    this.#typed = null;
    update({});
  }

  /** Takes back the keystrokes. */
  cancel() {
    changeWork(() => ({}), this.#key);
    this.#typed = null;
    return update({});
  }
}
