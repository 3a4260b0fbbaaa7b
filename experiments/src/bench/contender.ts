import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { RunError } from "../runner/messages.ts";
import type { Measurement } from "./task.ts";

/** A process that holds a task, and solves it on request. Its own process gives each contender its own peak memory. */
export interface Contender {
  measure(): Promise<Measurement>;
  /** Where one more solve spends its time. Only ours answers this. */
  profile(): Promise<string>;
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

/** The versions of POT and NumPy that this Python has, if it has them. */
export function describePeer(python: string): string | undefined {
  const program = "import ot, numpy; print(f'POT {ot.__version__}, NumPy {numpy.__version__}')";
  const { status, stdout } = spawnSync(python, ["-c", program], { env: peerEnvironment, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

export function startOurs(folder: string): Promise<Contender> {
  return start(
    process.execPath,
    [...process.execArgv, "--expose-gc", beside("ours.ts"), folder],
    process.env,
  );
}

export function startPeer(python: string, folder: string): Promise<Contender> {
  return start(python, [beside("peer.py"), folder], peerEnvironment);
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
    child.stdin.write(`${request}
`);
    return nextLine();
  }
  await nextLine();
  return {
    measure: async (): Promise<Measurement> => JSON.parse(await ask("run")),
    profile: (): Promise<string> => ask("profile"),
    close: (): void => void child.kill(),
  };
}
