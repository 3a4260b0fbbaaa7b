// A tracker may have no tracks, or see nothing in a frame. `ot --assign` then makes no pair, where other jobs refuse the file.
import { InputError } from "@coot/core";
import type { Axis } from "@coot/report/axis";
import { presentEmptyAssignment } from "@coot/report/internal/outcomes/value";
import type { Outcome } from "@coot/report/outcome";
import { readingOf } from "../input/reading.ts";
import { readQuietly } from "../input/tables.ts";
import type { Session } from "../session.ts";
import type { CostFlags } from "./ot-cost.ts";

/** How the readers refuse a table without entries: an array by its shape, and text that has at most a header. */
const EMPTY =
  /it is empty \((\d+) x \d+\)|it holds no (?:data|rows)|: line 1 is text, and no row of numbers follows it$/;

/** The answer, if this error says that a table is empty and the other table is sound or empty too. Otherwise throws. */
export function answerIfEmpty(
  error: unknown,
  session: Session,
  paths: readonly string[],
  flags: CostFlags,
): () => Outcome {
  if (!(error instanceof InputError && EMPTY.test(error.message))) throw error;
  const [rows] = paths.map((path, k): Axis => {
    try {
      const { matrix, rowNames, keptRows } = readQuietly(
        session,
        path,
        readingOf(flags, k === 0 ? "first" : "second"),
      );
      return { length: matrix.rows, names: rowNames, kept: keptRows };
    } catch (refusal) {
      const found = refusal instanceof InputError && EMPTY.exec(refusal.message);
      if (!found) throw refusal;
      session.warn(`${path} holds no numbers, so no pair is made`);
      return { length: Number(found[1] ?? 0) };
    }
  });
  return (): Outcome => presentEmptyAssignment(rows);
}
