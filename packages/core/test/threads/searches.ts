// Searches that go wrong on a worker. The caller's own runs take long enough for one to join.
import { isMainThread } from "node:worker_threads";
import { defineSearch } from "../../src/descent/search.ts";
import { InputError } from "../../src/error.ts";

export const pause = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export const FAULTY = defineSearch(import.meta.url, "faulty", (fault) => (index) => {
  if (fault === "exit" && !isMainThread) process.exit(7);
  if (fault === "reply" && !isMainThread)
    return {
      get part() {
        throw new Error("this cannot be sent");
      },
    };
  if (fault === "input" && index >= 1) throw new InputError(`run ${index} is refused`);
  return index;
});
