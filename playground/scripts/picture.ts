// `pnpm playground:picture`: the README's picture, which is the page's demonstration after its last sweep.
import { join } from "node:path";
import { launchChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite } from "./host.ts";

const host = await hostSite();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1080, height: 900 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
  });
  await page.goto(host.url);
  const next = page.getByRole("button", { name: "Next sweep" });
  do await next.click();
  while (await next.isVisible());
  await page.addStyleTag({
    content:
      "body { background: none } .demonstration { padding: 28px 32px } .demonstration > :not(.pictures) { display: none }",
  });
  const path = join(ROOT, "docs/images/demonstration.png");
  await page.locator(".demonstration").screenshot({ path, omitBackground: true });
} finally {
  await browser.close();
  host.close();
}
