import type { Recruits, Team } from "../kernels/team.ts";
import { currentTeam } from "../kernels/workspace.ts";
import {
  CLOSED,
  NEXT,
  REPLIES,
  type Recording,
  type Report,
  type Request,
  type Runner,
  record,
  type Search,
} from "./search.ts";

/** Workers are asked to join once a search has taken this many milliseconds. */
const RECRUIT_AFTER = 30;
/** The memory that all the workers' runs together may take. Larger problems share their kernels instead. */
const MOST_BYTES = 2 ** 30;
const MOST_RUNS = 2 ** 30;

export interface Runs<Input, Event, Output> {
  readonly count: number;
  /** What a worker prepares its runs from, or nothing if that cannot be cloned. Called only if workers are to join. */
  input(): Input | undefined;
  /** About the memory that a worker needs. */
  readonly bytes: number;
  /** The caller's own runner. It may be asked for an earlier run again. */
  readonly run: Runner<Event, Output>;
  /** Hears each run's events, in the order in which one thread would report them. */
  readonly report?: Report<Event>;
}

/**
 * Yields the runs in order, each as a function that gives its output and must be called before the next, if at all. The
 * outputs, and what `report` hears, are those of one thread. Leaving the loop ends the search.
 */
export function* sideBySide<Input, Event, Output>(
  search: Search<Input, Event, Output>,
  runs: Runs<Input, Event, Output>,
): Generator<() => Output, void> {
  const { count, run, report = (): boolean => true } = runs;
  const schedule = new Schedule(search, runs);
  try {
    for (let index = 0; index < count; index++) {
      const recording = schedule.take(index);
      if (!recording) {
        const output = run(index, (event) => {
          schedule.considerWorkers();
          return report(event);
        });
        yield () => output;
        continue;
      }
      const { events, result } = recording;
      const stop = events.findIndex((event) => !report(event));
      if (result && stop < 0) {
        yield () => result.output;
        continue;
      }
      // The run went on past a stop, or threw. It is made again, and gets the answers that have been given.
      let heard = 0;
      const repeat = (): Output =>
        run(index, (event) =>
          heard++ < (stop < 0 ? events.length : stop + 1) ? heard !== stop + 1 : report(event),
        );
      if (stop >= 0) {
        yield repeat;
      } else {
        const output = repeat();
        yield () => output;
      }
    }
  } finally {
    schedule.close();
  }
}

/** Which thread makes which run. */
class Schedule<Input, Event, Output> {
  private readonly search: Search<Input, Event, Output>;
  private readonly runs: Runs<Input, Event, Output>;
  private readonly start: { readonly time: number; readonly shared: number };
  /** Absent without threads, and once workers have been asked. */
  private team: Team | undefined = currentTeam();
  private next: number = 0;
  private joined: { readonly recruits: Recruits; readonly cells: Int32Array } | undefined;
  private readonly recordings = new Map<number, Recording<Event, Output>>();

  constructor(search: Search<Input, Event, Output>, runs: Runs<Input, Event, Output>) {
    this.search = search;
    this.runs = runs;
    this.start = { time: performance.now(), shared: this.team?.milliseconds ?? 0 };
  }

  /** A run's recording, or nothing if the caller is to make it now. Until a worker's has come, it makes later ones. */
  take(index: number): Recording<Event, Output> | undefined {
    this.considerWorkers();
    if (!this.joined) {
      this.next = index + 1;
      return undefined;
    }
    const { recordings, runs } = this;
    const { recruits, cells } = this.joined;
    for (;;) {
      const replies = Atomics.load(cells, REPLIES);
      for (let reply = recruits.receive(); reply; reply = recruits.receive()) {
        const recording = reply as Recording<Event, Output>;
        recordings.set(recording.index, recording);
      }
      const recording = recordings.get(index);
      if (recordings.delete(index)) return recording;
      const free = Atomics.load(cells, NEXT) < runs.count ? Atomics.add(cells, NEXT, 1) : runs.count;
      if (free === index) return undefined;
      if (free < runs.count)
        recordings.set(
          free,
          record(runs.run, free, () => true),
        );
      else recruits.wait(cells, REPLIES, replies);
    }
  }

  /** Asks workers to join, if the runs would then end sooner than with all threads on each in turn. */
  considerWorkers(): void {
    const { team, start, next } = this;
    const { count, bytes } = this.runs;
    if (!team || next >= count || count > MOST_RUNS) return;
    const elapsed = performance.now() - start.time;
    const workers = Math.min(team.size - 1, count - next, Math.floor(MOST_BYTES / bytes));
    if (elapsed < RECRUIT_AFTER || workers < 1) return;
    // How much longer a run takes, at most, on a thread that has no help with its kernels.
    const slowdown = 1 + ((team.size - 1) * (team.milliseconds - start.shared)) / elapsed;
    const left = count - next + 1;
    if (slowdown * Math.ceil(left / (workers + 1)) >= left) return;

    this.team = undefined;
    const cells = new Int32Array(new SharedArrayBuffer(12));
    cells[NEXT] = next;
    const recruits = team.recruit(this.search, workers, (): Request<Input> | undefined => {
      const input = this.runs.input();
      return input === undefined ? undefined : { input, count, cells };
    });
    this.joined = recruits && { recruits, cells };
  }

  close(): void {
    if (!this.joined) return;
    Atomics.store(this.joined.cells, CLOSED, 1);
    this.joined.recruits.dismiss();
  }
}
