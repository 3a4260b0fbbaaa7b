// The built site, served from a subfolder, in Chromium.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { coot, exampleFolder } from "../../packages/cli/test/harness.ts";
import { launchChromium, skipChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite, type StaticHost } from "../scripts/host.ts";

const folder = exampleFolder();
let browser: Browser;
let host: StaticHost;
let page: Page;
let faults: string[];

const chooseJob = (command) => page.locator(`[name=job][value=${command}]`).check();
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const textOf = (selector) => page.locator(selector).first().textContent();
const give = (role, files) => page.locator(`#${role} [type=file]`).setInputFiles(files);
const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const waitForText = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

async function run() {
  await press("Run");
  await waitForText("#status", /^(?!Working)./);
  expect(await textOf("#status"), await textOf("#result")).toBe("Done.");
}

async function download(name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

describe.skipIf(skipChromium)("the playground", () => {
  beforeAll(async () => {
    [browser, host] = await Promise.all([launchChromium(), hostSite()]);
    page = await browser.newPage();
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
  beforeEach(async () => {
    faults = [];
    await page.goto(host.url);
  });
  afterEach(() => expect([...faults, ...host.strays]).toEqual([]));

  test.each([
    "adapt greenhouse.csv field.csv --source-labels greenhouse-species.csv --target-labels field-species.csv",
    "integrate cells-rna.csv cells-protein.csv --x-labels cells-types.csv --anchors cells-anchors.csv",
    "cocluster ratings.csv",
    "align greenhouse.csv field.csv",
  ])("an example gives the files, labels and matches of coot %s", async (line) => {
    const [command] = line.split(" ");
    await chooseJob(command);
    await press("Use the example");
    await waitForText("#first caption", "Read as");
    await run();
    expect(await textOf("#result pre")).toBe(`coot ${line} --out result`);
    const files = unzipSync(await download("Download all"));

    expect((await coot(`${line} --out ${command}`)).status).toBe(0);
    expect(Object.keys(files).sort()).toEqual(readdirSync(command).sort());
    const [ours, theirs] = [
      strFromU8(files["result.json"]),
      readFileSync(join(command, "result.json"), "utf8"),
    ].map((text) => JSON.parse(text));
    const answers = Object.keys(theirs).filter((key) => /(labels|matches)$/i.test(key));
    expect(answers).not.toEqual([]);
    for (const key of [...answers, "inputs", "warnings", "status"])
      expect(ours[key], key).toEqual(theirs[key]);
    const title = await page.frameLocator("iframe").locator("h1").textContent();
    expect(readFileSync(join(command, "report.html"), "utf8")).toContain(`<h1>${title}</h1>`);
  });

  test("dropped tables are shown as read, and a fault says which control mends it", async () => {
    await chooseJob("align");
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["id;a;b\nr1;1,5;2\nr2;NA;4\nr3;5,5;9\n"], "-t.csv"));
      transfer.items.add(new File(["id,u,v,w\ns1,1,3,5\ns2,2,4,9\n"], "-t.csv"));
      return transfer;
    });
    await page.dispatchEvent("#first .drop", "drop", { dataTransfer });
    await waitForText("#first .error", "“Missing values”");
    await press("Run");
    await waitForText("#result .error", "missing");

    await page.getByLabel("Missing values").selectOption("mean");
    await page.locator("#second").getByLabel("Swap rows and columns").check();
    await waitForText("#second caption", "3 rows by 2 columns");
    expect(await page.locator("#first tr").nth(2).locator("*").allTextContents()).toEqual(["r2", "3.5", "4"]);
    await run();
    expect(String(await download("sample-matches.csv"))).toMatch(/r1,u.*\s+r2,v.*\s+r3,w/);

    await page.getByLabel("Other flags").fill("--sede 1");
    await waitForText("#status", "from before this change");
    await waitForText("#reading .error", "unknown option '--sede'");
  });

  test("HDF5, Parquet, Arrow, Excel and a 10x folder are read as the command reads them", async () => {
    await chooseJob("cocluster");
    const [cli, io] = ["cli/test/fixtures/files", "io/test/fixtures"].map((path) =>
      join(ROOT, "packages", path),
    );
    const tenx = join(cli, "tenx-folder");
    for (const path of [
      join(cli, "cells-csr-gzip.h5ad"),
      join(cli, "cells-lzf.h5ad"),
      join(io, "columnar/zstd.parquet"),
      join(io, "columnar/lz4.arrow"),
      join(cli, "workbook-absolute-paths.xlsx"),
      tenx,
    ]) {
      await give("first", path === tenx ? readdirSync(tenx).map((name) => join(tenx, name)) : path);
      const [, rows, columns] = /: (\d+) x (\d+)/.exec(
        (await coot(`cocluster "${path}" --rows 1 --columns 1`)).stderr,
      );
      expect(await textOf("#first caption, .error"), path).toBe(`Read as ${rows} rows by ${columns} columns`);
    }
  });

  test("names from files stay text, in the page and in the report", async () => {
    const name = "<b>bold</b>";
    const table = `id,${name},y,kind\n${[1, 2, 3, 11, 12, 13].map((x) => `${name}${x},${x},${x % 3},${name}${x > 9}`).join("\n")}`;
    // The user's table replaces the whole example, whose labels would not fit it.
    await press("Use the example");
    await page.locator("#second table").waitFor();
    await give("first", csv("<b>.csv", table));
    await give("second", csv("other.csv", table));
    await page.locator("#firstLabels").getByLabel("Or their column").fill("kind");
    await waitForText("#first th", name);
    await run();
    const report = page.frameLocator("iframe");
    expect(await report.locator("body").textContent()).toContain(`${name}true`);
    expect([await page.locator("b").count(), await report.locator("b").count()]).toEqual([0, 0]);
  });

  test("a long run shows progress, can be cancelled, and can send nothing even to its own host", async () => {
    await chooseJob("align");
    await press("Use the example");
    await page.locator("#second table").waitFor();
    await page.getByLabel("Other flags").fill("--restarts 10000000");
    await page.locator("#run").dblclick();
    await waitForText("#stage", /^run \d+, iteration/);
    await press("Cancel");
    await waitForText("#status", "Cancelled.");
    await expect.poll(() => page.workers(), { timeout: 60_000 }).toEqual([]);

    // Keep the next worker alive after its answer, to try a request from inside it.
    await page.evaluate(() => {
      Worker.prototype.terminate = () => {};
    });
    await page.getByLabel("Other flags").fill("");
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

  test("it works by keyboard alone, and fits a narrow screen", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    page.once("filechooser", (picker) => picker.setFiles(join(folder, "examples/ratings.csv")));
    const focused = () => page.evaluate(() => document.activeElement.textContent);
    async function tabTo(text) {
      for (let presses = 0; presses < 30 && (await focused()) !== text; presses++)
        await page.keyboard.press("Tab");
      expect(await focused()).toBe(text);
    }
    for (const key of ["Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    await tabTo("Run");
    await page.keyboard.press("Enter");
    await waitForText("#status", "needs a file");
    await page.keyboard.press("Enter");
    await page.locator("#first table").waitFor();
    await tabTo("Run");
    await page.keyboard.press("Enter");
    await waitForText("#status", "Done.");
    await page.keyboard.press("Tab");
    expect(await focused()).toBe("Download all");

    const overflow = (root) => root.scrollWidth - root.clientWidth;
    expect(await page.locator("html").evaluate(overflow)).toBe(0);
    expect(await page.frameLocator("iframe").locator("html").evaluate(overflow)).toBe(0);
  });
});
