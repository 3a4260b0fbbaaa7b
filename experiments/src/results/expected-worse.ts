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
    figures: ["hda/*/*/*/*/cca-index,kcca-index"],
    cause:
      "Pairing shuffled rows by position says nothing about the classes, so it scores at chance. The paper does not " +
      "say how it paired rows, and its figures, which are above chance, are set beside both pairings.",
  },
  {
    figures: ["hda/decaf6/decaf-googlenet/nt3,nt5/*/kcca"],
    cause:
      "KCCA's pairing, ridge and reading of the kernel's width are this project's, and the predicted side has another " +
      "edition of Decaf. Which of these costs the accuracy is not known.",
  },
  {
    figures: ["cocluster/documented/D3/coot/cce"],
    cause:
      "The paper's figure is on data with a tenth of this noise, and is measured by purity, which forgives a split cluster.",
  },
  {
    figures: ["cocluster/documented/D4/ccot/cce"],
    cause:
      "CCOT is a reconstruction, without the original jump detection or settings. It reads clusters off " +
      "one number for each row, and at this noise on D4 those numbers probably overlap.",
  },
  {
    figures: ["init/paper/D2,D3,D4/sweepsPerRound"],
    cause:
      "The two counts probably differ in kind. The paper's deviations are those of one whole number a trial, so of a " +
      "single solve; ours is the mean over all of a trial's rounds.",
  },
];
