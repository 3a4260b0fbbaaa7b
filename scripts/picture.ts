// `pnpm docs:picture`: the README's picture is the first figure of the report that `coot align` writes for the examples.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../packages/cli/src/run.ts";
import { launchChromium } from "./chromium.ts";
import { ROOT } from "./workspace.ts";

const browser = await launchChromium();
const out = mkdtempSync(join(tmpdir(), "coot-"));
try {
  process.chdir(join(ROOT, "examples"));
  if ((await run(["align", "greenhouse.csv", "field.csv", "--out", out, "--quiet"], process)) !== 0)
    throw new Error("coot align failed");
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(out, "report.html")).href);
  await page
    .locator(".figures")
    .first()
    .screenshot({ path: join(ROOT, "docs/images/align.png") });
} finally {
  await browser.close();
  rmSync(out, { recursive: true });
}
