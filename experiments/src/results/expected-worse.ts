import type { Excuse } from "./excuses.ts";

/** The figures that are not expected to be within tolerance of the paper. `check:results` fails on any other that is worse. */
export const EXPECTED_WORSE: readonly Excuse[] = [
  {
    figures: ["hda/decaf6/decaf-googlenet/nt1,nt3,nt5/*/coot,sgw,kcca,knn"],
    cause:
      "The predicted side has another edition of Decaf than the paper's, whose files could not be had. In the other " +
      "direction the predicted features are the paper's own. SGW and KCCA are also partly reconstructed.",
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
    figures: ["hda/decaf6/*/*/*/egw"],
    cause:
      "EGW uses no label and is near chance, in the paper and here. Which few classes it happens to match depends on " +
      "the features and on the similarity, and the paper does not name its similarity.",
  },
  {
    figures: ["cocluster/documented/D3,D4/coot/*"],
    cause:
      "The paper's figures for COOT come from data with a tenth of this noise, for which its epsilons were chosen.",
  },
  {
    figures: ["cocluster/*/D3,D4/ccot,ccot-gw/cce"],
    cause:
      "CCOT and CCOT-GW are reconstructions, without the original jump detection or settings. They read clusters off " +
      "one number for each row, and on the ill-separated data sets those numbers probably overlap.",
  },
  {
    figures: ["init/paper/*/sweepsPerRound"],
    cause:
      "The two counts probably differ in kind. The paper's deviations are those of one whole number a trial, so of a " +
      "single solve; ours is the mean over all of a trial's rounds.",
  },
];
