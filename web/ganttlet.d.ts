// The types of ganttlet.js. docs/model.md explains the fields, and docs/javascript.md the calls.

export type Objective = "makespan" | "max-lateness" | "total-completion" | "total-tardiness" | "tardy-jobs";

export interface Job {
  name?: string;
  /** One time, or one for each machine with null where the machine cannot do the job. */
  p: number | (number | null)[];
  s?: number;
  r?: number;
  q?: number;
  d?: number;
  w?: number;
  family?: string;
}

export interface Instance {
  version?: number;
  name?: string;
  machines: number | string[];
  servers?: number;
  anticipatory?: boolean;
  objective?: Objective;
  jobs: Job[];
  setups?: number[][] | number[][][];
  familySetups?: Record<string, Record<string, number>>;
  initialSetups?: number[] | number[][];
  precedences?: { before: string; after: string; lag?: number }[];
  startOrder?: string[];
}

/** An instance, its JSON text, or a share link. */
export type InstanceSource = Instance | string;

export interface Slot {
  job: string;
  machine: string;
  setupStart: number;
  start: number;
  end: number;
}

export interface Result {
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  value: number | null;
  bound: number | null;
  /** From bound to value, as a share of the larger of their sizes. */
  gap: number | null;
  algorithm: string;
  seconds: number;
  /** Why the instance is infeasible. */
  reason?: string;
  /** Whether the threshold can be met, if one was given. */
  answer?: "yes" | "no" | "unknown";
  schedule: Slot[];
}

/** A result, a bare schedule, or the JSON text of either. */
export type ScheduleSource = { schedule: Slot[] } | Slot[] | string;

export interface Settings {
  algorithm?: string;
  /** In seconds. */
  time?: number;
  seed?: number;
}

export interface SolveOptions extends Settings {
  threads?: number;
  /** A budget of steps in place of time. It uses one thread and repeats exactly. */
  work?: number;
  /** A schedule to improve. */
  start?: ScheduleSource;
  /** The list of job names from which the first schedule is built. */
  list?: string[];
  /** Only decide whether a value this low can be reached. */
  threshold?: number;
  /** Go on where the last solve stopped, if it had the same instance, algorithm, seed and threshold. */
  resume?: boolean;
  /** Gets the first schedule at once, and then the best so far about ten times a second. */
  onProgress?: (result: Result) => void;
  /** Aborting resolves with the best schedule so far. */
  signal?: AbortSignal;
}

export interface Fault {
  /** Field names and list positions, from 0. */
  path: (string | number)[];
  place: string;
  cause: string;
  line?: number;
  column?: number;
}

/** What a call rejects with. */
export interface GanttletError extends Error {
  /** Everything wrong with the input, where it has places. */
  faults?: Fault[];
}

export interface Violation {
  rule: string;
  jobs: string[];
  message: string;
}

export interface Notation {
  text: string;
  /** The text with subscripts in braces. */
  markup: string;
  sentence: string;
}

export interface Description {
  notation: Notation;
  objective: Objective;
  /** The jobs' names, with the default ones filled in. */
  jobs: string[];
}

export interface Algorithm {
  name: string;
  paper: string;
  exact: boolean;
  summary: string;
}

export interface View {
  /** In pixels. */
  width?: number;
  /** The window of time; by default the whole schedule. */
  from?: number;
  to?: number;
  /** For a page that has its own title and colours. */
  embedded?: boolean;
  /** For an embedded chart that will soon be replaced: it gives up detail sooner, to be quick to draw. */
  fleeting?: boolean;
}

/** The times from and to lie at the pixels left and right; start and end are those of the whole schedule. */
export type Frame = Record<"width" | "height" | "left" | "right" | "from" | "to" | "start" | "end", number>;

export interface Opened {
  /** The instance as JSON. */
  text: string;
  settings: Settings;
  /** Empty if the link has none, or one with violations. */
  schedule: Slot[];
  violations: Violation[];
}

export interface Catalog {
  objectives: { name: Objective; label: string; usesDueDates: boolean; usesTails: boolean; usesWeights: boolean }[];
  examples: { id: string; name: string; source: string; blurb: string; text: string; notation: Notation }[];
  algorithms: Algorithm[];
  /** The jobs' colours, by position in the instance and then round again. */
  palette: string[];
  defaults: Required<Settings>;
  limits: { jobs: number; machines: number; changeovers: number };
}

export interface Ganttlet {
  solve(instance: InstanceSource, options?: SolveOptions): Promise<Result>;
  check(instance: InstanceSource, result: ScheduleSource): Promise<{ value: number | null; violations: Violation[] }>;
  /** Validates an instance and names its problem. */
  describe(instance: InstanceSource): Promise<Description>;
  algorithms(instance?: InstanceSource): Promise<Algorithm[]>;
  chart(instance: InstanceSource, result: ScheduleSource, view?: View): Promise<{ svg: string; frame: Frame }>;
  link(
    instance: InstanceSource,
    options?: { site?: string; settings?: Settings; schedule?: ScheduleSource },
  ): Promise<string>;
  /** Reads a share link, or the text of an instance file. */
  open(text: string): Promise<Opened>;
  catalog(): Promise<Catalog>;
  /** Ends the workers. Calls under way, and later ones, reject. */
  close(): void;
}

export interface LoadOptions {
  /** Called when a worker has died. Its call is tried once more on a new worker before it rejects. */
  onWorkerDeath?: (error: Error) => void;
}

export function load(options?: LoadOptions): Promise<Ganttlet>;
