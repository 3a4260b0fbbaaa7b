// Which links to use, and in which direction, as the held-out links decide.
import { dot } from "@coot/core/internal/matrix";
import { type Fit, fitLinks, type Setting, withoutForeign } from "./fit.ts";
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
  const checked = (fit: Fit): Checked => ({ fit, check: checkLinks(setting, fit) });
  const together = checked(fitLinks(setting, links, 1));
  const { explained, oneScale } = levelsOf(together.fit);
  // Columns at the same levels rise together, unless those levels are 0 and so would agree either way.
  const settled = explained || (oneScale && !isNear(together.fit.zeros.map((zero) => 2 * zero)));
  const reversed = settled ? undefined : checked(fitLinks(setting, links, -1));
  const [ahead, back] = [together.check.correlation, reversed?.check.correlation ?? -Infinity];
  const opposed = reversed?.check.verdict === "confirmed" && ahead < CLEAR_DIRECTION * back;
  const first = opposed ? reversed : together;

  // Rows are set apart only now, or those that false links make foreign would hide that the links are false.
  const failed = new Set(first.check.failed);
  const kept = links.filter((_, k) => !failed.has(k));
  const fit = withoutForeign(
    setting,
    failed.size > 0 ? fitLinks(setting, kept, opposed ? -1 : 1) : first.fit,
  );
  return {
    ...(fit === first.fit ? first : checked(fit)),
    opposed,
    mirrored: !opposed && !oneScale && back > CLEAR_DIRECTION * ahead,
    levelsAgree: levelsOf(fit).explained,
    firstCheck: first.check,
  };
}

/** Whether the shares explain most of the difference between the tables' column means, and whether the rest is small. */
function levelsOf({ raw, columns, problem }: Fit): { explained: boolean; oneScale: boolean } {
  const [found, expected] = [raw, columns.y].map((table) => momentsOf(table, problem.weights).means);
  const gaps = found.map((mean, k) => mean - expected[k]);
  // Sampling alone moves the means a little, and shares can be fitted to that.
  const noise = raw.columns * (1 / raw.rows + 1 / columns.x.rows);
  return { explained: dot(found, found) > 2 * Math.max(noise, dot(gaps, gaps)), oneScale: isNear(gaps) };
}

function isNear(differences: Float64Array): boolean {
  return dot(differences, differences) < ONE_SCALE ** 2 * differences.length;
}
