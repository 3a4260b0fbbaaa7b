import { currentTeam, runAlone, setTeam, type Team } from "@coot/core/internal/threads";

/** Work is divided as it would be for this many threads. */
const THREADS = 16;

/** The share of `task`'s time on one thread that other threads could have taken part in. */
export function parallelShare(task: () => unknown, warmUp: boolean): number {
  const team = currentTeam();
  let searching = false;
  let shared = 0;
  // A team without workers: the caller does every part and every run, and the time that they take is added up.
  const meter: Team & { milliseconds: number } = {
    size: THREADS,
    milliseconds: 0,
    run(kernels, job): void {
      const start = performance.now();
      runAlone(kernels, job);
      const spent = performance.now() - start;
      meter.milliseconds += spent / THREADS;
      if (!searching) shared += usable(spent, Math.ceil(job.count / job.grain));
    },
    recruit(_search, workers, request): ReturnType<Team["recruit"]> {
      if (searching || !request()) return undefined;
      const start = performance.now();
      searching = true;
      const dismiss = (): void => {
        shared += usable(performance.now() - start, workers + 1);
        searching = false;
      };
      return { receive: () => undefined, wait: () => {}, dismiss };
    },
  };
  setTeam(meter);
  try {
    if (warmUp) task();
    shared = 0;
    const start = performance.now();
    task();
    return shared / (performance.now() - start);
  } finally {
    setTeam(team);
  }
}

/** Work in fewer parts than threads counts for less: as much as would save the same time if all threads shared it. */
function usable(time: number, parts: number): number {
  return (time * (1 - 1 / Math.min(parts, THREADS))) / (1 - 1 / THREADS);
}

/** The speed-up over one thread by Amdahl's law. It ignores the limits of memory and the cost of waking threads. */
export function predictSpeedUp(share: number, cores: number): number {
  return 1 / (1 - share + share / cores);
}
