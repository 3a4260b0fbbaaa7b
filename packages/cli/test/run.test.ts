import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { availableCores } from "@coot/core/internal/cores";
import { currentTeam } from "@coot/core/internal/threads";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { coot, exampleFolder, refusal, save } from "./harness.ts";

const folder = exampleFolder();
const ALIGN = "align examples/greenhouse.csv examples/field.csv";

test("--version is the package's", async () => {
  expect(await coot("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each(["", "align", "adapt", "integrate", "cocluster", "ot", "gw", "election"])(
  "the examples in `coot %s --help` run",
  async (name) => {
    const examples = [...(await coot(`${name} --help`)).stdout.matchAll(/^ {2}coot (.*)$/gm)].map(
      (match) => match[1],
    );
    expect(examples).not.toEqual([]);
    for (const line of examples) expect((await coot(line)).status, line).toBe(0);
  },
);

test.each([
  ["allign", /Did you mean align/],
  ["align examples/field.csv", /missing required argument 'y'/],
  [`${ALIGN} third.csv`, /too many arguments/],
  [`${ALIGN} --epsilon 1`, /unknown option '--epsilon'/],
  [`${ALIGN} --restarts 1.5`, /--restarts.*whole number/],
  [`${ALIGN} --rho ""`, /--rho.*above 0/],
  [`${ALIGN} --epsilon-samples -1`, /--epsilon-samples.*at least 0/],
  [`${ALIGN} --second upside-down`, /a reading flag/],
  ["ot missing.csv", /cannot read missing.csv: no such file/],
  ["ot examples", /examples is a folder/],
])("`coot %s` is bad input", async (line, message) => {
  expect(await refusal(line)).toMatch(message);
});

test("with no command, the help goes to standard error", async () => {
  expect(await coot("")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage: coot"),
  });
});

test("a solve that stops early has status 3, and still gives its result", async () => {
  const { status, stdout, stderr } = await coot(`${ALIGN} --max-iterations 1 --json --out stopped`);
  expect(status).toBe(3);
  expect(JSON.parse(stdout).status).toMatchObject({ loop: "descent", reason: "max-iterations" });
  expect(stderr).toContain("raise --max-iterations");
  expect(existsSync("stopped/result.json")).toBe(true);
});

test("the progress bar appears on a terminal only, and --quiet drops it with the notes", async () => {
  expect((await coot(ALIGN, { isTTY: true })).stderr).toContain("░");
  expect((await coot(ALIGN)).stderr).toMatch(
    /^examples\/greenhouse.csv: 60 x 6.*\nexamples\/field.csv: 45 x 12.*\n$/,
  );
  expect((await coot(`${ALIGN} --quiet`, { isTTY: true })).stderr).toBe("");
});

test("--threads sets the threads, one for each core by default, and leaves no trace in the result", async () => {
  const records = [];
  for (const [flag, size] of [
    ["--threads 1", 1],
    ["--threads 3", 3],
    ["", availableCores()],
  ]) {
    await coot(`${ALIGN} --restarts 2 --out threads ${flag}`.trim());
    expect(currentTeam()?.size ?? 1).toBe(size);
    records.push({ ...JSON.parse(readFileSync("threads/result.json", "utf8")), seconds: 0 });
  }
  expect(records).toEqual(Array(3).fill(records[0]));
  expect((await coot(`${ALIGN} --threads 0`)).status).toBe(2);
});

test("a name cannot send escape codes to the terminal", async () => {
  save({ "colours.csv": ["name,a,b", "\u001b[31mred,1,2", "blue,2,1"] });
  const { stdout } = await coot("ot colours.csv");
  expect(stdout).toContain("[31mred");
  expect(stdout).not.toContain("\u001b");
});

test("a closed pipe is no failure, and the files are still written", async () => {
  const main = fileURLToPath(new URL("../src/main.ts", import.meta.url));
  const args = [
    "--import",
    "tsx",
    main,
    "ot",
    `${folder}/examples/delivery.csv`,
    "--quiet",
    "--out",
    `${folder}/piped`,
  ];
  const child = spawn(process.execPath, args, { cwd: new URL("..", import.meta.url) });
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect({ status, errors: errors.join("") }).toEqual({ status: 0, errors: "" });
  expect(existsSync("piped/plan.csv")).toBe(true);
});
