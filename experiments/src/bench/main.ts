// pnpm bench: times each case on our solvers and on a peer in Python, in alternating runs.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { InputError } from "@coot/core";
import { availableCores } from "@coot/core/internal/cores";
import { ensureData } from "@coot/data-scripts";
import { type TextTable, toMarkdown, toTerminal } from "../report/output/table.ts";
import { integer, subset, toggle } from "../runner/flags.ts";
import { tell } from "../runner/messages.ts";
import { addFlag, createProgram, runMain } from "../runner/program.ts";
import { type Case, loadCases, type SuiteCase } from "./case.ts";
import { type Contender, describePeer, findEarlier, startOurs, startPeer } from "./contender.ts";
import { faults, summarise } from "./faults.ts";
import { predictSpeedUp } from "./parallel-share.ts";
import { type Measurement, writeTask } from "./task.ts";

interface Settings {
  readonly cases: readonly string[];
  readonly repeats: number;
  readonly seconds: number;
  readonly seed: number;
  readonly threads: number;
  readonly before: string | undefined;
  readonly python: string | undefined;
  readonly markdown: boolean;
  readonly profile: boolean;
}

const MOST_RUNS = 21;
/** OpenBLAS's threads spin for a while after their last product, which would slow the next run. */
const REST_MILLISECONDS = 200;

/** A case that takes less than this many seconds is warmed up before its parallel share is measured. */
const QUICK = 2;

const CASES = await loadCases();

const HEADER = [
  "Case",
  "Peer",
  "Ours, s",
  "Peer, s",
  "Ratio",
  "Target",
  "Ours, MB",
  "Peer, MB",
  "Our value",
  "Peer's value",
  "Verdict",
];

const THREADS_HEADER = ["Case", "Parallel share", "8 cores", "16 cores"];
const BEFORE_HEADER = ["Case", "Ours, s", "Before, s", "Speed-up", "Target", "Our value", "Value before"];

/** A case's lines in the three tables. */
interface Outcome {
  readonly line: string[];
  readonly threads: string[] | undefined;
  readonly before: string[] | undefined;
  readonly failed: boolean;
}

function peerOf({ peer = "POT" }: Case): string {
  return peer;
}

function readSettings(): Settings {
  const program = createProgram(
    "pnpm bench",
    "Times the solvers against POT and other peers, and checks that both reach the same values.",
  );
  const names = Object.keys(CASES);
  addFlag(
    program,
    "cases",
    subset(
      "the cases to run",
      names,
      names.filter((name) => !CASES[name].slow),
    ),
  );
  addFlag(program, "repeats", {
    argument: "<n>",
    help: "least runs of each case",
    fallback: 3,
    parse: integer(1),
  });
  addFlag(program, "seconds", {
    argument: "<s>",
    help: "a quick case is repeated for this long",
    fallback: 20,
    parse: integer(0),
  });
  addFlag(program, "seed", { argument: "<s>", help: "seeds the inputs", fallback: 0, parse: integer(0) });
  addFlag(program, "threads", {
    argument: "<n>",
    help: "our threads",
    fallback: availableCores(),
    parse: integer(1),
  });
  addFlag(program, "before", {
    argument: "<dir>",
    help: "also time this installed checkout of an earlier commit",
    fallback: undefined,
    parse: String,
  });
  addFlag(program, "python", {
    argument: "<path>",
    help: "a Python with the peers",
    fallback: "/usr/bin/python3",
    parse: String,
  });
  addFlag(program, "markdown", toggle("print the table as Markdown"));
  addFlag(program, "profile", toggle("also say where our time goes"));
  return program.parse().opts();
}

async function alternate(
  contenders: readonly Contender[],
  repeats: number,
  seconds: number,
): Promise<Measurement[]> {
  const runs = contenders.map((): Measurement[] => []);
  for (let run = 0, spent = 0; run < repeats || (run < MOST_RUNS && spent < seconds); run++) {
    for (const [k, contender] of contenders.entries()) {
      await pause(REST_MILLISECONDS);
      runs[k].push(await contender.measure());
      spent += runs[k][run].seconds;
    }
  }
  return runs.map(summarise);
}

