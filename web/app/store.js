// The page's state. Whoever changes it calls update, and every listener then runs once.

/** @import { Notice, State } from "./types.js" */

/** @type {State} */
export const state = {
  work: { id: null, text: "", settings: {}, columns: [] },
  faults: [],
  shown: null,
  run: { phase: "solving", since: 0, until: 1, history: [] },
  notices: [],
  tab: "jobs",
  matrixMachine: 0,
};

/** @type {(() => void)[]} */
const listeners = [];
let pending = false;

/** @param {() => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/**
 * @param {Partial<State>} changes
 * @returns {Promise<void>} settles once the page shows the changes
 */
export function update(changes) {
  Object.assign(state, changes);
  if (!pending) {
    pending = true;
    queueMicrotask(() => {
      pending = false;
      for (const listener of listeners) {
        listener();
      }
    });
  }
  return Promise.resolve();
}

/** @param {Notice} notice */
export function notify(notice) {
  dismiss(notice.topic);
  update({ notices: [...state.notices, notice] });
}

/** @param {string[]} topics */
export function dismiss(...topics) {
  if (state.notices.some((notice) => topics.includes(notice.topic))) {
    update({ notices: state.notices.filter((notice) => !topics.includes(notice.topic)) });
  }
}

/**
 * @param {string} topic
 * @param {string} what the words that lead into the error's own
 * @param {unknown} error
 */
export function notifyError(topic, what, error) {
  notify({ topic, isError: true, text: `${what}: ${error instanceof Error ? error.message : error}` });
}
