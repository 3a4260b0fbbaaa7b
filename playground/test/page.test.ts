// The built site, served from a subfolder, in Chromium.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { coot, exampleFolder } from "../../packages/cli/test/harness.ts";
import { launchChromium, skipChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite, type StaticHost } from "../scripts/host.ts";
import { seriousFaults } from "./accessibility.ts";

const folder = exampleFolder();
const [CLI_FILES, IO_FILES] = ["cli/test/fixtures/files", "io/test/fixtures"].map((path) =>
  join(ROOT, "packages", path),
);
let browser: Browser;
let host: StaticHost;
let page: Page;
let faults: string[];

const chooseJob = (command) => page.locator(`[name=job][value=${command}]`).check();
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const textOf = (selector) => page.locator(selector).first().textContent();
const give = (slot, files) => page.locator(`#${slot}-picker`).setInputFiles(files);
const csv = (name, ...lines) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(lines.flat().join("\n")),
});
const soon = (read) => expect.poll(read, { timeout: 90_000, interval: 30 });
const waitForText = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const focused = () => page.evaluate(() => document.activeElement.id);
const commandShown = () => textOf(".result:visible code");
const report = () => page.frameLocator("iframe:visible");
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Twelve rows in two groups, and their labels in no order beside another column. */
const GROUPS = range(
  12,
  (i) => `r${i},${(i % 2) * 9 + i / 10},${9 - (i % 2) * 7 + (i % 3) / 5},${(i % 5) / 2}`,
);
const META = csv(
  "meta.csv",
  "id,site,stage",
  range(12, (k) => `r${11 - k},site ${k % 3},${k % 2 ? "early" : "late"}`),
);

async function run(ending = "Done.") {
  await press("Run");
  await waitForText("#status", /^(?!Working)./);
  expect(await textOf("#status"), await textOf("#failure")).toMatch(ending);
}

async function download(control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}
const link = (name) => page.getByRole("link", { name, exact: true });

