// `pnpm playground:picture`: the README's picture of the page, with its first example read.
import { join } from "node:path";
import { launchChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite } from "./host.ts";

const browser = await launchChromium();
const host = await hostSite();
try {
  const page = await browser.newPage({ viewport: { width: 1160, height: 900 } });
  await page.goto(host.url);
  await page.getByRole("button", { name: "Use the example" }).click();
  await page.locator("#second table").waitFor();
  await page.screenshot({ path: join(ROOT, "docs/images/playground.png"), fullPage: true });
} finally {
  await browser.close();
  host.close();
}
