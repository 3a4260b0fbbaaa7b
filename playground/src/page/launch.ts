import type { Answer, Progress, Reply, Task } from "../messages.ts";

/**
 * A worker that is started from a file obeys only the policy that the host sends with that file. One started from
 * a blob inherits the page's, so this blob loads the real worker.
 */
const LOADER = URL.createObjectURL(
  new Blob(
    [
      "onmessage = ({ data }) => import(data.script).then(({ perform }) => perform(data.task)).catch(reportError);",
    ],
    { type: "text/javascript" },
  ),
);

/**
 * Runs a command line in a worker of its own, and gives undefined if `signal` cancels it.
 * The solvers are synchronous, so cancelling ends the worker, which also frees its memory.
 */
export function launch(
  task: Task,
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Answer | undefined> {
  const worker = new Worker(LOADER);
  return new Promise<Answer | undefined>((resolve) => {
    signal.addEventListener("abort", () => resolve(undefined));
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("answer" in data) resolve(data.answer);
      else onProgress?.(data.progress);
    };
    worker.onerror = ({ message }: ErrorEvent): void => {
      const text = `the page could not do its work (${message}); reload it, or try a newer browser`;
      resolve({ status: 1, output: "", messages: [{ kind: "error", text }], previews: [], files: [] });
    };
    worker.postMessage({ script: new URL("worker.js", document.baseURI).href, task });
  }).finally(() => worker.terminate());
}
