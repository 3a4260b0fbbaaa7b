import { SingleBar } from "cli-progress";
import { tell } from "./messages.ts";

export interface Progress {
  advance(): void;
  stop(): void;
}

/** The wait for the next line doubles, from the first of these to the second. */
const LINE_MILLISECONDS = { first: 1000, longest: 15_000 };

/** A bar on a terminal; elsewhere, a plain line now and then. Both go to standard error. */
export function startProgress(name: string, total: number): Progress {
  let done = 0;
  if (!process.stderr.isTTY) {
    const report = (waited: number): void => {
      tell(`${name}: ${done} of ${total} jobs done`);
      const wait = Math.min(2 * waited, LINE_MILLISECONDS.longest);
      timer = setTimeout(report, wait, wait);
    };
    let timer = setTimeout(report, LINE_MILLISECONDS.first, LINE_MILLISECONDS.first);
    return { advance: (): number => done++, stop: (): void => clearTimeout(timer) };
  }
  const bar = new SingleBar({
    format: `${name} [{bar}] {value}/{total} jobs, {duration_formatted} so far, about {eta_formatted} left`,
    barsize: 24,
    etaBuffer: 200,
    clearOnComplete: true,
    // Leave the terminal's own line wrapping alone: a killed run could not turn it back on.
    linewrap: true,
  });
  bar.start(total, 0);
  return { advance: (): void => bar.update(++done), stop: (): void => bar.stop() };
}
