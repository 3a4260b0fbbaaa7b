// Running under a limit on virtual memory, such as `ulimit -v` or a cluster's scheduler sets.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { availableCores } from "@coot/core/internal/cores";

/** Without it, Node reserves 10 GiB of addresses for each WebAssembly memory, in place of checking bounds. */
const FLAG = "--disable-wasm-trap-handler";
/** A limit above this leaves room for such reservations. */
const AMPLE = 2 ** 40;
/** The addresses that a thread reserves besides its WebAssembly memory. */
const THREAD_BYTES = 2 ** 30;
const PAGE_BYTES = 2 ** 16;

/** The limit in bytes, or Infinity. Only Linux enforces one. */
function addressLimit(): number {
  try {
    return Number(
      /^Max address space\s+(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity,
    );
  } catch {
    return Infinity;
  }
}

/** A WebAssembly memory reserves all that it may grow to, so none may take more than a third of the limit. */
function memoryBytes(): number {
  return Math.min(2 ** 32, addressLimit() / 3);
}

/** Keeps the memories of the solver and of the readers from leaving no addresses for JavaScript's own data. */
export function capMemories(): void {
  if (addressLimit() < AMPLE)
    setFlagsFromString(`--wasm-max-mem-pages=${Math.floor(memoryBytes() / PAGE_BYTES)}`);
}

/** As many of the wanted threads, or of one for each core, as the limit has room for. One share is left for the data. */
export function threadsThatFit(wanted: number = availableCores()): number {
  return Math.min(wanted, Math.max(1, Math.floor(addressLimit() / (memoryBytes() + THREAD_BYTES)) - 1));
}

export function needsRestart(): boolean {
  return addressLimit() < AMPLE && ![...process.execArgv, process.env.NODE_OPTIONS].join(" ").includes(FLAG);
}

/** Runs the same command in a Node that has the flag, which cannot be set once it has started. Ends as that one does. */
export async function restart(): Promise<void> {
  const args = process.argv.slice(1);
  // A shell passes <(command) as an open file that is named /dev/fd/N.
  const passed = args.flatMap((arg) => /\/(?:dev|proc\/self)\/fd\/(\d+)/.exec(arg)?.[1] ?? []).map(Number);
  const stdio = Array.from({ length: Math.max(2, ...passed) + 1 }, (_, fd) =>
    fd <= 2 || passed.includes(fd) ? fd : "ignore",
  );
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...args], { stdio });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, forward);
  const [status, signal] = await once(child, "exit");
  for (const other of signals) process.off(other, forward);
  process.exitCode = status ?? 1;
  if (signal) process.kill(process.pid, signal);
}
