import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { readRun } from "../../src/runner/folder.ts";
import { planJobs } from "../../src/runner/plan.ts";
import { study } from "../../src/studies/cocluster/study.ts";

import { REGISTRY } from "../../src/studies/index.ts";

export const GATED = fileURLToPath(new URL("./gated/main.ts", import.meta.url));
export const MAIN = fileURLToPath(new URL("../../src/main.ts", import.meta.url));

/** Six quick jobs, one for each repeat. */
export const SWEEP = ["--datasets", "D3", "--methods", "coot", "--repeats", "6"];

/** The jobs and notes of `pnpm exp <name> <flags>`. */
export const plan = (name, flags) => planJobs(name, flags.split(" "), REGISTRY);

/** Calls a command's function in this process, and gives its exit status and standard output. */
export async function capture(command, flags, registry = REGISTRY) {
  let stdout = "";
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => {
      stdout += text;
      return true;
    }),
    vi.spyOn(process.stderr, "write").mockReturnValue(true),
  ];
  try {
    const status = await command(flags, registry);
    return { status, stdout };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "coot-runner-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 150_000, interval: 20 });
}

export function silenceNotes() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
}

/** A folder, the gates of the experiment in gated/, and commands that run there with no data and end with the test. */
export function createSandbox() {
  const folder = temporaryFolder();
  const log = join(folder, "started");
  return {
    folder,
    out: join(folder, "out"),
    close: (gate) => writeFileSync(join(folder, gate), ""),
    open: (gate) => rmSync(join(folder, gate)),
    /** The ids of the processes that started this repeat, in order. */
    starts: (repeat) =>
      (existsSync(log) ? readFileSync(log, "utf8") : "")
        .split("\n")
        .filter((line) => line.startsWith(`${repeat} `))
        .map((line) => Number(line.split(" ")[1])),
    start(args, main = GATED) {
      const env = { ...process.env, GATES: folder, INIT_CWD: folder, COOT_DATA_DIR: join(folder, "data") };
      const child = spawn(process.execPath, ["--import", "tsx", main, ...args], { env });
      const command = {
        pid: child.pid,
        stdout: "",
        stderr: "",
        status: new Promise((resolve) => child.on("close", resolve)),
        kill(signal) {
          child.kill(signal);
          return command.status;
        },
      };
      for (const stream of ["stdout", "stderr"]) {
        child[stream].on("data", (text) => {
          command[stream] += text;
        });
      }
      onTestFinished(() => command.kill("SIGKILL"));
      return command;
    },
  };
}

function withoutTime({ seconds, ...row }) {
  return row;
}

/** A folder's rows, less their timings, and its arrays. */
export function outputOf(folder) {
  const { rows, arrays } = readRun(folder);
  return { rows: rows.map(withoutTime), arrays };
}

/** What the sweep must give however it is run: its jobs, called one by one with no runner. */
export async function expectedOutput() {
  const { jobs } = await plan("cocluster", SWEEP.join(" "));
  return {
    rows: jobs.map((job) => withoutTime({ ...job, ...study.run(job).measures })),
    arrays: jobs.map(({ repeat }) => ({ thirds: [repeat / 3] })),
  };
}
