import type { Banded } from "../../report/tolerance.ts";

// The paper prints these values without a spread. Each band was fixed before the experiment was first run.

/** Mean ratings, from 1 to 5, of the first and last film clusters and of the five films listed for each in Table 4. */
export const RATINGS = {
  firstCluster: { mean: 3.92, band: 0.1 },
  lastCluster: { mean: 1.92, band: 0.1 },
  bestFive: { mean: 4.42, band: 0.1 },
  worstFive: { mean: 1, band: 0.1 },
} as const satisfies Record<string, Banded>;

/** Table 4. */
export const PAPER_FILMS = {
  best: [
    "Shawshank Redemption (1994)",
    "Schindler's List (1993)",
    "Casablanca (1942)",
    "Rear Window (1954)",
    "Usual Suspects, The (1995)",
  ],
  worst: [
    "Police Story 4: Project S (Chao ji ji hua) (1993)",
    "Eye of Vichy, The (Oeil de Vichy, L') (1993)",
    "Promise, The (Versprechen, Das) (1994)",
    "To Cross the Rubicon (1991)",
    "Daens (1992)",
  ],
} as const;
