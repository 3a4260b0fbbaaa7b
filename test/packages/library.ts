import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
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

/** Runs a program whose restarts take long enough for workers to load the library and join. It must end by itself. */
export function expectThreads(project, core, threads) {
  writeFileSync(
    join(project, "threads.ts"),
    `import { coot } from "${core}";
    import { setThreads } from "${threads}";

    const table = (rows: number, columns: number) =>
      Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, k) => Math.sin(i * i + k * k * i)));
    const solve = (count: number) => {
      setThreads(count);
      const { history, samples } = coot(table(500, 30), table(400, 20), { restarts: 30 });
      return [history, samples.matches()];
    };
    console.log(JSON.stringify([solve(1), solve(3)]));`,
  );
  compile(project, "threads.ts");
  const [alone, together] = JSON.parse(succeed(project, "node", "threads.js"));
  expect(together).toEqual(alone);
}

/** What the installed command prints with `--json`. */
export const coot = (project, ...args) =>
  JSON.parse(succeed(project, "npx", "--no", "coot", ...args, "--json"));

/** Uses all that the root package gives. */
export function expectLibrariesAndCommand(project) {
  expectLibraries(project, (name) => (name === "core" ? "coot" : `coot/${name}`));
  expectThreads(project, "coot", "coot/threads");
  const { columnLabels } = coot(
    project,
    "cocluster",
    "node_modules/coot/examples/ratings.csv",
    "--rows=3",
    "--columns=3",
    "--threads=3",
    "--out=result",
  );
  expect(new Set(columnLabels).size).toBe(3);
  // A browser runs the report's script only if it has the hash that the report allows.
  const report = readFileSync(join(project, "result/report.html"), "utf8");
  const [, script] = /<script>(.+)<\/script>/s.exec(report);
  expect(report).toContain(`sha256-${createHash("sha256").update(script).digest("base64")}`);
}
