import { watchPace } from "@coot/jobs/internal/output/forecast";
import { runProgram } from "@coot/jobs/internal/program";
import { beforeAll, expect, test } from "vitest";
import { disk } from "../../src/run.ts";
import { coot, exampleFolder, refusal, save } from "../harness.ts";

exampleFolder();
const table = (rows, columns) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => (i * (j + 7)) % 101));
beforeAll(() =>
  save({ "many.csv": table(100_000, 2), "some.csv": table(400, 2), "wide.csv": table(300, 300) }),
);

/** The first warning, which ends the run. */
async function firstWarning(line) {
  let warning = "";
  function tell(kind, text) {
    if (kind !== "warning") return;
    warning = text;
    throw new Error("heard");
  }
  await runProgram(`${line} --quiet`.split(" "), { disk, tell });
  return warning;
}

test.each([
  ["ot many.csv many.csv --points --epsilon 1", /hours.*leaving out --epsilon/],
  ["ot many.csv many.csv --points --assign", /minutes.*a sample of the rows/],
  ["align many.csv many.csv --epsilon-samples 1", /leaving out the epsilons/],
  ["gw some.csv some.csv --points --loss absolute --epsilon 1", /--loss squared/],
  ["gw some.csv some.csv --points --restarts 100000", /fewer --restarts/],
  ["cocluster wide.csv --rows 50 --columns 50 --restarts 5000", /--restarts 0/],
])("`coot %s` says how long it will take before it starts", async (line, advice) => {
  const warning = await firstWarning(line);
  expect(warning).toMatch(/expected to take between \d+ \w+ and \d+ \w+/);
  expect(warning).toMatch(advice);
});

test("a short job says nothing of its time", async () => {
  expect((await coot("ot some.csv some.csv --points --epsilon 100 --quiet")).stderr).toBe("");
});

test("points too many for gw are refused, with what to do", async () => {
  expect(await refusal("gw many.csv some.csv --points")).toMatch(/many.csv has 100000 points.*a sample/);
});

test("a job that runs long tells its pace, ever more rarely", () => {
  const told = [];
  let now = 0;
  const show = watchPace(
    (text) => told.push(text),
    () => 1000 * now,
  );
  for (now = 0; now < 200; now += 10) show(now / 600, "solving");
  expect(told).toEqual([
    "after 20 seconds: solving; at this pace about 10 minutes more",
    "after 60 seconds: solving; at this pace about 9 minutes more",
    "after 3 minutes: solving; at this pace about 7 minutes more",
  ]);
});
