/** The JSON of model.Chart in solvers/model/chart.go. */
export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  categories?: string[];
  series: Series[] | null;
  markers?: { label: string; x: number }[];
  regions?: Region[];
  /** Set for a heat map. */
  rows?: Axis;
}

export interface Region {
  label: string;
  from: number;
  to: number;
  series: number;
}

export interface Axis {
  label: string;
  unit?: string;
  log?: boolean;
  tight?: boolean;
}

export type Style = "line" | "dashed" | "steps" | "dots" | "bars";

export interface Series {
  name: string;
  style: Style;
  x?: (number | null)[];
  y: (number | null)[] | null;
  half_widths?: (number | null)[];
}

/** A series ready to draw. Category i stands at x = i. */
export interface Layer {
  name: string;
  style: Style;
  color: string;
  /** The thickness of a bar, along x. */
  breadth: number;
  /** The thickness of a line, in pixels. */
  stroke: number;
  /** A gap has NaN for x and y. */
  points: Point[];
}

export interface Point {
  x: number;
  y: number;
  tip: string;
  /** The half-width of a band around y. */
  spread?: number;
}

export interface Scale {
  type: "linear" | "log";
  domain: [number, number];
  ticks: number[];
  tickFormat: (value: number) => string;
}
