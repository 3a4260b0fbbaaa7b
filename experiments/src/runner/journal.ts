import { appendFileSync, closeSync, fdatasyncSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { hash } from "./fingerprint.ts";
import type { Task } from "./task.ts";
import type { Outcome } from "./types.ts";

const VERSION = 1;

/** Every job that ever finished in a folder, under any settings, data and code. */
export interface Journal {
  find(task: Task): Outcome | undefined;
  /** Returns once the record is on the disk. */
  record(task: Task, outcome: Outcome): void;
  close(): void;
}

/**
 * Opens or creates a file of one JSON record a line. It is only ever appended to. A line that was cut short or
 * damaged fails its checksum and is passed over, which costs that one job.
 */
export function openJournal(path: string): Journal {
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, "a+");
  const lines = readFileSync(path, "utf8").split("\n");
  const outcomes = new Map(lines.flatMap(readLine));
  // End a torn last line, or the next record would be lost with it.
  if (lines.at(-1) !== "") appendFileSync(file, "\n");

  return {
    find: (task: Task): Outcome | undefined => outcomes.get(hash(task)),
    record(task: Task, outcome: Outcome): void {
      const record = { version: VERSION, task, outcome, checksum: hash([task, outcome]) };
      appendFileSync(file, `${JSON.stringify(record)}\n`);
      fdatasyncSync(file);
    },
    close: (): void => closeSync(file),
  };
}

function readLine(line: string): [string, Outcome][] {
  try {
    const { version, task, outcome, checksum } = JSON.parse(line);
    return version === VERSION && checksum === hash([task, outcome]) ? [[hash(task), outcome]] : [];
  } catch {
    return [];
  }
}