describe.skipIf(skipChromium)("the playground", () => {
  beforeAll(async () => {
    [browser, host] = await Promise.all([launchChromium(), hostSite()]);
    page = await browser.newPage({
      reducedMotion: "reduce",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(90_000);
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (![host.url, "blob:", "data:"].some((start) => request.url().startsWith(start)))
        faults.push(request.url());
    });
    process.chdir(join(folder, "examples"));
  });
  afterAll(async () => {
    await browser?.close();
    host?.close();
  });
  // Every test runs offline, once the page has loaded.
  beforeEach(async () => {
    faults = [];
    await page.context().setOffline(false);
    await page.goto(host.url);
    await page.evaluate("import(new URL('worker.js', document.baseURI)).then(() => {})");
    await page.context().setOffline(true);
  });
  afterEach(async () => {
    // A flag belongs in the command line, and nowhere else.
    const words = await page.evaluate(() =>
      [...document.querySelectorAll("form, .result > .warning, .result details")].map(
        (part) => part.textContent,
      ),
    );
    expect([...faults, ...host.strays, ...(words.join(" ").match(/--[a-z-]+|FILE:/g) ?? [])]).toEqual([]);
  });

  test("the demonstration's sweeps put both tables in one order, and epsilon moves the result", async () => {
    const columnsOf = (side) =>
      page
        .locator(`.pictures .${side} text[transform]`)
        .evaluateAll((texts) =>
          texts
            .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
            .map((text) => text.textContent),
        );
    const TASTES = {
      glucose: "sweet",
      fructose: "sweet",
      citrate: "sour",
      malate: "sour",
      sodium: "salty",
      chloride: "salty",
    };
    const tastes = async () => (await columnsOf("second")).map((name) => TASTES[name] ?? "bitter");
    const wanted = async () => (await columnsOf("first")).flatMap((name) => [name, name]);
    expect(await tastes()).not.toEqual(await wanted());
    const values = [Number(await textOf("#value"))];
    while (await page.getByText("Next sweep").isVisible()) {
      await press("Next sweep");
      values.push(Number(await textOf("#value")));
      expect(values.at(-1)).toBeLessThan(values.at(-2));
    }
    expect(await tastes()).toEqual(await wanted());
    await page.getByLabel("Epsilon, which").fill("5");
    expect(Number(await textOf("#value"))).toBeGreaterThan(2 * values.at(-1));
  });

  test.each([
    "adapt greenhouse.csv field.csv --source-labels greenhouse-species.csv --target-labels field-species.csv",
    "integrate cells-rna.csv cells-protein.csv --anchors cells-anchors.csv --x-labels cells-types.csv",
    "cocluster ratings.csv",
    "align greenhouse.csv field.csv",
  ])("by keyboard alone, an example gives the files and the line of coot %s", async (line) => {
    const [command] = line.split(" ");
    async function tabTo(selector) {
      const reached = () => page.evaluate((wanted) => document.activeElement.matches(wanted), selector);
      for (let presses = 0; presses < 60 && !(await reached()); presses++) await page.keyboard.press("Tab");
      expect(
        await page.locator(`${selector}:focus`).evaluate((node) => getComputedStyle(node).outlineStyle),
      ).toBe("solid");
    }
    await tabTo("[name=job]");
    while ((await page.locator(":focus").inputValue()) !== command) await page.keyboard.press("ArrowDown");
    for (const control of ["#example", "#run"]) {
      await tabTo(control);
      await page.keyboard.press("Enter");
    }
    await waitForText("#status[role=status]", "Done.");
    await tabTo("a.primary");
    const [zip] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
    const files = unzipSync(readFileSync(await zip.path()));
    await tabTo(".terminal button");
    await page.keyboard.press("Enter");
    await waitForText(".terminal button", "Copied");
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.split(" ").sort()).toEqual(`coot ${line} --out result`.split(" ").sort());

    expect((await coot(copied.replace("coot ", "").replace(/result$/, command))).status).toBe(0);
    expect(Object.keys(files).sort()).toEqual(readdirSync(command).sort());
    const [ours, theirs] = [
      strFromU8(files["result.json"]),
      readFileSync(join(command, "result.json"), "utf8"),
    ].map((text) => JSON.parse(text));
    const answers = Object.keys(theirs).filter((key) => /(labels|matches)$/i.test(key));
    expect(answers).not.toEqual([]);
    for (const key of [...answers, "inputs", "warnings", "status"])
      expect(ours[key], key).toEqual(theirs[key]);
    await report().locator("[data-explore] input").first().waitFor();
  });

  test("dropped tables are shown as read, and the advice on a fault is a button that mends it", async () => {
    await chooseJob("align");
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["id;a;b\nr1;1,5;2\nr2;NA;4\nr3;5,5;9\n"], "-t.csv"));
      transfer.items.add(new File(["id,u,v,w\ns1,1,3,5\ns2,2,4,9\n"], "-t.csv"));
      return transfer;
    });
    await page.dispatchEvent("#first .drop", "drop", { dataTransfer });
    await waitForText("#first [aria-live] .error", "missing value");
    await run("could not be done");
    await page.locator("#failure[role=alert]").getByText("fill with the column's mean").click();
    expect(await focused()).toBe("first-missing");
    await page.locator("#second-card summary").click();
    await page.locator("#second-card").getByLabel("Swap rows and columns").check();
    await waitForText("#second-card .size", "3 rows by 2 columns");
    await waitForText("#first-card .size", "3 rows by 2 columns");
    expect(await page.locator("#first-card tr").nth(2).locator("*").allTextContents()).toEqual([
      "r2",
      "3.5",
      "4",
    ]);
    await run();
    expect(String(await download(link("sample-matches.csv")))).toMatch(/r1,u.*\s+r2,v.*\s+r3,w/);
    expect(String(await download(report().getByText("Save SVG").first()))).toMatch(/^<svg/);
  });

  test("a file of labels offers its columns, under the table that they are for", async () => {
    await give("first", [csv("known.csv", "id,a,b,c", GROUPS), csv("new.csv", "id,d,e,f", GROUPS)]);
    await run("known.csv needs its labels");
    expect(await focused()).toBe("first-label-column");
    const picker = page.waitForEvent("filechooser");
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await (await picker).setFiles(META);
    await run("choose what to read from meta.csv");
    expect([await focused(), await textOf("#first-card h5")]).toEqual([
      "first-labels-column",
      "Labels of known.csv",
    ]);
    expect(await seriousFaults(page)).toEqual([]);
    await page.locator(":focus").selectOption("stage");
    await waitForText("#first-card .tally", /12 of 12 rows have a label: \w+ \(6\), \w+ \(6\)/);
    await run();
    expect(await commandShown()).toBe(
      "coot adapt known.csv new.csv --source-labels meta.csv:stage --out result",
    );
  });

  test("paired columns and batches reach the job, and its model can be downloaded", async () => {
    const batched = GROUPS.map((line, i) => `${line},${i < 6 ? "Monday" : "Friday"}`);
    await give("first", [csv("known.csv", "id,a,b,c", GROUPS), csv("new.csv", "id,d,e,f,day", batched)]);
    await give("first-labels", META);
    await page.getByLabel("Column to read").selectOption("stage");
    await page.getByText("More options").click();
    await give("feature-pairs", csv("pairs.csv", "a,d", "b,e"));
    await page.getByLabel("Column of batches").selectOption("day");
    await page.getByLabel("Save the model as").fill("plants.model");
    await run();
    const { settings } = JSON.parse(await download(link("result.json")));
    expect(settings).toMatchObject({ featurePairs: "pairs.csv", batchColumn: "day" });
    expect(String(await download(link("plants.model")))).toContain("early");
  });

  test("an .h5ad file lends its labels from a column, and comes back annotated", async () => {
    const path = join(CLI_FILES, "../formats/subclusters.h5ad");
    for (const slot of ["first", "second"]) await give(slot, path);
    await page.locator("#first-label-column").selectOption("leiden");
    await run();
    expect((await download(link("subclusters-annotated.h5ad"))).toString("latin1", 1, 4)).toBe("HDF");
  });

  test.each([
    ["sheets", "book.xlsx"],
    ["layers", "hdf5/cells.h5ad"],
    ["modalities", "../../../cli/test/fixtures/formats/two-modalities.h5mu"],
  ])("a file's %s are offered, and read as the command reads them", async (_, name) => {
    const path = join(IO_FILES, name);
    await chooseJob("cocluster");
    await give("first", path);
    const parts = page.getByLabel("Sheet, layer or modality");
    await parts.waitFor();
    const offers = await parts.locator("option").evaluateAll((options) => options.map(({ value }) => value));
    const part = offers.find((offer) => /^layers\/|^mod\/.*X$/.test(offer)) ?? offers[1];
    await parts.selectOption(part);
    const [, rows, columns] = /: (\d+) x (\d+)/.exec(
      (await coot(`cocluster "${path}:${part}" --rows 1 --columns 1`)).stderr,
    );
    await waitForText("#first-card .size", `Read as ${rows} rows by ${columns} columns`);
    expect(await textOf("#first .note")).toContain(part);
  });

  test("Parquet, Arrow, compressed HDF5, and 10x and Zarr folders are read as the command reads them", async () => {
    await chooseJob("cocluster");
    const [tenx, zarr] = [join(CLI_FILES, "tenx-folder"), join(folder, "cells.zarr")];
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(IO_FILES, "zarr/cells-2.zip"))))) {
      mkdirSync(dirname(join(zarr, name)), { recursive: true });
      if (!name.endsWith("/")) writeFileSync(join(zarr, name), bytes);
    }
    const paths = [
      join(CLI_FILES, "cells-lzf.h5ad"),
      join(IO_FILES, "columnar/zstd.parquet"),
      join(IO_FILES, "columnar/lz4.arrow"),
    ];
    for (const [picker, chosen, path] of [
      ...paths.map((path) => ["picker", path, path]),
      ["picker", readdirSync(tenx).map((name) => join(tenx, name)), tenx],
      ["folder", zarr, zarr],
      ["folder", tenx, tenx],
    ]) {
      await page.locator(`#first-${picker}`).setInputFiles(chosen);
      const [, rows, columns] = /: (\d+) x (\d+)/.exec(
        (await coot(`cocluster "${path}" --rows 1 --columns 1`)).stderr,
      );
      await waitForText("#first-card .size", `Read as ${rows} rows by ${columns} columns`);
    }
    expect(await textOf("#first .name")).toBe("tenx-folder");
  });

  test("a list of ratings is asked about before it runs, and the answer stays with its file", async () => {
    // As in MovieLens's u.data: a viewer, a film, a rating and a time, with no header.
    const ratings = range(600, (k) => (k * 37) % 600).map((k) =>
      [
        1 + (k % 30),
        101 + Math.floor(k / 30),
        1 + 4 * ((k + Math.floor(k / 30)) % 2),
        881250949 + 7 * k,
      ].join("\t"),
    );
    await chooseJob("cocluster");
    await give("first", csv("u.data", ratings));
    await run("First say whether u.data is a list");
    await page.keyboard.press("Enter");
    await waitForText("#first-card .size", "30 rows by 20 columns");
    await run();
    expect(await commandShown()).toBe("coot cocluster u.data --long --out result");
    await give("first", "ratings.csv");
    await waitForText("#first-card .size", "50 rows by 18 columns");
    expect(await page.locator("#first-long").inputValue()).toBe("");
  });

  test("changing the job keeps files and results, and a result says when it is out of date", async () => {
    await chooseJob("align");
    await give("first", ["greenhouse.csv", "field.csv"]);
    await run();
    await chooseJob("cocluster");
    expect([await textOf("#first .name"), await textOf("#unused")]).toEqual([
      "greenhouse.csv",
      expect.stringContaining("field.csv"),
    ]);
    await press("Use the example");
    await page.locator("#kept").getByText("Match two tables").click();
    expect(await page.locator(".drop .name").allTextContents()).toEqual(["greenhouse.csv", "field.csv"]);
    expect(await report().locator("h1").textContent()).toBe("greenhouse.csv aligned with field.csv");

    const isStale = () => page.getByText("Out of date.", { exact: true }).isVisible();
    expect(await isStale()).toBe(false);
    await page.getByLabel("Units").selectOption("standard");
    expect(await isStale()).toBe(true);
    await page.getByLabel("Units").selectOption("");
    expect(await isStale()).toBe(false);
    await give("second", csv("field.csv", "id,a,b,c", GROUPS));
    await press("Run again");
    await soon(isStale).toBe(false);
  });

  test("names from files stay text, in the page and in the report", async () => {
    const name = "<b>bold</b>";
    const table = [
      `id,${name},y,kind`,
      ...[1, 2, 3, 11, 12, 13].map((x) => `${name}${x},${x},${x % 3},${name}${x > 9}`),
    ];
    // The user's table replaces the whole example, whose labels would not fit it.
    await press("Use the example");
    await give("first", [csv("<b>.csv", table), csv("other.csv", table)]);
    await page.getByLabel("A column of <b>.csv").selectOption("kind");
    await waitForText("#first-card th", name);
    await run();
    await report().getByLabel("Find a row").fill("bold</b>13");
    expect(await report().locator(".picked").textContent()).toContain(`${name}true`);
    expect([await page.locator("b").count(), await report().locator("b").count()]).toEqual([0, 0]);
  });

  test("a long run shows progress, stays cancelled after a double click, and can send nothing even to its own host", async () => {
    await page.context().setOffline(false);
    await chooseJob("align");
    await press("Use the example");
    await page.getByText("More options").click();
    await page.getByLabel("Restarts").fill("10000000");
    await page.locator("#run").dblclick();
    await waitForText("#stage", /^run \d+, iteration/);
    await page.locator("#cancel").dblclick();
    await waitForText("#status", "Cancelled.");
    await soon(() => page.workers()).toEqual([]);
    expect([await textOf("#status"), await focused()]).toEqual(["Cancelled.", "status"]);

    // Keep the next worker alive after its answer, to try a request from inside it.
    await page.evaluate(() => {
      Worker.prototype.terminate = () => {};
    });
    await page.getByLabel("Restarts").fill("");
    await run();
    const send = (url) =>
      fetch(url, { method: "POST" }).then(
        () => "sent",
        () => "refused",
      );
    expect(await page.evaluate(send, host.url)).toBe("refused");
    expect(await page.workers()[0].evaluate(send, host.url)).toBe("refused");
    faults = faults.filter((fault) => !fault.includes("Content Security Policy"));
  });

  test("on a phone, in light and dark, it fits the screen and passes the accessibility check", async () => {
    await page.setViewportSize({ width: 360, height: 640 });
    await chooseJob("integrate");
    await press("Use the example");
    await run();
    await give(
      "second",
      csv("a_table_whose_name_is_longer_than_a_phone_is_wide.csv", "a,b", "1,NA", "2,3", "4,5"),
    );
    await waitForText("#second .error", "missing");
    for (const summary of await page.locator("summary").all()) await summary.click();
    const overflow = (root) => root.scrollWidth - root.clientWidth;
    expect([
      await page.locator("html").evaluate(overflow),
      await report().locator("html").evaluate(overflow),
    ]).toEqual([0, 0]);
    expect((await report().locator("canvas").first().boundingBox()).width).toBeGreaterThan(320);
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      expect(await seriousFaults(page)).toEqual([]);
    }
  });
});
