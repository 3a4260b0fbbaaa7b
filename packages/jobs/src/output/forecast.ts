// Tells the user how long a long job will take: from its size before it starts, and from its pace once it runs.

/** A rough estimate of a job's time on one core, and what would be quicker. */
export interface Forecast {
  readonly seconds: number;
  /** Ends the sentence "For a quicker answer, ...". */
  readonly quicker: string;
}

/** A job that is expected to take less than this is left to run in silence. */
const LONG_SECONDS = 60;
/** The number of iterations depends on the data, so a job may well be this many times quicker or slower than forecast. */
const SPREAD = 4;
/** The pace is first told after this long, and again each time that the job's age has tripled. */
const FIRST_REPORT_SECONDS = 20;

const UNITS = [
  ["year", 31_557_600],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** The warning for a long job, or undefined for a short one. */
export function describeForecast({ seconds, quicker }: Forecast): string | undefined {
  if (seconds < LONG_SECONDS) return undefined;
  return (
    `this is expected to take between ${describeDuration(seconds / SPREAD)} and ${describeDuration(seconds * SPREAD)} ` +
    `on one core, judging by its size. For a quicker answer, ${quicker}`
  );
}

/** Returns a function to call with each report of progress. From time to time it tells what is left, at the pace so far. */
export function watchPace(
  tell: (text: string) => void,
  now: () => number = () => performance.now(),
): (done: number, state: string) => void {
  const start = now();
  let next = FIRST_REPORT_SECONDS;
  return (done, state) => {
    const seconds = (now() - start) / 1000;
    if (seconds < next) return;
    next = 3 * seconds;
    const left =
      done > 0.01 && done < 1
        ? `at this pace about ${describeDuration((seconds * (1 - done)) / done)} more`
        : "too early to tell how much longer";
    tell(`after ${describeDuration(seconds)}: ${state}; ${done < 1 ? left : "nearly done"}`);
  };
}

/** In the largest unit of which there are at least two. */
function describeDuration(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? UNITS[UNITS.length - 1];
  const amount = Math.max(1, Number(Math.round(seconds / length).toPrecision(2)));
  return `${amount} ${unit}${amount === 1 ? "" : "s"}`;
}
