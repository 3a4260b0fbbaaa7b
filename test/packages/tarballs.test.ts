import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { launchChromium, skipChromium } from "../../scripts/chromium.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { codeBlocks } from "../markdown.ts";
import { compile, expectLibraries, expectThreads } from "./library.ts";
import { attempt, emptyProject, succeed } from "./project.ts";

const PACKAGES = readdirSync(join(ROOT, "packages"));
const project = emptyProject();
const write = (name, text) => writeFileSync(join(project, name), text);

beforeAll(() => {
  execFileSync("pnpm", ["--filter", "./packages/*", "pack", "--pack-destination", project], { cwd: ROOT });
  const tarballs = readdirSync(project).filter((name) => name.endsWith(".tgz"));
  const tools = [`@types/node@${manifest.devDependencies["@types/node"]}`, "esbuild@0.28"];
  succeed(project, "npm", "install", ...tarballs.map((name) => `./${name}`), ...tools);
});
afterAll(() => rmSync(project, { recursive: true }));

test.each(PACKAGES)("@coot/%s holds its build, a README and the licence, and no more", (name) => {
  const files = readdirSync(join(project, "node_modules/@coot", name)).filter(
    (file) => file !== "node_modules",
  );
  expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
});

test.each(PACKAGES)("@coot/%s asks for the Node that the root does", (name) => {
  const { engines } = JSON.parse(
    readFileSync(join(project, "node_modules/@coot", name, "package.json"), "utf8"),
  );
  expect(engines).toEqual(manifest.engines);
});

test("the libraries import with their types, and all throw the one InputError", () => {
  expectLibraries(project, (name) => `@coot/${name}`);
});

test("threads find the code that they need", () => {
  expectThreads(project, "@coot/core", "@coot/core/threads");
});

test("every entry of every package loads, and its declarations compile", () => {
  const entries = PACKAGES.flatMap((name) => {
    const folder = join(project, "node_modules/@coot", name);
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    // A pattern stands for the sources that match it, but for the report's script, which is built into a string.
    const expand = (path, target) =>
      readdirSync(
        join(ROOT, "packages", name, (target.default ?? target).replace("dist", "src").replace("*.js", "")),
        { recursive: true },
      )
        .filter((file) => file.endsWith(".ts") && !file.startsWith("browser"))
        .map((file) => path.replace("*", file.replace(/\.ts$/, "")));
    return Object.entries(exports)
      .flatMap(([path, target]) => (path.endsWith("*") ? expand(path, target) : path))
      .map((path) => `@coot/${name}${path.slice(1)}`);
  });
  expect(entries).toEqual(expect.arrayContaining(["@coot/election", "@coot/geometry", "@coot/report/page"]));
  write("entries.ts", entries.map((entry) => `import "${entry}";\n`).join(""));
  compile(project, "entries.ts");
  succeed(project, "node", "entries.js");
});

test("core's two entries share one copy of the kernels", () => {
  const dist = join(project, "node_modules/@coot/core/dist");
  const magic = Buffer.from("\0asm\x01\0").toString("base64");
  const holders = readdirSync(dist).filter(
    (name) => name.endsWith(".js") && readFileSync(join(dist, name), "utf8").includes(magic),
  );
  expect(holders).toHaveLength(1);
});

test("the docs' programs type-check against the published declarations", () => {
  const published = codeBlocks("ts").filter(({ code }) => !code.includes("@coot/data-scripts"));
  const names = published.map(({ place, code }) => {
    const name = `${place.replace(/\W/g, "-")}.ts`;
    // The root package gives the core as "coot".
    write(name, `${code.replace('from "coot"', 'from "@coot/core"')}\nexport {};\n`);
    return name;
  });
  expect(names).not.toEqual([]);
  compile(project, "--types", "node", "--noEmit", "--skipLibCheck", ...names);
});

test("coot runs, with its exit statuses", () => {
  write("cost.csv", "4,1\n2,6\n");
  expect(JSON.parse(succeed(project, "npx", "--no", "coot", "ot", "cost.csv", "--json"))).toMatchObject({
    value: 1.5,
    matches: [1, 0],
  });
  expect(attempt(project, "npx", "--no", "coot", "ot", "missing.csv").status).toBe(2);
});

/** What a Web Worker in Chromium answers to a message, once its source is bundled with no configuration. */
async function askWorker(source, message) {
  write("worker.js", source);
  succeed(project, "npx", "--no", "--", "esbuild", "worker.js", "--bundle", "--outfile=bundle.js");
  const bundle = readFileSync(join(project, "bundle.js"));
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === "/worker.js" ? ["text/javascript", bundle] : ["text/html", "<!doctype html>"];
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
  });
  const browser = await launchChromium();
  try {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate(
      (problem) =>
        new Promise((resolve, reject) => {
          const worker = new Worker("worker.js");
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
          worker.postMessage(problem);
        }),
      message,
    );
  } finally {
    await browser.close();
    server.close();
  }
}

test.skipIf(skipChromium)("@coot/core solves in a Web Worker in Chromium", async () => {
  const source =
    'import { coot } from "@coot/core"; onmessage = ({ data }) => postMessage(coot(...data).samples.matches());';
  const x = [
    [1, 2],
    [3, 5],
    [8, 13],
  ];
  expect(await askWorker(source, [x, x.toReversed()])).toEqual([2, 1, 0]);
});

test.skipIf(skipChromium)("@coot/io reads HDF5, Parquet and Arrow there", async () => {
  const source = `import { loadReader, readTable } from "@coot/io";
    const rowsOf = async ([content, variable]) => {
      const bytes = Uint8Array.from(content);
      await loadReader(bytes);
      return readTable(bytes, { variable }).matrix.rows;
    };
    onmessage = ({ data }) => Promise.all(data.map(rowsOf)).then(postMessage, (error) => postMessage(String(error)));`;
  const files = [["hdf5/kinds.h5", "lzf"], ["columnar/zstd.parquet"], ["columnar/lz4.arrow"]].map(
    ([path, variable]) => [[...readFileSync(join(ROOT, "packages/io/test/fixtures", path))], variable],
  );
  expect(await askWorker(source, files)).toEqual([100, 300, 300]);
});
