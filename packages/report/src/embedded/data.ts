// The data that a report carries for its script. Each figure that can be explored has its own.

/** The dots' coordinates are whole numbers from 0 to this. */
export const GRID = 60_000;

export type Shape = "dot" | "ring" | "star" | "diamond";

/** A kind of row that is set apart, such as "label this next". */
export interface Mark {
  readonly shape: Shape;
  readonly meaning: string;
}

export type ColourBy = "class" | "table" | "confidence";

export interface Panel {
  /** The tables whose rows it shows. */
  readonly tables: readonly number[];
  readonly colourBy: ColourBy;
}

/** The rows of two tables as dots. Each list has one entry for each dot, and -1 stands for none. */
export interface Dots {
  readonly tables: readonly string[];
  readonly panels: readonly Panel[];
  /** Whether the tables lie in one plane, so that a line from a row to its partner means something. */
  readonly joint: boolean;
  /** The names of the classes, or of ranges of values. */
  readonly classes: readonly string[];
  readonly marks: readonly Mark[];
  readonly each: {
    readonly table: readonly number[];
    readonly name: readonly string[];
    readonly x: readonly number[];
    readonly y: readonly number[];
    readonly class: readonly number[];
    /** Given if the labels are measurements. */
    readonly value?: readonly (number | null)[];
    /** In percent. */
    readonly confidence: readonly number[];
    readonly mark: readonly number[];
    /** The partner's dot, or its name if it is not drawn. */
    readonly partner: readonly (number | string)[];
  };
}

/** A column, with the columns of the other table that it is matched to. */
export interface Feature {
  readonly name: string;
  readonly table: number;
  readonly partners: readonly (readonly [name: string, strength: string])[];
}

export interface Features {
  readonly tables: readonly string[];
  readonly features: readonly Feature[];
}

export interface Cluster {
  readonly size: number;
  /** All of them, unless they would make the report too large. */
  readonly members: readonly string[];
}

export interface Blocks {
  readonly rows: readonly Cluster[];
  readonly columns: readonly Cluster[];
  /** For each row cluster, the mean in each column cluster. Absent if there are too many blocks. */
  readonly means?: readonly (readonly (number | null)[])[];
}
