import { emd, sinkhorn } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { everyMatchOf, matchTable, planTable } from "../src/outcomes/coupling.ts";

const random = createRandom(0);
const axis = (length, stem) => ({ length, names: stem && Array.from({ length }, (_, k) => `${stem}${k}`) });
/** Column j of 12 belongs with row j % 6. */
const cost = tabulate(6, 12, (i, j) => (j % 6 === i ? j / 100 : 1));

test.each([
  ["exact", emd(cost).plan],
  ["entropic", sinkhorn(cost, { epsilon: 0.1 }).plan],
])(
  "the matches of an %s plan of 6 columns against 12 are all written, each row's heaviest first",
  (_, plan) => {
    const [header, ...lines] = matchTable(
      { plan, rows: axis(6, "x"), columns: axis(12, "y") },
      everyMatchOf(plan),
    );
    expect(header).toEqual(["row", "column", "share", "rank"]);
    expect(lines.map(([row, column]) => `${row} ${column}`).sort()).toEqual(
      Array.from({ length: 12 }, (_, j) => `x${j % 6} y${j}`).sort(),
    );
    expect(lines.slice(0, 6).map(([row, column, , rank]) => [row, column, rank])).toEqual(
      plan.matches().map((column, row) => [`x${row}`, `y${column}`, 1]),
    );
    for (const [, , share] of lines) expect(share).toBeCloseTo(0.5, 2);
  },
);

test("a file with numbers in place of names says that they count from 0", () => {
  const { plan } = emd(cost);
  const [header, first] = matchTable({ plan, rows: axis(6), columns: axis(12, "y") }, everyMatchOf(plan));
  expect([header.at(-1), first[0], first.at(-1)]).toEqual(["counted_from", "0", 0]);
});

test("a large dense plan keeps its layout and its totals in short numbers, however uneven its weights", () => {
  const [height, width] = [600, 500];
  const rowWeights = Array.from({ length: height }, (_, i) => (i === 0 ? 1e-7 : (1 - 1e-7) / (height - 1)));
  for (const weights of [undefined, rowWeights]) {
    const { plan } = sinkhorn(tabulate(height, width, random.uniform), {
      epsilon: 0.02,
      rowWeights: weights,
    });
    // The user's second column was dropped.
    const kept = {
      length: width + 1,
      positions: Array.from({ length: width }, (_, j) => (j === 0 ? 0 : j + 1)),
    };
    const [header, ...lines] = planTable({
      plan,
      rows: axis(height, "a,"),
      columns: { length: width, kept },
    }).lines;
    expect([header.split(",").length, lines.length, lines[7].slice(0, 6)]).toEqual([
      width + 2,
      height,
      '"a,7",',
    ]);
    const masses = lines.map((line) => line.split(",").slice(2).map(Number));
    expect(masses.map((line) => line.splice(1, 1)[0])).toEqual(masses.map(() => 0));
    const { data } = plan.toMatrix();
    const errors = masses.map((line, i) =>
      line.reduce((sum, mass, j) => sum + Math.abs(mass - data[i * width + j]), 0),
    );
    for (const [i, total] of plan.rowSums().entries()) expect(errors[i]).toBeLessThan(1e-4 * total);
    if (!weights) expect(lines.join("").length).toBeLessThan(6 * height * width);
  }
});
