import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { checkExpectations } from "../../../src/check/expectations.ts";
import { loadStudy } from "../../../src/report/study.ts";
import { range } from "../../../src/runner/job.ts";
import { DEFAULT_PAIRS, DIRECTIONS } from "../../../src/studies/hda/datasets.ts";
import { NEED_LABELS, OURS } from "../../../src/studies/hda/methods.ts";
import { paperAccuracy } from "../../../src/studies/hda/published.ts";
import { REGISTRY } from "../../../src/studies/index.ts";
import { hdaRows } from "../../report/runs.ts";

const hda = await loadStudy("hda", REGISTRY);

describe("made-up rows for the nine pairs of the paper's features", () => {
  /** The paper's mean and deviation. Our own methods get what it reports for COOT with three labels. */
  function nearPaper(job) {
    const { mean, deviation } =
      paperAccuracy(job, job.pair, job.method) ??
      paperAccuracy({ ...job, nt: Math.max(job.nt, 3) }, job.pair, "coot");
    return { accuracy: mean + (job.repeat % 2 ? deviation : -deviation) };
  }
  const lists = { dataset: ["paper"], direction: DIRECTIONS, nt: [0, 1, 3, 5], pair: DEFAULT_PAIRS.paper };
  const rows = hdaRows({ ...lists, method: hda.study.methods }, nearPaper).filter(
    ({ nt, method }) => nt > 0 || !NEED_LABELS.includes(method),
  );
  const problems = (isChosen, accuracy) =>
    checkExpectations(
      hda,
      rows.map((row) => (isChosen(row) ? { ...row, accuracy: accuracy(row.accuracy) } : row)),
    ).details;

  test("pass near the paper's values, in whole or in part", () => {
    expect(checkExpectations(hda, rows)).toMatchObject({ result: "ok", details: [] });
    const table1 = rows.filter(({ direction, nt }) => direction === DIRECTIONS[0] && nt === 3);
    expect(checkExpectations(hda, table1).details).toEqual([]);
  });

  test("pass with the pairing by row at chance, as on all data so far", () => {
    expect(
      problems(
        ({ method }) => method.endsWith("-index"),
        () => 9.5,
      ),
    ).toEqual([]);
  });

  test("fail, naming each pair of each table, where COOT or coot-search is at chance", () => {
    const isOurs = ({ method }) => method.startsWith("coot");
    const found = problems(isOurs, () => 10).join("\n");
    for (const { direction, nt, pair, method } of rows.filter((row) => isOurs(row) && row.repeat === 0)) {
      expect(found).toContain(`hda/paper/${direction}/nt${nt}/${pair}/${method}/accuracy is 10`);
    }
  });

  /**
   * The paper's methods, drawn at random with its deviations. The paper's own means are only estimates from ten runs, so
   * each cell's true mean is drawn too.
   */
  function reproduction(seed, shortfall = 0) {
    const random = createRandom(seed);
    let offset = 0;
    return rows
      .filter(({ method, nt }) => !OURS.includes(method) && (nt === 0 || !method.endsWith("-index")))
      .map((row) => {
        const { mean, deviation, error } = paperAccuracy(row, row.pair, row.method);
        if (row.repeat === 0) offset = error * random.normal();
        const accuracy =
          mean + offset + deviation * random.normal() - (row.method === "coot" ? shortfall : 0);
        return { ...row, accuracy };
      });
  }

  test("pass at least 95 times in 100 when drawn from the paper's means and deviations", () => {
    const passed = range(100).filter((seed) => checkExpectations(hda, reproduction(seed)).result === "ok");
    expect(passed.length).toBeGreaterThanOrEqual(95);
  });

  test.each(range(5))("fail on Table 1 when COOT is three points short (draw %i)", (seed) => {
    expect(checkExpectations(hda, reproduction(seed, 3)).details).toContainEqual(
      expect.stringContaining("paper/decaf-googlenet/nt3/mean/coot is"),
    );
  });

  test("are not granted the stand-in's known differences", () => {
    const isTable1 = ({ direction, nt, method }) =>
      direction === DIRECTIONS[0] && nt === 3 && method === "coot";
    expect(problems(isTable1, (accuracy) => accuracy - 3)).toContainEqual(
      expect.stringMatching(/paper\/decaf-googlenet\/nt3\/mean\/coot is 86.47 .* more than the tolerance/),
    );
  });
});