async function runCase(
  chosen: SuiteCase,
  { repeats, seconds, seed, threads, before, python, profile }: Settings,
): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), "coot-bench-"));
  const contenders: Contender[] = [];
  try {
    writeTask(folder, await chosen.task(seed, folder));
    const earlier = before && findEarlier(before, chosen.suite);
    const hasPeer = python && chosen.target;
    contenders.push(await startOurs(folder, chosen.suite, threads));
    if (hasPeer) contenders.push(await startPeer(python, folder, chosen.suite));
    if (earlier) contenders.push(await startOurs(folder, chosen.suite, threads, earlier));
    const measured = await alternate(contenders, chosen.target || earlier ? repeats : 1, seconds);
    const [ours, peer, old] = [
      measured[0],
      hasPeer ? measured[1] : undefined,
      earlier ? measured.at(-1) : undefined,
    ];
    if (profile) tell(`  ${await contenders[0].profile()}`);
    const share = chosen.slow ? undefined : await contenders[0].parallelShare(ours.seconds < QUICK);
    const found = faults(chosen, ours, peer, old);
    const both = (format: (run: Measurement) => string): string[] => [
      format(ours),
      peer ? format(peer) : "–",
    ];
    const line = [
      chosen.title,
      chosen.target ? peerOf(chosen) : "–",
      ...both(({ seconds }) => seconds.toPrecision(3)),
      peer ? (peer.seconds / ours.seconds).toPrecision(3) : "–",
      String(chosen.target ?? "–"),
      ...both(({ megabytes }) => megabytes.toFixed(0)),
      ...both(
        ({ value, marginalError }) =>
          value.toPrecision(7) + (marginalError ? ` (${marginalError.toExponential(0)})` : ""),
      ),
      found.join("; ") || (peer || !chosen.target ? "met" : "no peer"),
    ];
    return {
      line,
      threads:
        share === undefined
          ? undefined
          : [
              chosen.title,
              `${Math.round(100 * share)} %`,
              ...[8, 16].map((cores) => predictSpeedUp(share, cores).toFixed(1)),
            ],
      before: old && [
        chosen.title,
        ...[ours.seconds, old.seconds, old.seconds / ours.seconds].map((value) => value.toPrecision(3)),
        String(chosen.speedUp ?? "–"),
        ...[ours, old].map(({ value }) => value.toPrecision(7)),
      ],
      failed: found.length > 0,
    };
  } finally {
    for (const contender of contenders) contender.close();
    rmSync(folder, { recursive: true });
  }
}

/** Whether the case's data can be had. If not, says why. */
async function hasData({ title, data = [] }: Case): Promise<boolean> {
  try {
    await ensureData([...new Set(data)]);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell(`Skipped: ${title}. ${error.message}`);
    return false;
  }
}

await runMain(async (): Promise<number> => {
  const settings = readSettings();
  const cases = settings.cases.map((name) => CASES[name]);
  const wanted = new Set(cases.filter(({ target }) => target).map(peerOf));
  const peers = new Map(
    [...wanted].map((peer) => [peer, settings.python && describePeer(settings.python, peer)]),
  );
  const missing = [...wanted].filter((peer) => !peers.get(peer));
  if (missing.length > 0) {
    tell(
      `${settings.python} has no ${missing.join(" or ")}, so in those cases only our side is timed. To compare, run \`apt-get install python3-pot python3-sklearn python3-pandas libopenblas0-pthread\`, or \`pip install pot scikit-learn pandas\` and pass --python.`,
    );
  }
  const outcomes: Outcome[] = [];
  for (const chosen of cases) {
    if (!(await hasData(chosen))) continue;
    tell(`${chosen.title} …`);
    outcomes.push(
      await runCase(chosen, { ...settings, python: peers.get(peerOf(chosen)) && settings.python }),
    );
  }
  const table: TextTable = {
    title: "Median time and peak memory",
    header: HEADER,
    groups: [outcomes.map(({ line }) => line)],
    note: `In brackets: the marginals' error. ${settings.threads} threads on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}, ${[...new Set(peers.values())].filter(Boolean).join(", ") || "no peer"}.`,
  };
  const threads: TextTable = {
    title: "The share of one thread's time that threads divide, and the speed-up that Amdahl's law predicts",
    header: THREADS_HEADER,
    groups: [outcomes.flatMap((outcome) => (outcome.threads ? [outcome.threads] : []))],
    note: "The prediction ignores the bandwidth of memory, and so is an upper bound.",
  };
  const compared = outcomes.flatMap(({ before }) => (before ? [before] : []));
  const earlier: TextTable = {
    title: "Against the earlier commit",
    header: BEFORE_HEADER,
    groups: [compared],
  };
  for (const shown of compared.length > 0 ? [table, threads, earlier] : [table, threads])
    console.log(settings.markdown ? toMarkdown(shown, 2) : toTerminal(shown));
  return outcomes.some(({ failed }) => failed) ? 1 : 0;
});
