import { mean } from "simple-statistics";
import { type Claim, verdictOn } from "../../report/claims.ts";
import { fixed, pValue } from "../../report/output/cells.ts";
import type { Block, MethodColumn } from "./comparison.ts";
import { DEFAULT_PAIRS } from "./datasets.ts";
import { type HdaSetting, paperAccuracy } from "./published.ts";
import { DIRECTION_NAMES } from "./tables.ts";

const FORWARD = "decaf-googlenet";
const BACKWARD = "googlenet-decaf";

/** The paper's claims on adaptation. They are judged on its nine pairs if those were run, and else on all real data. */
export function claimsOf(all: readonly Block[]): Claim[] {
  const real = all.filter(
    (block) => block.setting.dataset !== "simulated" && cootOf(block) && bestRival(block),
  );
  const nine = real.filter(({ pairs }) => DEFAULT_PAIRS.paper.every((pair) => pairs.includes(pair)));
  const blocks = nine.length > 0 ? nine : real;
  const at = (nt: number, direction?: string): Block[] =>
    blocks.filter(
      ({ setting }) => setting.nt === nt && setting.direction === (direction ?? setting.direction),
    );
  const data = nine.length > 0 ? [] : ["Other pairs (dslr) and a stand-in (decaf6)."];
  const restsOn = (...reconstructed: string[]): string | undefined =>
    [...data, ...reconstructed].join(" ") || undefined;
  const sgw = restsOn("SGW is a reconstruction.");
  return [
    {
      claim: "With three labels a class, COOT beats every rival at p < 0.001",
      brief: "the paper's central claim, that COOT beats every rival at p < 0.001 with three labels a class",
      paper: `Table 1: ${paperLead({ direction: FORWARD, nt: 3 }, "sgw")}, p < 0.001`,
      ...leads(at(3, FORWARD), 0.001),
      restsOn: sgw,
      cause: `COOT only ties with our SGW. Cause unknown. ${sharedPairs(at(3, FORWARD))}`.trim(),
    },
    {
      claim: "With one label a class, COOT is the best method",
      brief: "COOT's lead in adaptation with one label a class",
      paper: `Tables 5 and 6: ${bothWays(1, "sgw")}`,
      ...leads(at(1), 0.001),
      restsOn: sgw,
    },
    {
      claim: "With five labels a class, COOT's lead over SGW is significant",
      brief: "its lead with five labels",
      paper: `Tables 5 and 6: ${bothWays(5, "sgw")}. It prints no test`,
      ...leads(at(5), 0.05),
      restsOn: sgw,
      cause: "Our SGW is at least as good as COOT with five labels. Cause unknown.",
    },
    {
      claim: "Without labels, COOT beats every rival at p < 0.001",
      brief: "COOT's lead without labels",
      paper: `Table 2: ${paperLead({ direction: FORWARD, nt: 0 }, "kcca")}, p < 0.001`,
      ...leads(at(0, FORWARD), 0.001),
      restsOn: restsOn(),
      cause:
        "Without labels, COOT's first step matches the images by their mean activation. That happens to be a good guess " +
        "on the paper's features, and a bad one on the stand-in. [A control](first-sweep/README.md) reverses that step, " +
        `and the outcome with it. ${sharedPairs(at(0, FORWARD), [])}`.trim(),
    },
    {
      claim: "SGW comes second, CCA and EGW fail, and KCCA lies between them and the 3-NN baseline",
      brief: "the ranking of its rivals",
      paper: `Table 1: ${["sgw", "knn", "kcca", "cca", "egw"].map((method) => paperScore({ direction: FORWARD, nt: 3 }, method)).join(", ")}`,
      ...ranking(at(3, FORWARD)),
      restsOn: restsOn("The settings of all four are our choices."),
      cause:
        "Our CCA and KCCA pair rows of one class, and our CCA does far better than the paper's. [A control](cca-choices/README.md) " +
        "gets the paper's pattern, though not its values, by pairing the rows by position and letting the target's labelled rows vote. What the authors did is unknown.",
    },
    ...accuracyClaims(blocks, nine.length > 0),
  ];
}

function cootOf({ columns }: Block): MethodColumn {
  return columns.find(({ variant }) => variant === "coot") as MethodColumn;
}

function rivalsOf({ columns }: Block): MethodColumn[] {
  return columns
    .filter(({ variant }) => !variant.startsWith("coot"))
    .sort((a, b) => accuracy(b) - accuracy(a));
}

function bestRival(block: Block): MethodColumn {
  return rivalsOf(block)[0];
}

function accuracy({ overall }: MethodColumn): number {
  return overall.ours.mean;
}

function score(column: MethodColumn): string {
  return `${column.name.replace(" by class", "")} ${fixed(accuracy(column), 1)}`;
}

function paperScore(setting: HdaSetting, method: string): string {
  const printed = DEFAULT_PAIRS.paper.flatMap((pair) => paperAccuracy(setting, pair, method)?.mean ?? []);
  return `${method === "knn" ? "3-NN" : method.toUpperCase()} ${fixed(mean(printed), 1)}`;
}

function paperLead(setting: HdaSetting, rival: string): string {
  return `${paperScore(setting, "coot")} %, ${paperScore(setting, rival)} %`;
}

