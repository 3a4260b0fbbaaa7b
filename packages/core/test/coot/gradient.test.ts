import { test } from "vitest";
import { coot, cootGradient } from "../../src/index.ts";
import { toRows } from "../../src/internal/matrix.ts";
import { draws, expectClose, mapped } from "../helpers.ts";

test.each([0, 0.1])(
  "at epsilon %d the gradients match central differences of the solved objective",
  (epsilon) => {
    const random = draws(1);
    const [x, y] = [random.normals(6, 3), random.normals(4, 5)];
    const options = { epsilon, weights: { xSamples: random.weights(6), yFeatures: random.weights(5) } };
    const solved = coot(x, y, options);
    const objective = (a, b) => coot(a, b, { ...options, start: { features: solved.features } }).objective;
    const differences = (matrix, solve) =>
      mapped(matrix, (_, row, column) => {
        const moved = (step) =>
          solve(mapped(matrix, (v, i, j) => (i === row && j === column ? v + step : v)));
        return (moved(1e-4) - moved(-1e-4)) / 2e-4;
      });
    const gradient = cootGradient(x, y, solved);
    expectClose(
      toRows(gradient.x),
      differences(x, (a) => objective(a, y)),
      1e-5,
    );
    expectClose(
      toRows(gradient.y),
      differences(y, (b) => objective(x, b)),
      1e-5,
    );
  },
);
