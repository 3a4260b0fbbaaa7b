import type { DenseMatrix } from "@coot/core";
import { mapEntries, multiply, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Labelled } from "@coot/data-scripts";
import { combinations, range, seedOf } from "../../../runner/job.ts";
import { drawPerClass, takeRows } from "../../hda/draw.ts";
import { type Condition, type Draw, drawViews, type Views } from "../draw.ts";
import { FITTING_TASKS, office, takeColumns } from "../tasks.ts";

export interface Problem {
  readonly task: string;
  readonly condition: Condition;
  readonly draw: Draw;
  /** The numbers of labelled rows in each class to try it with. */
  readonly nts: readonly number[];
  /** How many times it counts in fitting the evidence. Default 1. */
  readonly weight?: number;
}

const LABEL_COUNTS = [0, 1, 3];

/** Ways to make other tasks from one. */
const VARIANTS = { whole: (views: Views): Views => views, fewClasses, mergedClasses, fewColumns } as const;

/** The draws of each task. Most keep the source's proportions, as most uses do. */
const DRAWS: readonly (readonly [Condition, keyof typeof VARIANTS])[] = [
  ["same", "whole"],
  ["same", "whole"],
  ["same", "fewClasses"],
  ["same", "mergedClasses"],
  ["same", "fewColumns"],
  ["shifted", "whole"],
  ["absent", "fewColumns"],
  ["unlabelled", "fewClasses"],
];

const GENERATED_TASKS = 12;
/** Each generated task also has draws whose sides share no geometry. They show what luck can do. */
const UNRELATED_DRAWS = DRAWS.length;

/** Office's pairs are also drawn as in the paper, 20 rows a class. Without labels they test the geometry hardest, so they count more. */
const DOMAINS = ["amazon", "webcam"] as const;
const EVEN_DRAWS = 5;
const EVEN_WEIGHT = 4;

/** Draws of the fitting tasks, and of generated ones. */
export async function* fittingProblems(): AsyncGenerator<Problem> {
  for (const [task, { load }] of Object.entries(FITTING_TASKS)) {
    const views = await load();
    for (const [repeat, [condition, variant]] of DRAWS.entries()) {
      const random = createRandom(seedOf("fit", task, repeat));
      yield {
        task,
        condition,
        nts: LABEL_COUNTS,
        draw: drawViews(VARIANTS[variant](views, random), condition, random),
      };
    }
  }
  const pairs = combinations({
    from: DOMAINS,
    to: DOMAINS,
    features: [
      ["googlenet1024", "decaf6"],
      ["decaf6", "googlenet1024"],
    ],
  });
  for (const { from, to, features } of pairs) {
    const task = `${from}-${to}`;
    const views = await office([features[0], from], [features[1], to]).load();
    for (const repeat of range(EVEN_DRAWS)) {
      const random = createRandom(seedOf("fit", task, features[0], repeat));
      const [source, target] = [views.source, views.target].map((side) => drawPerClass(side, 20, random));
      const draw = drawViews({ source, target, paired: false }, "same", random);
      yield { task, condition: "same", nts: [0], weight: EVEN_WEIGHT, draw };
    }
  }
  for (const round of range(GENERATED_TASKS)) {
    for (const [repeat, [condition]] of DRAWS.entries()) {
      const random = createRandom(seedOf("fit", round, repeat));
      yield {
        task: `generated-${round}`,
        condition,
        nts: LABEL_COUNTS,
        draw: drawViews(generate(random), condition, random),
      };
    }
    for (const repeat of range(UNRELATED_DRAWS)) {
      const random = createRandom(seedOf("fit", "unrelated", round, repeat));
      const draw = drawViews(generate(random, false), "same", random);
      yield { task: `unrelated-${round}`, condition: "same", nts: [0], weight: 0, draw };
    }
  }
}

/** Three classes of uneven sizes, each of one or more of the original ones. */
function mergedClasses({ source, target, paired }: Views, random: Random): Views {
  const classes = [...new Set(source.labels)];
  const merged = random
    .permutation(classes.length)
    .map((place) => (place < 3 ? place : random.choose([4, 1])));
  const merge = ({ x, labels }: Labelled): Labelled => ({
    x,
    labels: labels.map((label) => merged[classes.indexOf(label)]),
  });
  return { source: merge(source), target: merge(target), paired };
}

/** A weaker target, with a sixth of its columns. */
function fewColumns(views: Views, random: Random): Views {
  const { columns } = views.target.x;
  return {
    ...views,
    target: takeColumns(views.target, random.permutation(columns).slice(0, Math.max(3, columns / 6))),
  };
}

function fewClasses({ source, target, paired }: Views, random: Random): Views {
  const classes = [...new Set(source.labels)];
  const kept = random
    .permutation(classes.length)
    .slice(0, 2 + random.integer(4))
    .map((c) => classes[c]);
  const keep = (side: Labelled): Labelled =>
    takeRows(
      side,
      range(side.x.rows).filter((row) => kept.includes(side.labels[row])),
    );
  return { source: keep(source), target: keep(target), paired };
}

/**
 * Gaussian classes in a latent space, seen through two random linear maps with noise, or through the same features.
 * In some, each side has proportions of its own, or a class is rare in the target. Unless `related`, each has class means of its own too.
 */
function generate(random: Random, related: boolean = true): Views {
  const pick = <T>(...options: T[]): T => options[random.integer(options.length)];
  const [count, latent, gap, noise] = [
    pick(2, 3, 3, 4, 5, 7, 10),
    pick(2, 3, 5, 10),
    pick(4, 7, 12, 20),
    pick(0, 0.3, 1),
  ];
  const drawMeans = (): DenseMatrix =>
    tabulate(count, latent, () => (gap * random.normal()) / Math.sqrt(latent));
  const shared = drawMeans();
  const [size, unevenness, isMapped] = [pick(1, 10, 20, 40), pick(0, 0.6), pick(true, true, false)];
  const drawLabels = (): number[] =>
    range(count).flatMap((c) =>
      new Array<number>(4 + Math.round(size * Math.exp(unevenness * random.normal()))).fill(c),
    );
  const first = drawLabels();
  const withRareClass = first.filter((label, row) => label > 0 || row < 4);
  const [source, target] = [first, pick(first, first, drawLabels(), drawLabels(), withRareClass)].map(
    (labels) => {
      const means = related ? shared : drawMeans();
      const points = tabulate(
        labels.length,
        latent,
        (i, k) => means.data[labels[i] * latent + k] + random.normal(),
      );
      if (!isMapped) return { x: points, labels };
      const map = tabulate(latent, latent + pick(1, 5, 20, 60), () => random.normal() / Math.sqrt(latent));
      return { x: mapEntries(multiply(points, map), (entry) => entry + noise * random.normal()), labels };
    },
  );
  return { source, target, paired: false };
}
