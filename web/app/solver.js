// Solves the work after each change. One solve runs, and a newer one displaces whichever waits.

import { catalog, core } from "./core.js";
import { dismiss, notify, notifyError, state, subscribe, update } from "./store.js";

/** @import { Description, GanttletError, Result, SolveOptions } from "../ganttlet.js" */
/** @import { Work } from "./types.js" */

/** The plot of a long solve keeps every other point once it has this many. */
const MAX_POINTS = 400;

/** @type {Work | null} */
let solved = null;
/** Aborted by Stop, and by the task that takes over. */
let control = new AbortController();
let newest = 0;
let running = Promise.resolve();
/** @type {Result | null} What the solver knows, which is better than what is shown while a link's schedule is kept. */
let latest = null;

/** @param {(signal: AbortSignal, isNewest: () => boolean) => Promise<void>} task */
function begin(task) {
  control.abort();
  control = new AbortController();
  const { signal } = control;
  const number = ++newest;
  const isNewest = () => number === newest;
  running = running.then(async () => {
    try {
      if (isNewest()) {
        await task(signal, isNewest);
      }
    } catch (error) {
      if (isNewest()) {
        notifyError("solver", "The solver could not finish", error);
      }
    }
    if (isNewest()) {
      update({ run: { ...state.run, phase: signal.aborted ? "stopped" : "done" } });
    }
  });
}

/**
 * @param {string} text
 * @returns {Promise<Description | GanttletError>}
 */
const describe = (text) => core.describe(text).catch((error) => error);

/**
 * The work's own schedule as a result, if it has one that fits. Nothing is known of how good it is.
 * @param {Work} work
 * @returns {Promise<Result | null>}
 */
async function givenResult({ text, schedule }) {
  const report = schedule?.length ? await core.check(text, schedule).catch(() => null) : null;
  if (!schedule || !report || report.value === null) {
    return null;
  }
  return { status: "feasible", value: report.value, bound: null, gap: null, algorithm: "", seconds: 0, schedule };
}

/** @param {Work} work */
function solveWork(work) {
  const time = work.settings.time ?? catalog.defaults.time;
  dismiss("better", "solver");
  update({ run: { ...state.run, phase: "solving", since: 0, until: time } });
  begin(async (signal, isNewest) => {
    const description = await describe(work.text);
    const given = description instanceof Error ? null : await givenResult(work);
    if (!isNewest()) {
      return;
    }
    if (description instanceof Error) {
      update({ faults: description.faults ?? [{ path: [], place: "", cause: description.message }] });
      return;
    }
    latest = null;
    update({ faults: [], run: { ...state.run, history: [] } });
    if (given) {
      update({ shown: { text: work.text, description, result: given } });
    }
    const options = { ...work.settings, start: given?.schedule, signal };
    await follow(work.text, description, options, isNewest, work.link ? given : null);
  });
}

/**
 * @param {string} text
 * @param {Description} description
 * @param {SolveOptions} options
 * @param {() => boolean} isNewest
 * @param {Result | null} kept stays on show, so that a link gives the sender's very chart
 */
async function follow(text, description, options, isNewest, kept) {
  /** @param {Result} result */
  const onProgress = (result) => {
    if (!isNewest()) {
      return;
    }
    const { seconds, value, bound } = result;
    const earlier = state.run.history.filter((point) => point.seconds <= seconds);
    const history = earlier.length < MAX_POINTS ? earlier : earlier.filter((_, i) => i % 2 === 0);
    update({ run: { ...state.run, history: [...history, { seconds, value, bound }] } });
    const improved = value !== latest?.value;
    latest = result;
    if (!kept || !state.work.link || value === kept.value) {
      update({ shown: { text, description, result } });
      return;
    }
    update({ shown: { text, description, result: { ...kept, bound, seconds } } });
    if (improved) {
      const action = { label: "Show it", run: () => showLatest(text, description) };
      const message = `The chart is the one in the link, with value ${kept.value}. The solver has found one with ${value}.`;
      notify({ topic: "better", text: message, action });
    }
  };
  onProgress(await core.solve(text, { ...options, onProgress }));
}

/**
 * Lets go of a link's schedule.
 * @param {string} text
 * @param {Description} description
 */
function showLatest(text, description) {
  dismiss("better");
  update({
    work: { ...state.work, link: undefined },
    shown: latest ? { text, description, result: latest } : state.shown,
  });
}

/** @returns {Promise<void>} settles when the best schedule so far is on show */
export function stop() {
  if (state.run.phase === "solving") {
    control.abort();
  }
  return running;
}

/** @param {number} time in seconds */
export function solveLonger(time) {
  if (state.shown?.text !== state.work.text) {
    return;
  }
  const { text, description } = state.shown;
  showLatest(text, description);
  const { schedule, seconds } = state.shown.result;
  update({ run: { ...state.run, phase: "solving", since: seconds, until: seconds + time } });
  begin((signal, isNewest) => {
    const options = { ...state.work.settings, time, resume: true, start: schedule, signal };
    return follow(text, description, options, isNewest, null);
  });
}

export function keepSolving() {
  subscribe(() => {
    const { work } = state;
    if (work.text !== solved?.text || work.settings !== solved.settings || work.schedule !== solved.schedule) {
      solved = work;
      solveWork(work);
    }
  });
}
