import { truncateSync } from "node:fs";
import { LIMITS } from "@coot/io";
import { splitPath } from "@coot/jobs/internal/host";
import { expect, test } from "vitest";
import { exampleFolder, refusal, save } from "./harness.ts";

exampleFolder();

test("the colon that ends the file's name is found by what exists", () => {
  const disk = { exists: (path) => path === "run 12:30.mat" };
  expect(splitPath(disk, "run 12:30.mat")).toEqual({ path: "run 12:30.mat" });
  expect(splitPath(disk, "run 12:30.mat:a:b")).toEqual({ path: "run 12:30.mat", variable: "a:b" });
});

test("a file past the limit is refused by its size", async () => {
  save({ "huge.csv": "" });
  truncateSync("huge.csv", LIMITS.fileBytes + 1);
  expect(await refusal("ot huge.csv")).toContain("huge.csv is larger than the limit");
});
