import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "@coot/core";

/** `.lock.<process id>.<start time>.<host>`: the file is empty and its name holds the data, so it is created atomically. */
const LOCK_NAME = /^\.lock\.(\d+)\.(\d+)\.(.+)$/;
const HEARTBEAT_MILLISECONDS = 5000;
const SILENCE_MILLISECONDS = 30_000;

const host = encodeURIComponent(hostname());

/**
 * Claims a folder, and returns the function that frees it.
 *
 * Each run writes a lock of its own and only then looks for others, so of two that start together at least one sees
 * the other, and a dead run's lock can be removed without a race.
 */
export function lockFolder(folder: string): () => void {
  const name = `.lock.${process.pid}.${startTime(process.pid)}.${host}`;
  const path = join(folder, name);
  if (existsSync(path)) throw inUse(folder, process.pid, host);
  writeFileSync(path, "");
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MILLISECONDS);
  const unlock = (): void => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };

  for (const other of readdirSync(folder)) {
    const [, id, started, owner] = LOCK_NAME.exec(other) ?? [];
    if (id === undefined || other === name) continue;
    if (owner === host ? startTime(Number(id)) === started : isFresh(join(folder, other))) {
      unlock();
      throw inUse(folder, Number(id), owner);
    }
    rmSync(join(folder, other), { force: true });
  }
  return unlock;
}

function inUse(folder: string, id: number, owner: string): InputError {
  return new InputError(
    `${folder} is in use by another run (process ${id} on ${owner}). Wait for it, stop it, or choose another --out.`,
  );
}

/** Whether a lock was touched lately. This is the only sign of life of a process on another machine. */
function isFresh(path: string): boolean {
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MILLISECONDS;
}

/**
 * When a process started, or nothing if it has ended. The time tells it from a later process with the same id; it is
 * "0" on systems without /proc.
 */
function startTime(id: number): string | undefined {
  try {
    if (!existsSync("/proc/self/stat")) {
      process.kill(id, 0);
      return "0";
    }
    const stat = readFileSync(`/proc/${id}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    // A killed process stays listed, as a zombie, until its parent collects it.
    return fields[0] === "Z" ? undefined : fields[19];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM" ? "0" : undefined;
  }
}
