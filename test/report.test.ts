import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exampleFolder, json, save } from "../packages/cli/test/harness.ts";
import { launchChromium, skipChromium } from "../scripts/chromium.ts";

exampleFolder();

describe.skipIf(skipChromium)("report.html in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Runs a command and opens its report, which must load nothing else and log nothing. */
  async function open(line, width = 1200) {
    await json(`${line} --out report`);
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    const events = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    const address = pathToFileURL("report/report.html").href;
    await page.goto(address);
    expect(events.filter((event) => !event.startsWith("data:"))).toEqual([address]);
    return page;
  }

  /** The red channel of a heat map's picture, as the browser decodes it. */
  function pixels(page, caption) {
    return page.locator(`svg[aria-label="${caption}"] > image`).evaluate(async (element) => {
      const image = Object.assign(new Image(), { src: element.getAttribute("href") });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return Array.from({ length: image.height }, (_, y) => [
        ...context.getImageData(0, y, image.width, 1).data.filter((_, k) => k % 4 === 0),
      ]);
    });
  }

  test("an alignment shows its plans, matches and curve, and fits a phone", async () => {
    save({ "x.csv": ["a,b", "1,10", "2,30", "4,70"], "y.csv": ["B,A", "70,4", "10,1", "30,2"] });
    const page = await open("align x.csv y.csv", 375);
    const dark = (await pixels(page, "Samples")).map((row) => row.map((red) => Number(red < 255)));
    expect(dark).toEqual([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]);
    expect(await pixels(page, "y.csv, aligned")).toEqual(await pixels(page, "x.csv"));
    expect(await page.locator("h2").allTextContents()).toEqual(
      expect.arrayContaining(["Strongest feature matches", "Loss curve"]),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("20,000 rows make a small page, with the co-clusters side by side", async () => {
    save({
      "tall.csv": Array.from({ length: 20_000 }, (_, i) => [0, 1, 2, 3].map((j) => ((i + j) % 2 ? 9 : 1))),
    });
    const page = await open("cocluster tall.csv --rows 2 --columns 2 --restarts 0");
    const picture = await pixels(page, "Reordered");
    const [one, , other] = picture[0];
    expect(one).not.toBe(other);
    expect([picture[0], picture.at(-1)]).toEqual([
      [one, one, other, other],
      [other, other, one, one],
    ]);
    expect(await page.locator("*").count()).toBeLessThan(2000);
    expect(statSync("report/report.html").size).toBeLessThan(500_000);
  });

  test("its policy would stop a script, and any load, that found a way in", async () => {
    save({ "x.csv": ["a,b", "1,10", "2,30"] });
    const page = await open("align x.csv x.csv");
    await page.evaluate(() => {
      window.refused = [];
      document.addEventListener("securitypolicyviolation", (event) => refused.push(event.effectiveDirective));
      const markup = `<script>document.title = "ran"</script><link rel="stylesheet" href="x.css"><img src="x.png">`;
      document.body.append(document.createRange().createContextualFragment(markup));
    });
    await expect
      .poll(() => page.evaluate(() => refused.toSorted()), { timeout: 60_000 })
      .toEqual(["img-src", "script-src-elem", "style-src-elem"]);
    expect(await page.title()).not.toBe("ran");
  });

  test("names stay text", async () => {
    const names = ["<script>document.title=1</script>", "</svg><b>bold</b>", "a&amp;b"];
    save({ "<i>.csv": [`name,${names[1]},plain`, ...names.map((name, i) => `${name},${i},${i * i}`)] });
    const page = await open("align <i>.csv <i>.csv");
    expect(await page.locator("script, b, i").count()).toBe(0);
    expect(await page.title()).toBe("<i>.csv aligned with <i>.csv");
    expect(await page.locator("td").allTextContents()).toEqual(expect.arrayContaining(names));
  });
});
