import { readInteger } from "../input/options.ts";
import { currentTeam, setTeam } from "../kernels/workspace.ts";
import { availableCores } from "./cores.ts";
import { Pool } from "./pool.ts";

/** More threads than this would only take memory. */
const MOST_THREADS = 256;

/**
 * Lets every later call of any package use this many threads, the calling one among them. Calls stay synchronous,
 * and their results are the same to the bit for any number. For Node only.
 *
 * Threads start once there is enough work for them, and never keep the process alive. They hold on to the working memory
 * of the largest problem so far, until the number is changed.
 *
 * @param count - Default: one for each core, or fewer where a container limits the processor time.
 * With 1, which is how the library starts, there are no other threads.
 * @throws InputError if `count` is not a whole number of at least 1.
 */
export function setThreads(count: number = availableCores()): void {
  const size = Math.min(MOST_THREADS, readInteger("count", count, 1));
  const team = currentTeam();
  if (size === (team?.size ?? 1)) return;
  if (team instanceof Pool) team.stop("the number of threads was changed during a solve");
  setTeam(size > 1 ? new Pool(size) : undefined);
}
