// `pnpm playground:picture`: the README's picture of the page, with its first example on the left and the result on the right.
import { join } from "node:path";
import { launchChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite } from "./host.ts";

const WIDTH = 1120;

const browser = await launchChromium();
const host = await hostSite();
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 900 }, deviceScaleFactor: 0.625 });
  await page.goto(host.url);
  await page.locator("#example").click();
  await page.locator("#second table").waitFor();
  await page.locator("#run").click();
  await page.locator("iframe[style]").waitFor();

  const height = await page.locator("#result").evaluate(({ offsetTop }: HTMLElement) => offsetTop - 8);
  const halves: string[] = [];
  for (const y of [0, height]) {
    const png = await page.screenshot({ fullPage: true, clip: { x: 0, y, width: WIDTH, height } });
    halves.push(`<img width="${WIDTH}" src="data:image/png;base64,${png.toString("base64")}">`);
  }
  await page.setViewportSize({ width: 2 * WIDTH, height });
  await page.setContent(`<body style="margin: 0; display: flex">${halves.join("")}`);
  await page.screenshot({ path: join(ROOT, "docs/images/playground.png") });
} finally {
  await browser.close();
  host.close();
}
