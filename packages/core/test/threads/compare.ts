import { deepStrictEqual } from "node:assert";
import { setTeam } from "../../src/kernels/workspace.ts";
import { Pool } from "../../src/threads/pool.ts";

// One pool serves all of a file's tests, since its workers take a second to load TypeScript.
const pool = new Pool(3);

/**
 * Checks that three threads give one thread's result, to the bit. On a busy machine the caller may do everything itself,
 * so the solve is repeated until workers have done some `"parts"` of its kernels, or sent some `"replies"` of its runs.
 */
export function expectSameWithThreads(solve, shared = "parts") {
  const alone = solve();
  const before = pool.delegated[shared];
  setTeam(pool);
  try {
    for (const end = Date.now() + 60_000; pool.delegated[shared] < before + 4; ) {
      deepStrictEqual(solve(), alone);
      if (Date.now() > end) throw new Error(`the workers took no ${shared}`);
    }
  } finally {
    setTeam(undefined);
  }
  return alone;
}
