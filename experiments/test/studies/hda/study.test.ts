import { isDeepStrictEqual } from "node:util";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { missingFiles } from "@coot/data-scripts";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { dataOf } from "../../../src/studies/hda/datasets.ts";
import { drawPerClass, hiddenAccuracy } from "../../../src/studies/hda/draw.ts";
import { drawProblem, study } from "../../../src/studies/hda/study.ts";
import { plan, silenceNotes, temporaryFolder } from "../../runner/harness.ts";

beforeEach(silenceNotes);

const job = {
  dataset: "simulated",
  direction: "decaf-googlenet",
  pair: "D-W",
  nt: 3,
  setting: null,
  epsilon: null,
  penalty: null,
  method: "coot",
  repeat: 0,
  seed: 0,
};

const countsOf = (labels) =>
  [...new Set(labels)].map((label) => labels.filter((each) => each === label).length);

test("the side named first is predicted, and shows nt true labels of each class", async () => {
  expect(dataOf("paper", "decaf-googlenet", "C-W")).toEqual([
    "office/caffenet4096/caltech10",
    "office/googlenet1024/webcam",
  ]);
  expect(dataOf("decaf6", "googlenet-decaf", "A-W")).toEqual([
    "office/googlenet1024/amazon",
    "office/decaf6/webcam",
  ]);

  const { problem, truth } = await drawProblem({ ...job, pair: "A-W" });
  expect([problem.target.columns, problem.source.columns]).toEqual([512, 256]);
  expect([countsOf(truth), countsOf(problem.sourceLabels)]).toEqual(Array(2).fill(Array(10).fill(20)));
  expect(countsOf(problem.targetLabels.filter((label) => label !== null))).toEqual(Array(10).fill(3));
  expect(problem.targetLabels.every((label, row) => label === null || label === truth[row])).toBe(true);
  expect(truth).not.toEqual(problem.sourceLabels);
});

test("all methods and settings see one draw, which changes with the repeat and the seed", async () => {
  const truthOf = async (change) => (await drawProblem({ ...job, ...change })).truth;
  const { problem } = await drawProblem(job);
  const other = await drawProblem({ ...job, method: "sgw", epsilon: 5, setting: "epsilon=5" });
  expect(isDeepStrictEqual(other.problem, problem)).toBe(true);
  expect(await truthOf({ repeat: 1 })).not.toEqual(other.truth);
  expect(await truthOf({ seed: 1 })).not.toEqual(other.truth);
});

test("a draw keeps rows with their labels, takes none twice, and does not put rare classes last", () => {
  const labels = Array.from({ length: 1020 }, (_, row) => (row < 20 ? 0 : 1));
  const all = { x: tabulate(1020, 1, (row) => row), labels };
  const drawn = drawPerClass(all, 20, createRandom(0));
  expect(Array.from(drawn.x.data, (row) => labels[row])).toEqual(drawn.labels);
  expect(new Set(drawn.x.data).size).toBe(40);
  expect(countsOf(drawn.labels.slice(20))).toHaveLength(2);
  expect(() => drawPerClass(all, 21, createRandom(0))).toThrow("class 0 has 20 rows");
});

test("labelled rows are not scored", () => {
  expect(
    hiddenAccuracy({ targetLabels: [1, null, null, null, null] }, [1, 1, 2, 2, 2], [1, 1, 1, 1, 1]),
  ).toBe(25);
});

test.each(study.methods)("%s scores as its use of the labels allows", async (method) => {
  const { measures } = await study.run({ ...job, method });
  const usesLabels = !["egw", "cca-index", "kcca-index"].includes(method);
  expect(measures.accuracy > 60).toBe(usesLabels);
  expect(measures.margin !== null).toBe(method === "coot-search" || method === "default");
});

test("each hyperparameter reaches the method", async () => {
  const accuracyOf = async (change) => (await study.run({ ...job, ...change })).measures.accuracy;
  expect(await accuracyOf({ penalty: 0 })).toBeLessThan(await accuracyOf({}));
  expect(await accuracyOf({ epsilon: 0 })).toBeLessThan(await accuracyOf({}));
});

test("at nt = 0 only the methods that need no label run, and a note says so", async () => {
  const { jobs, notes } = await plan("hda", "--dataset simulated --nt 0 --pairs A-W --repeats 1");
  expect(jobs.map(({ method }) => method)).toEqual([
    "cca-index",
    "kcca-index",
    "egw",
    "coot",
    "coot-search",
    "default",
  ]);
  expect(notes[0]).toContain("knn, cca, kcca, sgw");
});

test("a data set asked for by name is never replaced", async () => {
  vi.stubEnv("COOT_DATA_DIR", temporaryFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(plan("hda", "--dataset paper")).rejects.toThrow(/caffenet4096\/amazon\.mat.*data:fetch/s);
});

test.skipIf(missingFiles(dataOf("paper", job.direction, "D-A")).length > 0)(
  "auto takes the paper's features where the pairs' files are there, with 8 rows a class for dslr",
  async () => {
    const { jobs } = await plan("hda", "--pairs D-A");
    const { target, source } = (await drawProblem(jobs[0])).problem;
    expect([jobs[0].dataset, target.rows, target.columns, source.rows, source.columns]).toEqual([
      "paper",
      80,
      4096,
      80,
      1024,
    ]);
  },
);

test("a row is the same whether or not it reuses the other method's search", async () => {
  const rowOf = async (method, repeat) => {
    const { seconds, ...row } = (await study.run({ ...job, nt: 1, method, repeat })).measures;
    return row;
  };
  const [alone, other] = [await rowOf("coot-search", 0), await rowOf("default", 1)];
  expect(other.margin).not.toBe(alone.margin);
  await rowOf("default", 0);
  expect(await rowOf("coot-search", 0)).toEqual(alone);
});
