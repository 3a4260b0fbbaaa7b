// A search is a number of runs that do not depend on each other, such as restarts. With threads they go side by side.
import type { SearchAddress } from "../kernels/team.ts";
import { type Workspace, withWorkspace } from "../kernels/workspace.ts";

/** Tells of a run's progress. If it returns false, the run should end soon. */
export type Report<Event> = (event: Event) => boolean;

/** Makes run `index`. A thread makes its runs in rising order, and no result may depend on which others it has made. */
export type Runner<Event, Output> = (index: number, report: Report<Event>) => Output;

export interface Search<Input, Event, Output> extends SearchAddress {
  readonly prepare: (input: Input, workspace: Workspace) => Runner<Event, Output>;
}

/** The places in a request's `cells`: the first run that no thread has taken, the replies sent, and 1 once no more are wanted. */
export const [NEXT, REPLIES, CLOSED] = [0, 1, 2];

export interface Request<Input> {
  readonly input: Input;
  readonly count: number;
  readonly cells: Int32Array;
}

/** A run that was made before its turn. It has no `result` if it threw. */
export interface Recording<Event, Output> {
  readonly index: number;
  readonly events: readonly Event[];
  readonly result?: { readonly output: Output };
}

/** What a worker calls to join a search. */
export type Server = (request: unknown, reply: (message: unknown) => void) => void;

/**
 * Lets workers make the runs of a search. Call it at the top level of a module, with `import.meta.url` and a name that no
 * other search has. The input, events and output pass between threads by structured cloning, which keeps no methods.
 */
export function defineSearch<Input, Event, Output>(
  url: string,
  name: string,
  prepare: Search<Input, Event, Output>["prepare"],
): Search<Input, Event, Output> {
  // Only a worker has this table, which it makes before it loads the module.
  const servers: Map<string, Server> | undefined = Reflect.get(globalThis, Symbol.for("coot.searches"));
  servers?.set(name, (request, reply) => {
    const { input, count, cells } = request as Request<Input>;
    const isOpen = (): boolean => Atomics.load(cells, CLOSED) === 0;
    withWorkspace((workspace) => {
      let run: Runner<Event, Output> | undefined;
      const runLazily: Runner<Event, Output> = (index, report) => {
        run ??= prepare(input, workspace);
        return run(index, report);
      };
      for (let failed = false; !failed && isOpen(); ) {
        const index = Atomics.add(cells, NEXT, 1);
        if (index >= count) return;
        const recording = record(runLazily, index, isOpen);
        failed = !recording.result;
        reply(recording);
        Atomics.add(cells, REPLIES, 1);
        Atomics.notify(cells, REPLIES);
      }
    });
  });
  return { url, name, prepare };
}

/** An error is dropped: the run is made again in its turn, and the caller then gets the error as one thread would. */
export function record<Event, Output>(
  run: Runner<Event, Output>,
  index: number,
  goOn: () => boolean,
): Recording<Event, Output> {
  const events: Event[] = [];
  try {
    const output = run(index, (event) => {
      events.push(event);
      return goOn();
    });
    return { index, events, result: { output } };
  } catch {
    return { index, events };
  }
}
