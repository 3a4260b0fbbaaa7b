import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";
import { succeed } from "./project.ts";

/** Compiles in the project, which has no types but those that it installed. */
export function compile(project, ...args) {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  succeed(project, "node", tsc, "--strict", "--module", "nodenext", "--target", "es2023", ...args);
}

/** Compiles and runs a program that uses each library under the name that `specifier` gives it. */
export function expectLibraries(project, specifier) {
  writeFileSync(
    join(project, "use.ts"),
    `import { kmeans } from "${specifier("baselines")}";
    import { cocluster } from "${specifier("coclustering")}";
    import { coot, InputError } from "${specifier("core")}";
    import { adapt } from "${specifier("hda")}";
    import { integrate } from "${specifier("integration")}";
    import { readTable } from "${specifier("io")}";

    const { matrix } = readTable(new TextEncoder().encode("1,2\\n3,9\\n"));
    const matches: (number | null)[] = coot(matrix, [[9, 3], [2, 1]]).samples.matches();
    const refused = [
      // @ts-expect-error: a misspelt option
      () => coot(matrix, matrix, { epsilom: 1 }),
      () => adapt([[NaN]], [[1]], { sourceLabels: ["a"] }),
      () => cocluster([[NaN]], { rows: 1, columns: 1 }),
      () => integrate([[NaN]], [[1]]),
      () => kmeans([[NaN]], { rows: 1, columns: 1 }),
      () => readTable(new Uint8Array()),
    ].map((call) => { try { return call(); } catch (error) { return error instanceof InputError; } });
    console.log(JSON.stringify({ matches, refused }));`,
  );
  compile(project, "use.ts");
  expect(JSON.parse(succeed(project, "node", "use.js"))).toEqual({
    matches: [1, 0],
    refused: Array(6).fill(true),
  });
}
