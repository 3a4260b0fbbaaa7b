import type { Progress, Reply, Task, Tasks } from "../messages.ts";

/**
 * The worker's code, fetched once as the page opens. A worker that starts from a blob needs no network, and inherits the
 * page's policy, where one that starts from a file obeys only the policy that the host sends with that file.
 */
const script: Promise<string> = import(new URL("worker.js", document.baseURI).href).then(
  ({ default: body }) => URL.createObjectURL(new Blob([`(${body})()`], { type: "text/javascript" })),
);

/**
 * Does a task in a worker of its own, and gives undefined if `signal` cancels it.
 * The solvers are synchronous, so cancelling ends the worker, which also frees its memory.
 */
export async function launch<Kind extends keyof Tasks>(
  task: Task<Kind> & { readonly kind: Kind },
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Tasks[Kind]["answer"] | undefined> {
  const address = await script;
  if (signal.aborted) return undefined;
  const worker = new Worker(address);
  return new Promise<Tasks[Kind]["answer"] | undefined>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve(undefined));
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("answer" in data) resolve(data.answer);
      else onProgress?.(data.progress);
    };
    worker.onerror = ({ message }: ErrorEvent): void => reject(new Error(message));
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}

/** For a fault that is not the files'. */
export function describeCrash({ message }: Error): string {
  return `the page could not do its work (${message}); reload it, or try a newer browser`;
}
