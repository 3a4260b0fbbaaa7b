import { coot } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { firstPlan, rowMeans } from "../../../src/studies/first-sweep/study.ts";

test("the rows' means alone give the plan of COOT's first step", () => {
  const random = createRandom(1);
  const [x, y] = [tabulate(7, 5, () => 3 * random.normal()), tabulate(6, 4, () => 3 * random.normal())];
  const { samples } = coot(x, y, { epsilon: { samples: 1 }, maxIterations: 1, perturb: false });
  expect([...firstPlan(rowMeans(x), rowMeans(y)).toMatrix().data]).toEqual(
    [...samples.toMatrix().data].map((mass) => expect.closeTo(mass, 5)),
  );
});
