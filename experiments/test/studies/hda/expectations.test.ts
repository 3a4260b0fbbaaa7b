import { describe, expect, test } from "vitest";
import { checkExpectations } from "../../../src/check/expectations.ts";
import { loadStudy } from "../../../src/report/study.ts";
import { DEFAULT_PAIRS, DIRECTIONS } from "../../../src/studies/hda/datasets.ts";
import { NEED_LABELS } from "../../../src/studies/hda/methods.ts";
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

  test("are not granted the stand-in's known differences", () => {
    const isTable1 = ({ direction, nt, method }) =>
      direction === DIRECTIONS[0] && nt === 3 && method === "coot";
    expect(problems(isTable1, (accuracy) => accuracy - 3)).toContainEqual(
      expect.stringMatching(/paper\/decaf-googlenet\/nt3\/mean\/coot is 86.47 .* more than the tolerance/),
    );
  });
});
