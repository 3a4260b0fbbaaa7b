// The sentences of the results page that do not depend on the rows.

/** The experiments that have a counterpart in the paper. Tables 5 to 9 and Figures 5 to 7 are in its supplement. */
export const SECTIONS: Readonly<Record<string, { readonly title: string; readonly covers: string }>> = {
  hda: { title: "Heterogeneous domain adaptation", covers: "Tables 1, 2, 5, 6, 7" },
  cocluster: { title: "Co-clustering of simulated data", covers: "Tables 3, 8" },
  init: { title: "Initialisation study", covers: "Table 9" },
  digits: { title: "MNIST and USPS", covers: "Figures 1, 2, 3, 5, 6, 7" },
  faces: { title: "Olivetti faces", covers: "Figure 4" },
  movielens: { title: "MovieLens", covers: "Table 4" },
};

export const DIFFERENCES: readonly string[] = [
  "**The predicted side is the one named first.** In Decaf → GoogleNet, C→W, the authors' scripts predict Caltech's Decaf rows from Webcam's labelled GoogleNet rows. We follow the scripts.",
  "**Entropy is on the samples** in the scripts (epsilon 1, features exact), and on the features in the text. We follow the scripts.",
  "**Each half-step uses the newest plan.** Algorithm 1 as printed gives both half-steps the previous plans, which need not lower the value.",
  "**The pairing of rows in CCA and KCCA is not stated.** We pair by class and by row, and set the paper's figure beside both. Without labels only the second is possible. A verdict on either says more about the pairing than about the method.",
  "**3-NN gives a tied vote to the lowest class**, as scikit-learn does. With one label a class every vote is tied, which is why that baseline is so low at nt = 1, there and here.",
  "**Table 3 mixes two noise levels.** Its baselines are copied from Laclau et al. (2017), who document ten times the noise of the script that gave COOT's column. We run every method on the same data, at both levels.",
  "**COOT's CCE is purity in the script**, which lets a true cluster be split at no cost. We report CCE under a one-to-one matching for every method, and purity as well for COOT.",
  "**D3's columns have unequal proportions** in the script and in Laclau et al., though Table 8 says equal.",
  "**The initialisation study has no script.** We allow 100 rounds, since its means exceed the 20 allowed elsewhere, and read its COOT iterations as sweeps per round.",
  "**The paper does not say how its GW coupling of the digits was made.** Ours is exact GW on squared Euclidean distances, each matrix divided by its largest entry. Our MNIST images come from its test set.",
  "**Panels that show third-party images are not committed.** Figures 6 and 7 are here on each digit's mean image; `pnpm exp:digits --images` and `pnpm exp:faces --images` draw the panels with real ones.",
];

export const RECONSTRUCTIONS: readonly string[] = [
  "**SGW.** Neither its full text nor its code was available. The second label term, which weight goes with which term, the scaling of the kernels and the stop rule are this project's choices.",
  "**EGW.** The paper names no similarity; squared Euclidean distances, each matrix divided by its largest entry, are our choice.",
  "**CCA and KCCA.** The ridge, the number of directions and the pairings are our choices.",
  "**CCOT and CCOT-GW.** The original jump detection was not available. Here both are told the numbers of clusters, like every other method, and cut their sorted scalings by exact one-dimensional k-means. CCOT's cost, its epsilon and its number of subsamples are also our choices.",
  "**The other co-clustering baselines.** The settings behind the published figures are unknown; ours are the best of five runs from k-means starts, so they inherit the quality of k-means. The stop rules are also ours, as are RBC's fixed priors and clipping negative entries for NMF, Tri-NMF and ITCC. [docs/baselines.md](../docs/baselines.md) has the details.",
];

export const MISSING_DATA: string =
  "Four of the paper's feature files could not be had where these results were made: CaffeNet's Amazon, Caltech and " +
  "Webcam, and GoogleNet's Caltech. So the five pairs with Caltech are missing, and the other four are not on the " +
  "paper's Decaf features, but on another edition of them, with each row rescaled to a root mean square of 1.16, that of " +
  "CaffeNet's. With a network, `pnpm exp:all` fetches the files and runs all nine pairs.";

export const BEYOND: string =
  "These methods are this project's, and no part of the reproduction: `coot-search` looks for the matching of classes " +
  "before it descends, and `coot-free` learns the sizes of its clusters. [docs/adaptation.md](../docs/adaptation.md) and " +
  "[docs/coclustering.md](../docs/coclustering.md) describe them, with their limits and what else was tried. Each p-value is " +
  "Wilcoxon's signed-rank test against the paper's COOT on the same draws.";

export const TUNING: string =
  "**These targets are not measured on unseen data.** The weights of `coot-search`'s cues were fitted on generated " +
  "problems and on the same pools of Office images, with other seeds. `coot-free`'s setting for text was chosen by " +
  "comparing NMI on CSTR and Classic3, also with other seeds. Expect less on new data.";
