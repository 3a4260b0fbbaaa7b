import type { Banded } from "../../report/tolerance.ts";

// The paper prints this value without a spread. Its band was fixed before the experiment was first run.

/** The percentage of COOT's mass that joins equal digits, at 300 images of each. */
export const EQUAL_DIGITS: Banded = { mean: 67, band: 3 };

/** The images of each digit that the paper draws from each set. */
export const PAPER_SIZE = 300;

/** The first and last values of Figure 2, read off the picture. */
export const LOSS_CURVE = { start: 0.215, end: 0.11 } as const;
