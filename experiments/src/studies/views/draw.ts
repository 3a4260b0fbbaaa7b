import type { DenseMatrix } from "@coot/core";
import { selectRows, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import type { Labelled } from "@coot/data-scripts";

/**
 * How the target's classes differ from the source's: not at all; every second one cut to a quarter of its rows; one
 * missing; or one present but with no labelled row.
 */
export const CONDITIONS = ["same", "shifted", "absent", "unlabelled"] as const;

export type Condition = (typeof CONDITIONS)[number];

/** Two descriptions of the same classes. If `paired`, row i is the same item in both. */
export interface Views {
  readonly source: Labelled;
  readonly target: Labelled;
  readonly paired: boolean;
}

export interface Draw {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  readonly sourceLabels: readonly number[];
  readonly truth: readonly number[];
  /** The class that the conditions `absent` and `unlabelled` single out. */
  readonly singled: number;
}

const MOST_ROWS = 400;

/** No class is cut below this many rows, so that three labels leave one to predict. */
const LEAST_PER_CLASS = 4;

/** At most 400 rows a side in the data's own proportions, no item on both sides, and the target's rows and columns shuffled. */
export function drawViews({ source, target, paired }: Views, condition: Condition, random: Random): Draw {
  const classes = [...new Set(source.labels)].sort((a, b) => a - b);
  const singled = random.integer(classes.length);
  const sides = classes.map((label, c) => {
    const [first, second] = [source, target].map(({ labels }) => {
      const rows = shuffle([...labels.keys()], random).filter((row) => labels[row] === label);
      const share = Math.max(LEAST_PER_CLASS, Math.floor((rows.length * MOST_ROWS) / labels.length));
      return { rows, count: Math.min(share, paired ? Math.floor(rows.length / 2) : rows.length) };
    });
    const rows = paired ? first.rows.slice(first.count) : second.rows;
    const isCut = condition === "shifted" && c % 2 === singled % 2;
    const kept = isCut ? Math.max(LEAST_PER_CLASS, Math.floor(second.count / 4)) : second.count;
    return [
      first.rows.slice(0, first.count),
      rows.slice(0, condition === "absent" && c === singled ? 0 : kept),
    ];
  });
  const [sourceRows, targetRows] = [0, 1].map((side) =>
    shuffle(
      sides.flatMap((rows) => rows[side]),
      random,
    ),
  );
  const columns = random.permutation(target.x.columns);
  return {
    source: selectRows(source.x, sourceRows),
    target: transpose(selectRows(transpose(selectRows(target.x, targetRows)), columns)),
    sourceLabels: sourceRows.map((row) => source.labels[row]),
    truth: targetRows.map((row) => target.labels[row]),
    singled: classes[singled],
  };
}

/** The labels of the first `nt` rows of each class, and `null` for the rest. The rows are in random order. */
export function reveal({ truth, singled }: Draw, condition: Condition, nt: number): (number | null)[] {
  const seen = new Map<number, number>(condition === "unlabelled" ? [[singled, nt]] : []);
  return truth.map((label) => {
    const before = seen.get(label) ?? 0;
    seen.set(label, before + 1);
    return before < nt ? label : null;
  });
}

function shuffle(items: readonly number[], random: Random): number[] {
  return random.permutation(items.length).map((place) => items[place]);
}
