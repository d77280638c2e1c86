// The messages between a Thread and its worker.

import type { Fault, Result, Slot } from "../ganttlet.js";

/** A call of the Go package core/api. All four are texts. */
export interface Request {
  method: string;
  options: string;
  instance: string;
  result: string;
}

/** A result without its schedule, unless that is new. */
export type Progress = Omit<Result, "schedule"> & { schedule?: Slot[] };

/** An integer programme that the core wants solved. */
export interface Model {
  text: string;
  seconds: number;
  /** 0 means no limit. */
  nodes: number;
}

/** What HiGHS knows of a model. */
export interface Answer {
  /** Of a new solution, by variable. Zeros are left out. */
  values?: Record<string, number>;
  bound?: number;
  nodes: number;
  solved?: boolean;
}

export interface Reply {
  value?: unknown;
  error?: { message: string; faults?: Fault[]; rule?: string; elsewhere?: boolean };
}

export type ToWorker =
  | { type: "load"; core?: WebAssembly.Module }
  | { type: "optimise"; model: Model }
  | { type: "call" | "solve"; request: Request }
  | { type: "offer"; schedule: string }
  | { type: "stop" };

export type FromWorker =
  | { type: "reply"; reply: Reply }
  | { type: "progress"; progress: Progress | Answer; helpers?: number }
  | { type: "dead"; cause: string };

/** A worker as both platforms can give it. */
export interface Port {
  post(message: ToWorker): void;
  /** Whether the worker keeps Node's process alive. */
  hold(held: boolean): void;
  terminate(): void;
}
