// npm clones the checkout, so this sees what is committed.
import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";
import { expectLibrariesAndCommand } from "./library.ts";
import { emptyProject, succeed } from "./project.ts";

test("one install from git gives the libraries and the command", () => {
  const project = emptyProject();
  onTestFinished(() => rmSync(project, { recursive: true }));
  succeed(
    project,
    "npm",
    "install",
    "--allow-git=root",
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
  );
  expectLibrariesAndCommand(project);
});
