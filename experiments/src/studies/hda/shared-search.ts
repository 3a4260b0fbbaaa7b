import { searchClasses } from "@coot/hda/internal/fitting";
import { timed } from "../../runner/job.ts";

type ClassSearch = typeof searchClasses;

/** This thread's latest search. */
let latest: { draw: string; result: ReturnType<ClassSearch>; seconds: number } | undefined;

/**
 * The search for the target's classes, which is not made again if this thread has just made it for the same `draw`.
 * `savedSeconds` is then the time that it took, so that a method's time does not depend on which ran first.
 */
export function shareSearch(draw: string | undefined): { search: ClassSearch; savedSeconds: number } {
  const known = latest?.draw === draw ? latest : undefined;
  const search: ClassSearch = (...parts) => {
    if (draw === undefined) return searchClasses(...parts);
    latest = known ?? { draw, ...timed(() => searchClasses(...parts)) };
    return latest.result;
  };
  return { search, savedSeconds: known?.seconds ?? 0 };
}
