import type { Excuse } from "./excuses.ts";

/** The figures that are not expected to be within tolerance of the paper. `check:results` fails on any other that is worse. */
export const EXPECTED_WORSE: readonly Excuse[] = [
  {
    figures: ["hda/decaf6/decaf-googlenet/nt1,nt3,nt5/*/coot"],
    cause:
      "The predicted side has another edition of Decaf than the paper's, whose files could not be had. In the other " +
      "direction the predicted features are the paper's own.",
  },
  {
    figures: ["hda/decaf6/*/nt0/*/coot"],
    cause:
      "Without labels, the descent from the product plan settles on a wrong matching of classes on these features. " +
      "`coot-search` is the remedy.",
  },
  {
    figures: ["hda/*/*/*/*/kcca-index"],
    cause:
      "The paper does not say how KCCA pairs rows, so its figure is set beside both pairings. Pairing shuffled rows by " +
      "position carries no information about the classes.",
  },
];
