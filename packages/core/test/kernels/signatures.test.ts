import { expect, test } from "vitest";
import { withWorkspace } from "../../src/kernels/workspace.ts";

test("a job's arguments reach the kernel by name, in any order", () => {
  const found = withWorkspace((workspace) => {
    const [out, x] = [workspace.vector([1, 2, 3]), workspace.vector([1, 10, 100])];
    workspace.split("blend", 3, 0, { weight: 5, x, keep: 2, out });
    return [...out.data];
  });
  expect(found).toEqual([7, 54, 506]);
});
