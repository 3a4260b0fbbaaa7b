// Writes the example files. Every number and name in them is made up. Run it with `pnpm examples`.
import { writeFileSync } from "node:fs";
import { createRandom, type Random } from "../packages/core/src/random.ts";

type Files = Record<string, string>;
type Point = readonly [x: number, y: number];

const TRAITS = ["height", "spread", "leaf_length", "leaf_width", "root_depth", "petal_length"];
const SPECIES = {
  aster: [31, 22, 9, 5, 14, 6],
  lupin: [38, 12, 17, 13, 25, 3],
  poppy: [19, 9, 24, 8, 10, 16],
};

/** 60 plants with 6 named traits, and 45 others read by 12 anonymous sensors: two for each trait, in no order. */
function plants(random: Random): Files {
  const species = Object.entries(SPECIES);
  const grow = (means: number[]): number[] => means.map((mean) => mean * (1 + 0.1 * random.normal()));
  const greenhouse = Array.from({ length: 60 }, (_, i) => species[Math.floor(i / 20)]);
  const field = random.permutation(45).map((i) => species[i % 3]);
  const sensors = random.permutation(12).map((k) => k % TRAITS.length);
  const sense = (traits: number[]): number[] => sensors.map((trait) => traits[trait] + 0.5 * random.normal());
  const [pots, plots] = [numbered("pot", 60), numbered("plot", 45)];
  return {
    "greenhouse.csv": table(["plant", ...TRAITS], pots, (i) => rounded(grow(greenhouse[i][1]))),
    "field.csv": table(["plant", ...numbered("sensor", 12)], plots, (i) => rounded(sense(grow(field[i][1])))),
    "greenhouse-species.csv": table(["plant", "species"], pots, (i) => [greenhouse[i][0]]),
    "field-species.csv": table(["plant", "species"], plots, (i) => [i < 8 ? field[i][0] : "?"]),
  };
}

/** Three kinds of viewer rate three genres of film from 1 to 10. */
function ratings(random: Random): Files {
  const tastes = [
    [9, 3, 5],
    [2, 8, 7],
    [5, 5, 2],
  ];
  const titles = [...numbered("comedy", 8), ...numbered("horror", 6), ...numbered("western", 4)];
  const films = random.permutation(titles.length);
  const rate = (taste: number[]): number[] =>
    films
      .map((film) => taste[Number(film >= 8) + Number(film >= 14)] + 0.8 * random.normal())
      .map((score) => Math.min(10, Math.max(1, Math.round(score))));
  const header = ["viewer", ...films.map((film) => titles[film])];
  return {
    "ratings.csv": table(header, numbered("viewer", 50), () => rate(tastes[random.choose([5, 3, 2])])),
  };
}

/** Costs from 3 depots to 5 shops; and 8 towns, whose distances appear again between shuffled airports. */
function places(random: Random): Files {
  const scatter = (count: number): Point[] =>
    Array.from({ length: count }, () => [100 * random.uniform(), 60 * random.uniform()]);
  const distances = ([x, y]: Point, to: Point[]): string[] =>
    rounded(to.map(([u, v]) => Math.hypot(x - u, y - v)));
  const [depots, shops, towns] = [scatter(3), scatter(5), scatter(8)];
  const airports = random
    .permutation(8)
    .map((k): Point => [towns[k][0] + random.normal(), towns[k][1] + random.normal()]);
  const [depotNames, shopNames, townNames, airportNames] = [
    numbered("depot", 3),
    numbered("shop", 5),
    numbered("town", 8),
    numbered("airport", 8),
  ];
  return {
    "delivery.csv": table(["depot", ...shopNames], depotNames, (i) => distances(depots[i], shops)),
    "supply.csv": table(["depot", "crates"], depotNames, (i) => [[50, 30, 20][i]]),
    "demand.csv": table(["shop", "crates"], shopNames, (i) => [[10, 25, 15, 30, 20][i]]),
    "roads.csv": table(["town", ...townNames], townNames, (i) => distances(towns[i], towns)),
    "flights.csv": table(["airport", ...airportNames], airportNames, (i) => distances(airports[i], airports)),
  };
}

