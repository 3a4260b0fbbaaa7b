import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import type { Claim } from "../report/claims.ts";
import type { Files } from "../report/files.ts";
import { bullets, markdownGrid } from "../report/output/table.ts";
import { ROOT } from "../runner/fingerprint.ts";
import type { Analysed } from "./analysed.ts";
import { claimsOf } from "./page.ts";

const BLOCK = /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs;

const VERDICTS: readonly Claim["verdict"][] = ["reproduced", "in part", "not reproduced", "could not be run"];

/** The checkout's README, with each block between `<!-- generated: NAME -->` and `<!-- end -->` written anew. */
export function frontPage(studies: readonly Analysed[], root: string = ROOT): Files {
  const read = (path: string): string => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  const blocks: Readonly<Record<string, () => string>> = {
    verdicts: () => verdicts(studies),
    highlights: () => highlights(studies),
    speed: () => speed(read("docs/performance.md")),
  };
  const page = read("README.md").replace(BLOCK, (_, start: string, name: string, end: string) => {
    if (!Object.hasOwn(blocks, name)) throw new InputError(`README.md asks for an unknown block, ${name}`);
    return `${start}\n${blocks[name]()}\n\n${end}`;
  });
  return new Map([["README.md", page]]);
}

function verdicts(studies: readonly Analysed[]): string {
  const claims = claimsOf(studies);
  const items = VERDICTS.flatMap((verdict) => {
    const briefs = claims.filter((claim) => claim.verdict === verdict).map(({ brief }) => brief);
    const heading = `${verdict[0].toUpperCase()}${verdict.slice(1)} (${briefs.length} of ${claims.length})`;
    return briefs.length > 0 ? [`**${heading}:** ${briefs.join("; ")}.`] : [];
  });
  return bullets(items);
}

function highlights(studies: readonly Analysed[]): string {
  const lines = studies.flatMap(({ name, findings }) =>
    (findings.highlights ?? []).map(({ job, measure, tasks, ours, rival }) => [
      job,
      `[${tasks}](results/${name}/README.md)`,
      measure,
      ours,
      rival.score,
      rival.name,
    ]),
  );
  return markdownGrid({
    header: ["Job", "Tasks", "Measure", "Ours", "Rival", "The rival is"],
    groups: [lines],
  });
}

/** The range of the ratios, which are bold, in the benchmark's lines that set COOT against POT. */
function speed(performance: string): string {
  const table = /^## Against POT\n(.*?)(?=^## |$(?![\s\S]))/ms.exec(performance)?.[1] ?? "";
  const ratios = table
    // A line that begins "The same" is another size or data set of the line before.
    .replace(/(?<=^\|([^|]*)\|.*\n(?:\| The same.*\n)*)\| The same/gm, "|$1")
    .split("\n")
    .filter((line) => /^\|[^|]*COOT/.test(line) && !line.includes("peer:"))
    .map((line) => Number(/\*\*([\d.]+)\*\*/.exec(line)?.[1]));
  const version = /POT (\d+(\.\d+)+)/.exec(performance)?.[1];
  if (version === undefined || ratios.length === 0 || !ratios.every(Number.isFinite)) {
    throw new InputError(
      `docs/performance.md lacks POT's version, or COOT's ratios in bold under "Against POT"`,
    );
  }
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  return `On the ${ratios.length} COOT problems of [the benchmark](docs/performance.md), ours is ${least} to ${most} times as fast as a Python loop of our own over POT ${version}, the usual library for optimal transport. That version has no COOT. Newer ones do, and the benchmark does not yet time these problems against them.`;
}
