import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { RunError } from "../runner/messages.ts";
import type { Measurement } from "./task.ts";

/** A process that holds a task, and solves it on request. Its own process gives each contender its own peak memory. */
export interface Contender {
  measure(): Promise<Measurement>;
  /** Where one more solve spends its time. Only ours answers this. */
  profile(): Promise<string>;
  /** The share of one more solve that threads can divide. A quick one is first repeated, to `warmUp`. Only ours answers this. */
  parallelShare(warmUp: boolean): Promise<number>;
  close(): void;
}

/** Settings that would keep OpenBLAS from using all cores and its best kernels. */
const HANDICAPS = /^(OPENBLAS_|OMP_NUM_THREADS$)/;
const peerEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !HANDICAPS.test(name)),
);

function beside(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

const MODULES: Readonly<Record<string, string>> = {
  POT: "ot",
  "POT 0.9": "ot.coot",
  NumPy: "numpy",
  SciPy: "scipy",
  "scikit-learn": "sklearn",
  pandas: "pandas",
};

/** "POT 0.8.2", if this Python has that peer. */
export function describePeer(python: string, peer: string): string | undefined {
  const program = `print(__import__("${MODULES[peer]}").__version__)`;
  const { status, stdout } = spawnSync(python, ["-c", program], { env: peerEnvironment, encoding: "utf8" });
  return status === 0 ? `${peer.split(" ")[0]} ${stdout.trim()}` : undefined;
}

export function startOurs(
  folder: string,
  suite: string,
  threads: number,
  program: string = beside("ours.ts"),
): Promise<Contender> {
  return start(
    process.execPath,
    [...process.execArgv, "--expose-gc", program, folder, suite, String(threads)],
    process.env,
  );
}

/** Our contender in a checkout of another commit, unless that lacks the suite. Before there were suites, all cases were the paper's. */
export function findEarlier(checkout: string, suite: string): string | undefined {
  const root = resolve(process.env.INIT_CWD ?? ".", checkout);
  const bench = join(root, "experiments/src/bench");
  if (!existsSync(join(root, "packages/core/src/kernels/binary.generated.ts")))
    throw new RunError(
      `${checkout} must be a checkout in which \`pnpm install\` and \`pnpm kernels\` have been run`,
    );
  const known = existsSync(join(bench, "suites"))
    ? existsSync(join(bench, "suites", suite))
    : suite === "paper";
  return known ? join(bench, "ours.ts") : undefined;
}

export function startPeer(python: string, folder: string, suite: string): Promise<Contender> {
  return start(python, [beside("peer.py"), folder, suite], peerEnvironment);
}

async function start(command: string, parameters: string[], env: NodeJS.ProcessEnv): Promise<Contender> {
  const child = spawn(command, parameters, { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function nextLine(): Promise<string> {
    const { done, value } = await lines.next();
    if (done) throw new RunError(`${command} ended before it answered`);
    return value;
  }
  function ask(request: string): Promise<string> {
    child.stdin.write(`${request}\n`);
    return nextLine();
  }
  await nextLine();
  return {
    measure: async (): Promise<Measurement> => JSON.parse(await ask("run")),
    profile: (): Promise<string> => ask("profile"),
    parallelShare: async (warmUp: boolean): Promise<number> =>
      Number(await ask(warmUp ? "warm share" : "share")),
    close: (): void => void child.kill(),
  };
}
