import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { createRandom } from "@coot/core/internal/random";
import { ensureData } from "@coot/data-scripts";
import { expect, onTestFinished, test, vi } from "vitest";
import { entriesOf } from "../../../data-scripts/src/manifest.ts";
import { runCheck } from "../../src/check/command.ts";
import { reportOf } from "../../src/report/reports.ts";
import { runAll } from "../../src/results/command.ts";
import { dispatch } from "../../src/runner/dispatch.ts";
import { ROOT } from "../../src/runner/fingerprint.ts";
import { readRun, writeRun } from "../../src/runner/folder.ts";
import { capture, temporaryFolder } from "../runner/harness.ts";

const local = vi.hoisted(() => ({ origin: "" }));

// Downloads go to this test's server, and jobs run in this thread, which alone knows the generated files' hashes.
vi.mock("../../../data-scripts/src/manifest.ts", async (original) => {
  const manifest = await original();
  return { ...manifest, addressOf: (entry) => manifest.addressOf(entry, local.origin) };
});
vi.mock("../../src/runner/pool.ts", async () => {
  const { execute } = await import("../../src/runner/execute.ts");
  const localExecutor = (_, registry) => async (tasks, settle) => {
    for (const [index, task] of tasks.entries()) settle(index, await execute({ task, registry }));
  };
  return { localExecutor };
});

const IMAGES = { amazon: 958, caltech10: 1123, dslr: 157, webcam: 295 };

function element(type, ...parts) {
  const body = Buffer.concat(
    parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength)),
  );
  return Buffer.concat([
    new Uint8Array(Uint32Array.of(type, body.length).buffer),
    body,
    Buffer.alloc(-body.length & 7),
  ]);
}

/** A MAT file laid out as the authors' are: `fts` in single precision, and `labels` from 1 to 10 in 64 bits. */
function featureFile(rows, columns) {
  const random = createRandom(rows + columns);
  const labels = BigInt64Array.from({ length: rows }, (_, row) => BigInt(1 + (row % 10)));
  const fts = new Float32Array(rows * columns);
  for (let k = 0; k < fts.length; k++) {
    fts[k] = random.uniform() + (Math.floor(k / rows) % 10 === (k % rows) % 10 ? 3 : 0);
  }
  const variable = (name, kind, shape, type, values) =>
    element(
      14,
      element(6, Uint32Array.of(kind, 0)),
      element(5, Int32Array.from(shape)),
      element(1, Buffer.from(name)),
      element(type, values),
    );
  const header = Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\x00\x01IM`, "latin1");
  return Buffer.concat([
    header,
    variable("fts", 7, [rows, columns], 7, fts),
    variable("labels", 14, [1, rows], 12, labels),
  ]);
}

/** Serves a generated file for each of these data sets, and pins the manifest to it. Returns the paths asked for. */
async function serve(names) {
  const files = new Map();
  for (const entry of entriesOf(names)) {
    const [, columns, domain] = /(\d+)\/(\w+)\.mat$/.exec(entry.file);
    const bytes = featureFile(IMAGES[domain], Number(columns));
    const gitBlob = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    Object.assign(entry, { gitBlob, sha256: undefined, bytes: bytes.length });
    files.set(`/${entry.repository}/${entry.commit}/${entry.path}`, bytes);
  }
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  local.origin = `http://127.0.0.1:${server.address().port}`;
  return requests;
}

test("the weekly workflow's commands fetch, run, publish and check the nine pairs", async () => {
  const workflow = readFileSync(join(ROOT, ".github/workflows/reproduction.yml"), "utf8");
  const flagsOf = (script) =>
    new RegExp(`pnpm ${script} (.*(?:\\n +--.*)*)`).exec(workflow.replaceAll("\r", ""))[1].split(/\s+/);
  const folder = temporaryFolder();
  const settings = {
    INIT_CWD: folder,
    COOT_DATA_DIR: "data",
    COOT_OFFLINE: "0",
    NO_PROXY: "*",
    no_proxy: "*",
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const requests = await serve(flagsOf("data:fetch"));

  await capture(() => ensureData(flagsOf("data:fetch")));
  expect(requests).toHaveLength(8);
  const run = (flags, registry) =>
    dispatch(["hda", ...flags], { registry, report: (name) => reportOf(name, registry) });
  const fewer = "--repeats 1 --nt 3 --direction decaf-googlenet --methods sgw,coot".split(" ");
  const { status, stdout } = await capture(run, [...flagsOf("exp:hda"), ...fewer]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/on the paper's features.*C-C.*W-W.*89\.47/s)]);
  expect(requests).toHaveLength(8);

  await capture(runAll, flagsOf("exp:all"));
  const [, published] = /cat (.*) >>/.exec(workflow);
  const pages = published.split(" ").map((path) => readFileSync(join(folder, path), "utf8"));
  expect(pages.join()).toMatch(/Nine pairs: COOT 100\.0.*C→W, paper.*nt3\/mean\/coot/s);
  expect((await capture(runCheck, flagsOf("check:results"))).status).toBe(0);

  const out = join(folder, flagsOf("exp:hda").at(-1));
  const finished = readRun(out);
  writeRun(out, { ...finished, rows: finished.rows.map((row) => ({ ...row, accuracy: 86 })) });
  expect((await capture(runCheck, flagsOf("check:results"))).status).toBe(1);
});