function bothWays(nt: number, rival: string): string {
  const [forward, backward] = [FORWARD, BACKWARD].map((direction) => paperLead({ direction, nt }, rival));
  return `${forward}; in the other direction ${backward}`;
}

/** One line for each block, which names its data and, if the blocks differ in it, its direction. */
function lines(blocks: readonly Block[], describe: (block: Block) => string): string {
  const bothDirections = new Set(blocks.map(({ setting }) => setting.direction)).size > 1;
  const line = (block: Block): string => {
    const { dataset, source, direction } = block.setting;
    const data = dataset === "decaf6" ? dataset : source.includes("dslr") ? "dslr" : "Nine pairs";
    return `${data}${bothDirections ? `, ${DIRECTION_NAMES[direction]}` : ""}: ${describe(block)}`;
  };
  return blocks.map(line).join("<br>") || "No runs";
}

/** Whether COOT is ahead of every rival, with each p-value below `level`. */
function leads(blocks: readonly Block[], level: number): Pick<Claim, "ours" | "verdict"> {
  const wins = (block: Block): boolean =>
    rivalsOf(block).every((rival) => accuracy(cootOf(block)) > accuracy(rival) && (rival.p ?? 1) < level);
  const describe = (block: Block): string => {
    const p = pValue(bestRival(block).p);
    return `${score(cootOf(block))}, ${score(bestRival(block))}, p ${p.startsWith("<") ? "< 0.001" : `= ${p}`}`;
  };
  return { ours: lines(blocks, describe), verdict: verdictOn(blocks.map(wins)) };
}

function ranking(blocks: readonly Block[]): Pick<Claim, "ours" | "verdict"> {
  const order = ["sgw", "knn", "kcca", "cca", "egw"];
  const named = (block: Block): MethodColumn[] =>
    rivalsOf(block).filter(({ variant }) => order.includes(variant));
  const complete = blocks.filter((block) => named(block).length === order.length);
  const cases = complete.flatMap((block) => {
    const [sgw, knn, kcca, cca, egw] = order.map((method) =>
      named(block).findIndex(({ variant }) => variant === method),
    );
    return [sgw === 0, knn < kcca, kcca < cca, kcca < egw];
  });
  return { ours: lines(complete, (block) => named(block).map(score).join(", ")), verdict: verdictOn(cases) };
}

/** Like with like: our means and the paper's, over the pairs that both have. */
function sharedPairs(blocks: readonly Block[], rivals: readonly string[] = ["sgw"]): string {
  const block = blocks.find((each) => cootOf(each).overall.comparison);
  const scores = (block?.columns ?? [])
    .filter(({ variant }) => variant === "coot" || rivals.includes(variant))
    .map(
      (column) =>
        `${column.name} scores ${fixed(accuracy(column), 1)} % here and ${fixed(column.overall.comparison?.paper.mean, 1)} % there`,
    );
  return block
    ? `On the ${block.pairs.length} pairs that we share with the paper, ${scores.join(", and ")}.`
    : "";
}

function accuracyClaims(blocks: readonly Block[], hasNine: boolean): Claim[] {
  const compared = blocks.filter((block) => cootOf(block).overall.comparison);
  const means = compared.flatMap((block) => cootOf(block).overall.comparison ?? []);
  const measured = {
    ours: compared
      .map(({ setting }, k) => ({ setting, ...means[k] }))
      .sort((a, b) => a.setting.direction.localeCompare(b.setting.direction) || a.setting.nt - b.setting.nt)
      .map(
        ({ setting, ours, paper }) =>
          `${DIRECTION_NAMES[setting.direction]}, nt = ${setting.nt}: ${fixed(ours.mean, 1)} (the paper: ${fixed(paper.mean, 1)})`,
      )
      .join("<br>"),
    verdict: verdictOn(means.map(({ verdict }) => verdict !== "worse")),
  };
  const onNine = {
    claim: "COOT reaches the printed accuracies on all nine pairs of domains",
    brief: "the accuracies on all nine pairs of image domains",
    paper: "Tables 1, 2, 5, 6 and 7",
  };
  if (hasNine) return [{ ...onNine, ...measured }];
  const missing: Claim = {
    ...onNine,
    ours: "Four of its feature files could not be had",
    verdict: "could not be run",
    cause:
      "The files are public, but these results were made without a network. [A weekly workflow](../.github/workflows/reproduction.yml) is set to fetch them and run the nine pairs. It has been tested only against a local server with generated files, so no figure here comes from it.",
  };
  const onShared: Claim = {
    claim: "COOT reaches the printed accuracies on the pairs of Amazon and Webcam",
    brief: "its accuracies on the four pairs of image domains that we share with the paper",
    paper: "The same tables, on these pairs alone",
    ...measured,
    restsOn: "A stand-in (decaf6).",
    cause:
      "Without labels, the cause is [the first step](first-sweep/README.md). With labels, COOT falls short only in " +
      "Decaf → GoogleNet, where the predicted side has the stand-in's features. Cause unknown: no domain could be had " +
      "in both editions of Decaf, so their effect could not be tested.",
  };
  return means.length > 0 ? [onShared, missing] : [missing];
}
