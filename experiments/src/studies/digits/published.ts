import type { Banded } from "../../report/tolerance.ts";

// The paper prints this value without a spread. Its band was fixed before the experiment was first run.

/** The percentage of COOT's mass that joins equal digits, at 300 images of each. */
export const EQUAL_DIGITS: Banded = { mean: 67, band: 3 };
