// Which links to use, and in which direction, as the held-out links decide.
import { dot } from "@coot/core/internal/matrix";
import { type Fit, fitLinks, type Setting } from "./fit.ts";
import { checkLinks, type LinkCheck } from "./held-out-links.ts";
import { momentsOf } from "./moments.ts";
import type { Pair } from "./pairs.ts";

export interface Checked {
  readonly fit: Fit;
  readonly check: LinkCheck;
}

export interface Chosen extends Checked {
  /** Whether each linked column of Y falls as its partner rises, as a gene's methylation does. */
  readonly opposed: boolean;
  /** Whether the other direction fits about as well. */
  readonly mirrored: boolean;
  /** Whether the columns' levels in Y are explained by the shares of the groups, which bears the links out too. */
  readonly levelsAgree: boolean;
  /** The check of all the links, before those that failed it were left out. */
  readonly firstCheck: LinkCheck;
}

/** The direction is clear if the other one's held-out correlation is below this share of its own. */
const CLEAR_DIRECTION = 0.8;
/** Tables are on one scale if their columns' means differ by less than this many deviations, in root mean square. */
const ONE_SCALE = 1;

export function chooseLinks(setting: Setting, links: readonly Pair[]): Chosen {
  const run = (some: readonly Pair[], sign: 1 | -1): Checked => {
    const fit = fitLinks(setting, some, sign);
    return { fit, check: checkLinks(setting, fit) };
  };
  const together = run(links, 1);
  const { offsets, zeros, columns, problem } = together.fit;
  const gaps = momentsOf(columns.y, problem.weights).means.map((mean, k) => offsets[k] - mean);
  const levelsAgree = dot(gaps, gaps) < dot(offsets, offsets) / 2;
  const isNear = (differences: Float64Array): boolean =>
    dot(differences, differences) < ONE_SCALE ** 2 * links.length;
  const oneScale = isNear(gaps);
  // Columns at the same levels rise together, unless those levels are 0 and so would agree either way.
  const settled = levelsAgree || (oneScale && !isNear(zeros.map((zero) => 2 * zero)));
  const reversed = settled ? undefined : run(links, -1);
  const [ahead, back] = [together.check.correlation, reversed?.check.correlation ?? -Infinity];
  const opposed = reversed?.check.verdict === "confirmed" && ahead < CLEAR_DIRECTION * back;
  const first = opposed ? reversed : together;
  const failed = new Set(first.check.failed);
  const kept = links.filter((_, k) => !failed.has(k));
  return {
    ...(failed.size > 0 ? run(kept, opposed ? -1 : 1) : first),
    opposed,
    mirrored: !opposed && !oneScale && back > CLEAR_DIRECTION * ahead,
    levelsAgree,
    firstCheck: first.check,
  };
}
