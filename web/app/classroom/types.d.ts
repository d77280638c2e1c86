// What the core's classroom calls give. In the texts that the core wrote, formulas are TeX between dollar signs.

import type { Result, Slot } from "../../ganttlet.js";

export interface Source {
  id: string;
  name: string;
  question: string;
  strong: boolean;
}

export interface Reduction extends Record<"name" | "title" | "target" | "credit" | "yes" | "no" | "recipe", string> {
  source: Source;
  papers: string[];
}

export type Flaw = Record<"id" | "reduction" | "title" | "change" | "why" | "example", string>;

export interface Course {
  reductions: Reduction[];
  flaws: Flaw[];
}

/** Positions in the input. A path is one group. */
export type Groups = number[][];

export type Kind = "number" | "frame" | "filler" | "blank" | "marker";

export interface Lesson {
  instance: string;
  threshold: number;
  thresholdRule: string;
  symbols: Record<string, number>;
  input: { numbers?: number[]; vertices?: string[]; arcs?: [number, number][] };
  roles: { kind: Kind; item: number; rules: Record<string, string> }[];
  remark: string;
  changeovers: string[];
  conclusion: { answer: "yes" | "no" | "unknown"; decidedBy?: "schedule" | "source"; result: Result };
  /** A certificate, or else a near miss, and the schedule that the proof makes of it. */
  groups: Groups;
  written: string;
  proof: Slot[];
  attempt: Groups;
}

export interface Objection {
  reason: string;
  repair?: string;
  how?: string;
}

/** What each part of a lesson is given. */
export interface Context {
  reduction: Reduction;
  input: string;
  lesson: Lesson;
  /** Has each job in its item's colour, and the threshold. */
  view: import("../../ganttlet.js").View;
}

export interface ProofStep {
  part: string;
  text: string;
  /** The kinds of job to light. */
  lit?: Kind[];
}

export interface Exercise extends Record<"id" | "group" | "kind" | "topic", string> {
  lesson?: string;
}

export interface Exercises {
  exercises: Exercise[];
  ready: { title: string; items: string[]; packed: string }[];
  most: number;
}

export interface Drawing {
  instance: string;
  schedule: Slot[];
  threshold?: number;
}

export interface Field {
  name: string;
  label: string;
  group?: string;
  hint?: string;
  numeric?: boolean;
}

export interface Task extends Exercise {
  input?: string[];
  prompt: string[];
  table?: string[][];
  figure?: Drawing;
  fields?: Field[];
  hints: string[];
}

export type Answer = Record<string, string>;

export interface Verdict {
  right: boolean;
  feedback: string[];
  figure?: Drawing;
}

export interface Solution {
  steps: string[];
  answer: Answer;
  figure?: Drawing;
}

export interface Sheet {
  title: string;
  salt: string;
  items: string[];
}

/** One student's copy of a sheet. */
export interface Paper {
  sheet: Sheet;
  packed: string;
  key: string;
  name: string;
  student: string;
  tasks: Task[];
  answers: (Answer | null)[] | null;
}

export interface ClassRow {
  line: number;
  name: string;
  problem?: string;
  note?: string;
  marks: { right: boolean; answered: boolean; feedback: string }[] | null;
  total: number;
  work?: string;
}

export interface Marked {
  class: { sheet: Sheet | null; rows: ClassRow[]; marked: number };
  csv: string;
}

export interface Typesetter {
  render(tex: string, element: HTMLElement, options: { throwOnError: boolean }): void;
}
