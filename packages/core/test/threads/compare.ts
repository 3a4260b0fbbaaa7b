import { deepStrictEqual } from "node:assert";
import { currentTeam } from "../../src/kernels/workspace.ts";
import { setThreads } from "../../src/threads/index.ts";

/**
 * Checks that three threads give one thread's result, to the bit. On a busy machine the caller may do everything itself,
 * so the solve is repeated until workers have done some `"parts"` of its kernels, or sent some `"replies"` of its runs.
 */
export function expectSameWithThreads(solve, shared = "parts") {
  setThreads(1);
  const alone = solve();
  setThreads(3);
  const { delegated } = currentTeam();
  try {
    for (const end = Date.now() + 60_000; delegated[shared] < 4; ) {
      deepStrictEqual(solve(), alone);
      if (Date.now() > end) throw new Error(`the workers took no ${shared}`);
    }
  } finally {
    setThreads(1);
  }
  return alone;
}
