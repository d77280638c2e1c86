/** A value broken down into a chain's links or the jobs' shares. */
export interface Account {
  summary: string;
  items: { job: number; amount: number; text: string }[];
}

export interface Arc {
  before: number;
  after: number;
  lag: number;
}

export interface Graph {
  arcs: Arc[];
  /** How many precedences are left out because others imply them, and how many for want of room. */
  implied: number;
  beyond: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  job: number;
  width: number;
  height: number;
}

/** The nodes are given by their middles. */
export interface Drawing {
  width: number;
  height: number;
  nodes: (Box & Point)[];
  arcs: (Arc & Partial<Point> & { points: Point[] })[];
}

export interface Additions {
  additions: { label: string; text: string }[];
  notes: string[];
}
