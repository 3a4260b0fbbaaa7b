// `pnpm docs:picture`: each picture in the docs is the first figure of a report on the examples.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../packages/cli/src/run.ts";
import { launchChromium } from "./chromium.ts";
import { ROOT } from "./workspace.ts";

const COMMANDS = [
  "align greenhouse.csv field.csv",
  "integrate cells-rna.csv cells-protein.csv --x-labels cells-types.csv --anchors cells-anchors.csv",
];

const browser = await launchChromium();
const out = mkdtempSync(join(tmpdir(), "coot-"));
try {
  process.chdir(join(ROOT, "examples"));
  for (const line of COMMANDS) {
    const [name, ...rest] = line.split(" ");
    const folder = join(out, name);
    if ((await run([name, ...rest, "--out", folder, "--quiet"], process)) !== 0)
      throw new Error(`coot ${name} failed`);
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(join(folder, "report.html")).href);
    await page.locator("[data-explore] input").last().waitFor();
    await page.addStyleTag({ content: ".controls, .save { display: none }" });
    await page
      .locator(".figures")
      .first()
      .screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
  }
} finally {
  await browser.close();
  rmSync(out, { recursive: true });
}
