import type { Expectations } from "../../report/expectations.ts";
import { type Frame, first, frameOf, meanWhere, split } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";

const PAIRED_BY_ROW =
  "Without labels, CCA and KCCA can only pair shuffled rows by their position. That says nothing about the classes, so " +
  "they score at chance. The paper's values are above chance. Cause unknown.";

const KERNEL_CCA =
  "We chose KCCA's pairing, its ridge and the reading of its kernel's width, and the stand-in has another edition of " +
  "Decaf on the predicted side. In the other direction our KCCA is ahead of the paper's. Cause unknown.";

export const expectations: Expectations = {
  cell: ({ dataset, direction, nt, pair }) => `${dataset}/${direction}/nt${nt}/${pair}`,
  baselines: ["knn", "cca", "kcca", "cca-index", "kcca-index", "egw", "sgw"],
  unjudged: ["margin"],
  // Without labels the paper's own runs spread so widely that a true reproduction's mean can lie near chance.
  leeway: ({ dataset, nt, pair }) => (dataset === "paper" && nt === 0 && !String(pair).includes("D") ? 2 : 0),
  floors: {
    accuracy: {
      atLeast: {
        // Any pair of the paper's features. For its nine pairs, which the project has not measured, these lie about 7
        // points below the paper's worst pair; without labels, just above chance.
        "paper/*/nt0/*/coot": 11,
        "paper/*/nt0/*/coot-search,default": 40,
        "paper/*/nt1/*/coot,coot-search,default": 70,
        "paper/*/nt3/*/coot,coot-search,default": 75,
        "paper/*/nt5/*/coot,coot-search,default": 78,
        "paper/decaf-googlenet/nt0/D-W,D-D/coot": 28,
        "paper/*/nt0/D-A,A-D,W-D,D-D/coot": 16,
        "paper/*/nt0/D-A,D-W,A-D,W-D,D-D/coot-search,default": 60,
        "paper/*/nt1/D-A,D-W,A-D,W-D,D-D/coot,coot-search,default": 84,
        "paper/*/nt3,nt5/D-A,D-W,A-D,W-D,D-D/coot,coot-search,default": 90,
        // Without labels, COOT is at chance on the stand-in already.
        "decaf6/*/nt0/*/coot": 1,
        "decaf6/decaf-googlenet/nt0/*/coot-search,default": 65,
        "decaf6/decaf-googlenet/nt1/*/coot": 76,
        "decaf6/decaf-googlenet/nt1/*/coot-search,default": 83,
        "decaf6/decaf-googlenet/nt3,nt5/*/coot,coot-search,default": 86,
        "decaf6/googlenet-decaf/nt0/W-A/coot-search,default": 40,
        "decaf6/googlenet-decaf/nt0/A-W,W-W/coot-search,default": 80,
        "decaf6/googlenet-decaf/nt0/A-A/coot-search,default": 70,
        "decaf6/googlenet-decaf/nt1/*/coot": 88,
        "decaf6/googlenet-decaf/nt1/*/coot-search,default": 91,
        "decaf6/googlenet-decaf/nt3,nt5/*/coot,coot-search,default": 91,
      },
    },
  },
  knownDifferences: [
    {
      sizes: { "hda/decaf6/decaf-googlenet/nt1/*/coot": 10, "hda/decaf6/decaf-googlenet/nt3/*/coot": 4 },
      cause:
        "The predicted side has another edition of Decaf than the paper's. In the other direction, where the predicted " +
        "features are the paper's own, COOT matches the paper. No domain could be had in both editions, so their effect " +
        "could not be tested. Cause unknown.",
    },
    {
      sizes: {
        "hda/decaf6/decaf-googlenet/nt0/A-A,A-W,W-A,W-W,mean/coot": 36,
        "hda/decaf6/googlenet-decaf/nt0/A-A,A-W,W-A,W-W,mean/coot": 40,
      },
      cause:
        "Without labels, COOT's first step matches rows by their mean activation, which misleads it on the stand-in. " +
        "[A control](../first-sweep/README.md) tests this in Decaf → GoogleNet.",
    },
    { sizes: pairedByRow("decaf6"), cause: PAIRED_BY_ROW },
    { sizes: pairedByRow("paper"), cause: PAIRED_BY_ROW, inferred: true },
    { sizes: { "hda/decaf6/decaf-googlenet/nt3,nt5/*/kcca": 9 }, cause: KERNEL_CCA },
    { sizes: { "hda/paper/decaf-googlenet/nt3,nt5/*/kcca": 9 }, cause: KERNEL_CCA, inferred: true },
  ],
  targets: (rows) =>
    split(frameOf(rows.filter(({ dataset }) => dataset !== "simulated")), "dataset").flatMap(searchTargets),
};

/** Each size is the paper's best pair, less a little under chance. */
function pairedByRow(dataset: string): Record<string, number> {
  return { [`hda/${dataset}/*/nt0/*/cca-index`]: 12, [`hda/${dataset}/*/nt0/*/kcca-index`]: 22 };
}

function searchTargets(frame: Frame): Target[] {
  const subject = `coot-search on ${first(frame).dataset}`;
  const againstCoot = (
    nt: number,
    column: string,
    combine: (ours: number, coot: number) => number,
  ): number | undefined => {
    const [ours, coot] = ["coot-search", "coot"].map((variant) => meanWhere(frame, { nt, variant }, column));
    return ours === undefined || coot === undefined ? undefined : combine(ours, coot);
  };
  const leads = split(frame, "direction", "nt").flatMap((runs) => {
    const [ours, ...others] = ["default", "coot", "coot-search"].map((variant) =>
      meanWhere(runs, { variant }, "accuracy"),
    );
    return others.flatMap((other) => (ours === undefined || other === undefined ? [] : [ours - other]));
  });
  return [
    {
      name: `${subject}, nt = 0: mean accuracy in %`,
      bound: "at least",
      required: 75,
      aim: 90,
      decimals: 2,
      measured: meanWhere(frame, { nt: 0, variant: "coot-search" }, "accuracy"),
    },
    {
      name: `${subject}, nt = 0: time as a multiple of COOT's`,
      bound: "at most",
      required: 3,
      decimals: 2,
      measured: againstCoot(0, "seconds", (ours, coot) => ours / coot),
    },
    {
      name: `${subject}, nt = 1: points of accuracy above COOT`,
      bound: "at least",
      required: 0,
      decimals: 2,
      measured: againstCoot(1, "accuracy", (ours, coot) => ours - coot),
    },
    {
      name: `default on ${first(frame).dataset}, worst nt: points above the better of COOT and coot-search`,
      bound: "at least",
      required: -1,
      decimals: 2,
      measured: leads.length > 0 ? Math.min(...leads) : undefined,
    },
  ];
}
