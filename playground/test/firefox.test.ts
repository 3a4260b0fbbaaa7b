// The demonstration and the four jobs in Firefox, which is driven by WebDriver BiDi.
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exampleFolder, json } from "../../packages/cli/test/harness.ts";
import { findBrowser } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { hostSite } from "../scripts/host.ts";

const FIREFOX = findBrowser("COOT_FIREFOX", ["firefox", "firefox-esr"]);
/** The browser is to reach nothing but the page under test. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "toolkit.telemetry.enabled": false,
};

exampleFolder();

describe.skipIf(FIREFOX.skip)("the playground in Firefox", () => {
  let [browser, host, page] = [];
  const faults = [];
  const textOf = (selector) =>
    page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector);
  const soon = (read) => expect.poll(read, { timeout: 120_000, interval: 100 });

  beforeAll(async () => {
    host = await hostSite();
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: FIREFOX.path(),
      extraPrefsFirefox: PREFERENCES,
      timeout: 120_000,
    });
    [page] = await browser.pages();
    page.setDefaultTimeout(120_000);
    page.on("pageerror", ({ message }) => faults.push(message));
    await page.goto(host.url);
  });
  afterAll(async () => {
    await browser?.close();
    host?.close();
    expect([...faults, ...host.strays]).toEqual([]);
  });

  test("a sweep lowers the value", async () => {
    const before = Number(await textOf("#value"));
    await page.click(".console button");
    await soon(async () => Number(await textOf("#value"))).toBeLessThan(before);
  });

  test.each(["adapt", "integrate", "cocluster", "align"])(
    "%s gives the command's result, and a report that runs",
    async (command) => {
      await page.click(`[name=job][value=${command}]`);
      await page.click("#example");
      // The page may fetch nothing, not even its own downloads, so the result is seen as it is offered.
      await page.evaluate(() => {
        window.createUrl ??= URL.createObjectURL;
        URL.createObjectURL = (file) => {
          if (file.name === "result.json") window.record = file;
          return window.createUrl(file);
        };
      });
      await page.click("#run");
      await soon(() => textOf("#status")).toBe("Done.");
      const ours = JSON.parse(await page.evaluate(() => window.record.text()));
      const line = await textOf(`#result-${command} code`);
      const theirs = await json(
        line.replace(/^coot | --out result/g, "").replace(/\S+\.csv/g, "examples/$&"),
      );
      const answers = Object.keys(theirs).filter((key) => /(labels|matches)$/i.test(key));
      expect(answers).not.toEqual([]);
      for (const key of answers) expect(ours[key], key).toEqual(theirs[key]);

      const report = await (await page.$(`#result-${command} iframe`)).contentFrame();
      await report.waitForSelector("[data-explore] input");
      await soon(() =>
        page.$eval(`#result-${command} iframe`, (frame) => frame.offsetHeight),
      ).toBeGreaterThan(1000);
    },
  );

  test("an HDF5 file is read", async () => {
    await (await page.$("#first-picker")).uploadFile(join(ROOT, "packages/io/test/fixtures/hdf5/cells.h5ad"));
    await soon(() => textOf("#first .name")).toBe("cells.h5ad");
    await soon(() => textOf("#first-card .size")).toMatch(/^Read as \d+ rows/);
  });
});