/** 20 voters who rank the candidates by a common appeal plus a taste of their own. */
function election(random: Random, candidates: string[]): string {
  const appeal = random.permutation(candidates.length);
  const counts = new Map<string, number>();
  for (let voter = 0; voter < 20; voter++) {
    const scores = appeal.map((score) => score + 0.7 * random.normal());
    const order = [...scores.keys()]
      .sort((a, b) => scores[b] - scores[a])
      .map((k) => k + 1)
      .join(",");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  return lines([
    "# DATA TYPE: soc",
    `# NUMBER ALTERNATIVES: ${candidates.length}`,
    "# NUMBER VOTERS: 20",
    `# NUMBER UNIQUE ORDERS: ${counts.size}`,
    ...candidates.map((name, k) => `# ALTERNATIVE NAME ${k + 1}: ${name}`),
    ...[...counts].sort((a, b) => b[1] - a[1]).map(([order, count]) => `${count}: ${order}`),
  ]);
}

const CELL_TYPES = ["B", "CD4 T", "CD8 T", "monocyte", "NK", "platelet"];

/**
 * Counts of 36 genes in 300 cells, and the levels of 12 proteins in 260. The first 20 cells are the same in both, and
 * only the second table has platelets. Protein k follows gene k, but protein 12 falls as its gene rises.
 */
function cells(random: Random): Files {
  const profiles = CELL_TYPES.map(() => Array.from({ length: 36 }, () => 0.9 * random.normal()));
  const grow = (shares: number[]): { type: number; levels: number[] } => {
    const type = random.choose(shares);
    return { type, levels: profiles[type].map((level) => level + 0.3 * random.normal()) };
  };
  const first = Array.from({ length: 300 }, () => grow([3, 6, 4, 4, 2, 0]));
  const second = [...first.slice(0, 20), ...Array.from({ length: 240 }, () => grow([4, 4, 3, 3, 3, 2]))];
  const sequence = (levels: number[]): number[] => {
    const [counts, weights] = [levels.map(() => 0), levels.map(Math.exp)];
    for (let reads = 150 * Math.exp(0.6 * random.normal()); reads > 0; reads--)
      counts[random.choose(weights)]++;
    return counts;
  };
  const stain = (levels: number[]): string[] =>
    rounded(levels.slice(0, 12).map((level, k) => 5 + (k === 11 ? -level : level) + 0.2 * random.normal()));
  const [cells, events] = [numbered("cell", 300), numbered("event", 260)];
  return {
    "cells-rna.csv": table(["cell", ...numbered("gene", 36)], cells, (i) => sequence(first[i].levels)),
    "cells-protein.csv": table(["event", ...numbered("protein", 12)], events, (i) => stain(second[i].levels)),
    "cells-types.csv": table(["cell", "type"], cells, (i) => [CELL_TYPES[first[i].type]]),
    "cells-anchors.csv": table(["cell", "event"], cells.slice(0, 20), (i) => [events[i]]),
  };
}

function numbered(word: string, count: number): string[] {
  return Array.from({ length: count }, (_, k) => `${word}_${k + 1}`);
}

function rounded(values: number[]): string[] {
  return values.map((value) => value.toFixed(1));
}

function table(header: string[], names: string[], cells: (row: number) => (string | number)[]): string {
  return lines([header, ...names.map((name, row) => [name, ...cells(row)])].map((row) => row.join(",")));
}

function lines(texts: string[]): string {
  return `${texts.join("\n")}\n`;
}

const random = createRandom(0);
const files: Files = {
  ...plants(random),
  ...ratings(random),
  ...places(random),
  "spring.soc": election(random, ["asparagus", "peas", "radish", "rhubarb"]),
  "autumn.soc": election(random, ["apple", "chestnut", "leek", "pumpkin"]),
  ...cells(random),
};
for (const [name, text] of Object.entries(files)) writeFileSync(new URL(name, import.meta.url), text);
