// Reports as the command writes them, in Chromium.
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { cells, exampleFolder, json, save } from "../packages/cli/test/harness.ts";
import { createRandom } from "../packages/core/src/random.ts";
import { layOut } from "../packages/report/src/figures/layout.ts";
import { rowMap } from "../packages/report/src/figures/row-map.ts";
import { renderReport } from "../packages/report/src/page.ts";
import { seriousFaults } from "../playground/test/accessibility.ts";
import { launchChromium, skipChromium } from "../scripts/chromium.ts";

exampleFolder();

const LINES = {
  adapt:
    "adapt examples/greenhouse.csv examples/field.csv --source-labels examples/greenhouse-species.csv --target-labels examples/field-species.csv",
  align: "align examples/greenhouse.csv examples/field.csv",
  cocluster: "cocluster examples/ratings.csv --rows 3 --columns 3",
  integrate:
    "integrate examples/cells-rna.csv examples/cells-protein.csv --x-labels examples/cells-types.csv --anchors examples/cells-anchors.csv",
};
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true };

describe.skipIf(skipChromium)("report.html in Chromium", () => {
  let browser: Browser;
  let page: Page;
  let events: string[];
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(readFileSync(`.${url}`)),
  );
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launchChromium();
    for (const [name, line] of Object.entries(LINES)) await json(`${line} --out ${name}`);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  /** A report must load nothing else, and log nothing. */
  afterEach(async () => {
    await page.close();
    expect(events.filter((event) => !/^(data|blob):/.test(event))).toEqual([page.url()]);
  });

  async function open(folder, options = {}) {
    page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...options });
    events = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", ({ message }) => events.push(message));
    await page.goto(`http://127.0.0.1:${server.address().port}/${folder}/report.html`);
    if (options.javaScriptEnabled === false) return;
    for (const root of await page.locator("[data-explore]").all()) await root.locator("input").waitFor();
  }

  const soon = (read) => expect.poll(read, { timeout: 60_000 });

  /** The red channel of a heat map's picture, as the browser decodes it. */
  function pixels(caption) {
    return page.locator(`svg[aria-label="${caption}"] > image`).evaluate(async (element) => {
      const image = Object.assign(new Image(), { src: element.getAttribute("href") });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d", {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return Array.from({ length: image.height }, (_, y) => [
        ...context.getImageData(0, y, image.width, 1).data.filter((_, k) => k % 4 === 0),
      ]);
    });
  }

  /** The colours that cover more than a few pixels of the first plot. */
  function colours() {
    return page
      .locator("canvas")
      .first()
      .evaluate((canvas) => {
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        const counts = new Map();
        for (const word of new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer))
          if (word >>> 24 === 255) counts.set(word, (counts.get(word) ?? 0) + 1);
        return [...counts].filter(([, count]) => count > 150).map(([word]) => word);
      });
  }

  async function saved(figure, format) {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      figure.getByText(`Save ${format}`).click(),
    ]);
    return readFileSync(await file.path());
  }

  /** Where positions.csv puts a row of field.csv in the first plot, which the rows fill but for a margin of 4 %. */
  async function placeOf(name) {
    const rows = cells("adapt/positions.csv").filter(([table]) => table === "field.csv");
    const [xs, ys] = [2, 3].map((k) => rows.map((row) => Number(row[k])));
    const span = Math.max(...[xs, ys].map((list) => Math.max(...list) - Math.min(...list)));
    const [x, y] = [xs, ys].map(
      (list) =>
        (list[rows.findIndex((row) => row[1] === name)] - (Math.max(...list) + Math.min(...list)) / 2) / span,
    );
    const size = await page
      .locator("canvas")
      .first()
      .evaluate(({ clientWidth }) => clientWidth);
    return { x: size * (0.5 + 0.92 * x), y: size * (0.5 - 0.92 * y) };
  }

  test("pointing, tapping and searching tell a row's name, label, confidence and partner", async () => {
    await open("adapt", { hasTouch: true });
    const [header, ...plan] = cells("adapt/sample-plan.csv");
    const identityOf = (name) => {
      const [, label, confidence] = cells("adapt/labels.csv").find(([row]) => row === name);
      const masses = plan.map((line) => Number(line[header.indexOf(name)]));
      const partner = plan[masses.indexOf(Math.max(...masses))][0];
      return [name, label, `${Math.round(100 * confidence)}%`, partner];
    };
    const told = async (selector) => (await page.locator(`${selector} dd`).allTextContents()).slice(0, 4);
    const canvas = page.locator("canvas").first();

    await canvas.hover({ position: await placeOf("plot_20") });
    expect(await told(".tip:visible")).toEqual(identityOf("plot_20"));
    await canvas.tap({ position: await placeOf("plot_31") });
    await soon(() => told(".picked")).toEqual(identityOf("plot_31"));
    expect(await told(".tip:visible")).toEqual(identityOf("plot_31"));
    await page.getByLabel("Find a row").fill("PLOT_44");
    expect(await told(".picked")).toEqual(identityOf("plot_44"));
    await page.locator(".picked button").press("Enter");
    expect((await told(".picked"))[0]).toBe(identityOf("plot_44")[3]);
  });

  test("a plot zooms by button, key and wheel, is coloured in three ways, and is saved as it stands", async () => {
    await open("integrate");
    const figure = page.locator("figure").first();
    const dots = async () => String(await saved(figure, "SVG")).match(/<circle|<path/g).length;
    const all = await dots();
    expect(all).toBeGreaterThanOrEqual(560);
    const zooms = [
      () => figure.getByLabel("Zoom in").click(),
      () => figure.locator("canvas").press("+"),
      async () => {
        await figure.locator("canvas").hover();
        await page.keyboard.down("Control");
        await page.mouse.wheel(0, -300);
        await page.keyboard.up("Control");
      },
    ];
    for (const zoom of zooms) {
      await zoom();
      await soon(dots).toBeLessThan(all);
      await figure.getByText("Show all").click();
    }
    expect(await dots()).toBe(all);

    await soon(colours).toHaveLength(2);
    await figure.getByRole("button", { name: "cells-rna.csv", exact: true }).click();
    await soon(colours).toHaveLength(1);
    await figure.getByLabel("Colour by").selectOption("class");
    await soon(async () => (await colours()).length).toBeGreaterThanOrEqual(5);
    await figure.getByLabel("Colour by").selectOption("confidence");
    expect(String(await saved(figure, "SVG"))).toContain("95–100%");
  });

  test("every figure is saved as an SVG that stands alone, and as a PNG", async () => {
    await open("align");
    for (const figure of await page.locator("figure").all()) {
      const title = await figure.locator("figcaption").evaluate(({ firstChild }) => firstChild.data);
      expect(String(await saved(figure, "SVG"))).toContain(`>${title}</text>`);
    }
    // The PNG is drawn from the SVG, so this also shows that the SVG is well formed.
    const png = await saved(page.locator("figure").first(), "PNG");
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 900]).toEqual(["PNG", true]);
  });

  test("a column shows all its partners, from either table", async () => {
    await open("align");
    const partners = () => page.locator(".partners > div").first().locator("li").allTextContents();
    await page.getByLabel("Find a column").fill("height");
    expect((await partners()).map((text) => text.split(",")[0]).sort()).toEqual([
      "sensor_10 50%",
      "sensor_6 50%",
    ]);
    await page.getByLabel("Find a column").fill("sensor_6");
    expect(await partners()).toEqual([expect.stringMatching(/^height 100%, r = 0\.9/)]);
    expect(
      new Set(
        cells("align/feature-matches.csv")
          .slice(1)
          .map(([, sensor]) => sensor),
      ).size,
    ).toBe(12);
  });

  test("a block lists its rows and columns, whether it is pressed, chosen or found", async () => {
    await open("cocluster");
    const members = (side, cluster) =>
      cells(`cocluster/${side}-labels.csv`).flatMap(([name, label]) =>
        label === `${cluster}` ? [name] : [],
      );
    const listed = (side) => page.getByLabel(`The block's ${side}s`).locator("li").allTextContents();
    const { width } = await page.locator(".cells").first().boundingBox();
    await page
      .locator(".cells")
      .first()
      .click({ position: { x: width - 3, y: 3 } });
    expect([await listed("row"), await listed("column")]).toEqual([members("row", 0), members("column", 2)]);
    await page.getByLabel("Rows", { exact: true }).selectOption("cluster 1");
    expect(await listed("row")).toEqual(members("row", 1));
    await page.getByLabel("Find a row or column").fill(members("row", 2)[0]);
    expect(await listed("row")).toEqual(members("row", 2));
  });

  test("without scripts, it still shows each dot by name", async () => {
    await open("adapt", { javaScriptEnabled: false });
    const names = await page.locator("figure").first().locator("g > title").allTextContents();
    expect(names.sort()).toEqual(
      cells("adapt/labels.csv")
        .slice(1)
        .map(([name]) => name)
        .sort(),
    );
    expect(await page.locator(".partners").textContent()).toContain("sensor_6");
    expect(await page.locator("button, input").count()).toBe(0);
  });

  test.each(Object.keys(LINES))(
    "%s fills a phone's width, and passes the accessibility check",
    async (name) => {
      await open(name, { ...PHONE, colorScheme: name === "integrate" ? "dark" : "light" });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      for (const figure of await page.locator("figure").all())
        expect((await figure.boundingBox()).width).toBeGreaterThan(340);
      expect(await seriousFaults(page)).toEqual([]);
    },
  );

  test("an alignment shows its plans and its fit, with long names whole on a phone", async () => {
    const long = "concentration_of_dissolved_oxygen_at_dawn";
    save({ "x.csv": [`${long},b`, "1,10", "2,30", "4,70"], "y.csv": ["B,A", "70,4", "10,1", "30,2"] });
    await json("align x.csv y.csv --out small");
    await open("small", PHONE);
    expect((await pixels("Samples")).map((row) => row.map((red) => Number(red < 255)))).toEqual([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]);
    expect(await pixels("y.csv, aligned")).toEqual(await pixels("x.csv"));
    expect(await page.locator(".facts").textContent()).toMatch(/than chance.*shuffled/);
    const { x, width } = await page.locator(".down").getByText(long).boundingBox();
    expect([x > 0, x + width < 375]).toEqual([true, true]);
    expect(await page.locator("th").allTextContents()).toContain("x.csv (from 0)");
  });

  test("20,000 rows make a small page, with the co-clusters side by side", async () => {
    save({
      "tall.csv": Array.from({ length: 20_000 }, (_, i) => [0, 1, 2, 3].map((j) => ((i + j) % 2 ? 9 : 1))),
    });
    await json("cocluster tall.csv --rows 2 --columns 2 --restarts 0 --out tall");
    await open("tall");
    const picture = await pixels("Reordered");
    const [one, , other] = picture[0];
    expect(one).not.toBe(other);
    expect([picture[0], picture.at(-1)]).toEqual([
      [one, one, other, other],
      [other, other, one, one],
    ]);
    expect(await page.locator("*").count()).toBeLessThan(2000);
    expect(statSync("tall/report.html").size).toBeLessThan(500_000);
  });

  test("two tables of 100,000 rows are all drawn and can all be found, in under 10 MB", async () => {
    const [length, random] = [100_000, createRandom(0)];
    const barcode = () => Array.from({ length: 16 }, () => "ACGT"[random.integer(4)]).join("");
    const tables = ["x", "y"].map((name) => ({
      name,
      rows: { length, names: Array.from({ length }, barcode) },
      layout: layOut({ rows: length, columns: 2, data: new Float64Array(2 * length).map(random.normal) }, 0),
      labels: Array.from({ length }, (_, row) => `type ${row % 8}`),
      confidence: Array.from({ length }, random.uniform),
      partners: random.permutation(length),
    }));
    const figure = rowMap({
      tables,
      joint: true,
      panels: [{ title: "All", tables: [0, 1], colourBy: "class" }],
    });
    const outcome = { title: "Large", facts: [], listings: () => [], figures: () => [figure] };
    const report = renderReport(outcome, { command: "integrate", flags: { seed: 0 }, warnings: [] });
    expect([report.length < 1e7, report.includes("A random")]).toEqual([true, false]);
    save({ "report.html": [report] });
    await open(".");
    await soon(colours).toHaveLength(8);
    await page.getByLabel("Find a row").fill(tables[1].rows.names[99_999]);
    expect(await page.locator(".picked button").textContent()).toBe(
      tables[0].rows.names[tables[1].partners[99_999]],
    );
  });

  test("its policy would stop any other script, and any load, that found a way in", async () => {
    await open("align");
    await page.evaluate(() => {
      window.refused = [];
      document.addEventListener("securitypolicyviolation", (event) => refused.push(event.effectiveDirective));
      const markup = `<script>document.title = "ran"</script><link rel="stylesheet" href="x.css"><img src="x.png">`;
      document.body.append(document.createRange().createContextualFragment(markup));
    });
    await soon(() => page.evaluate(() => refused.toSorted())).toEqual([
      "img-src",
      "script-src-elem",
      "style-src-elem",
    ]);
    expect(await page.title()).not.toBe("ran");
    page.removeAllListeners("console").removeAllListeners("request");
    events = [page.url()];
  });

  test("names stay text", async () => {
    const names = ["<script>document.title=1</script>", "</svg><b>bold</b>", "a&amp;b"];
    save({ "<i>.csv": [`name,${names[1]},plain`, ...names.map((name, i) => `${name},${i},${i * i}`)] });
    await json("align <i>.csv <i>.csv --out named");
    await open("named");
    expect(await page.locator("main script:not([type]), b, i").count()).toBe(0);
    expect(await page.title()).toBe("<i>.csv aligned with <i>.csv");
    expect(await page.locator("td").allTextContents()).toEqual(expect.arrayContaining(names));
    expect(await page.locator(".partners dt").allTextContents()).toContain(names[1]);
  });
});
