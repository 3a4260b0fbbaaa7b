// What the labels of one table mean beside those of the other.
import { matchNames } from "@coot/core/internal/names";
import { counted } from "@coot/report/text";
import type { Session } from "../session.ts";

type Labels = readonly (string | null)[] | undefined;

/** What annotation tools write for a row that they could not label. */
const UNKNOWN =
  /^(unknown|unassigned|unlabell?ed|unclassified|unannotated|undetermined|none|null|nan|missing)$/i;
/** The code for no label in scikit-learn and pandas. */
const NO_CODE = "-1";

/**
 * The labels of both tables, with the second's classes spelt as the first spells them. A word such as Unknown, or the
 * code -1, leaves a row of the second unlabelled unless the first has such a class. Among measurements, such a word
 * is never a value, and -1 always is. `files` name the two lists in notes.
 */
export function settleLabels(
  session: Session,
  [first, second]: readonly Labels[],
  files: readonly string[],
  measurements: boolean = false,
): [Labels, Labels] {
  const isUnknown = (label: string): boolean => UNKNOWN.test(label) || (!measurements && label === NO_CODE);
  if (measurements)
    return [
      withoutUnknown(session, files[0], first, isUnknown),
      withoutUnknown(session, files[1], second, isUnknown),
    ];

  const [classes, own] = [first, second].map((labels) =>
    [...new Set(labels)].filter((label) => label !== null),
  );
  // -1 beside 1 alone is the usual pair of classes.
  for (const label of classes.filter(
    (label) => isUnknown(label) && (label !== NO_CODE || classes.includes("0")),
  ))
    session.note(
      `${files[0]}: "${label}" is read as a class; write ? instead to leave those rows unlabelled`,
    );
  const spellings = matchNames(own, classes);
  for (const [label, spelling] of spellings)
    if (label !== spelling) session.note(`${files[1]}: "${label}" is read as the class "${spelling}"`);
  const known = withoutUnknown(
    session,
    files[1],
    second,
    (label) => isUnknown(label) && !spellings.has(label),
  );
  return [first, known?.map((label) => (label === null ? null : (spellings.get(label) ?? label)))];
}

function withoutUnknown(
  session: Session,
  file: string,
  labels: Labels,
  isUnknown: (label: string) => boolean,
): Labels {
  const marks = new Set([...new Set(labels)].filter((label) => label !== null && isUnknown(label)));
  for (const mark of marks) {
    const rows = labels?.filter((label) => label === mark).length ?? 0;
    session.note(`${file}: "${mark}" is read as no label, which leaves ${counted(rows, "row")} unlabelled`);
  }
  return labels?.map((label) => (marks.has(label) ? null : label));
}
