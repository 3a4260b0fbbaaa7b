/** What one check found. */
export interface CheckResult {
  readonly result: "ok" | "skipped" | "FAILED";
  readonly subject: string;
  readonly details: readonly string[];
}

const MOST_DETAILS = 40;

/** Passes if there is no problem. */
export function resultOf(subject: string, problems: readonly string[]): CheckResult {
  return { result: problems.length === 0 ? "ok" : "FAILED", subject, details: problems };
}

export function describeResult({ result, subject, details }: CheckResult): string {
  const hidden = details.length - MOST_DETAILS;
  const shown = hidden > 0 ? [...details.slice(0, MOST_DETAILS), `and ${hidden} more`] : details;
  return [`${result.padEnd(8)}${subject}`, ...shown].join("\n").replaceAll("\n", `\n${" ".repeat(10)}`);
}

/** `ci` is the value of the environment variable CI. Where it is set, a skipped check counts as a failed one. */
export function exitStatus(
  results: readonly CheckResult[],
  ci: string | undefined,
): { status: number; conclusion: string } {
  const [failed, skipped] = ["FAILED", "skipped"].map(
    (result) => results.filter((each) => each.result === result).length,
  );
  const counts = `${results.length - failed - skipped} passed, ${skipped} skipped, ${failed} failed.`;
  const skipsFail = skipped > 0 && !["", "0", "false"].includes(ci ?? "");
  return {
    status: failed > 0 || skipsFail ? 1 : 0,
    conclusion: skipsFail ? `${counts} In CI a skip is a failure.` : counts,
  };
}
