import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkFiles } from "../../src/check/files.ts";
import { writeFiles } from "../../src/report/write.ts";
import { frontPage } from "../../src/results/front-page.ts";
import { temporaryFolder } from "../runner/harness.ts";

test("the README's blocks follow the verdicts and the benchmark, and its other text stays", async () => {
  const root = temporaryFolder();
  const block = (name) => `<!-- generated: ${name} -->\nstale\n<!-- end -->`;
  const measure = (ratio) =>
    writeFileSync(
      join(root, "docs/performance.md"),
      `With POT 0.9.6.\n## Against POT\n| COOT, a | **${ratio}** |\n| Exact COOT | **20** |\n| GW | **2** |\n## Others\n| COOT | **99** |\n`,
    );
  const studies = [{ name: "a", findings: { claims: [{ brief: "it works", verdict: "in part" }] } }];
  mkdirSync(join(root, "docs"));
  writeFileSync(join(root, "README.md"), `${block("verdicts")}\nKept.\n${block("speed")}\n`);
  measure(15.8);
  const files = frontPage(studies, root);
  expect(files.get("README.md")).toMatch(
    /In part \(1 of 1\):\*\* it works\..*Kept\..*15\.8 to 20 times.*0\.9\.6/s,
  );

  await writeFiles(root, files);
  expect(checkFiles(root, frontPage(studies, root)).result).toBe("ok");
  measure(12);
  expect(checkFiles(root, frontPage(studies, root)).result).toBe("FAILED");
  measure("unknown");
  expect(() => frontPage(studies, root)).toThrow("docs/performance.md lacks");
});
