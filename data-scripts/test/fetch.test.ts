import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { fetchFiles } from "../src/fetch.ts";
import { dataFolder } from "../src/folder.ts";
import { dataFingerprint, ensureData, filesOf, loadText, missingFiles } from "../src/index.ts";

const CONTENT = "hello world\n";
const entry = (path = "a.txt") => ({
  file: `set/${path}`,
  repository: "owner/name",
  commit: "abc",
  path,
  // What `git hash-object` gives for the content.
  gitBlob: "3b18e512dba79e4c8300dd08aeb37f8e728b8dad",
});

let folder = "";
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "coot-data-"));
  vi.stubEnv("COOT_DATA_DIR", folder);
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"]) {
    for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, undefined);
  }
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

describe("downloads from a loopback server", () => {
  const ANSWERS = {
    good: (response) => response.end(CONTENT),
    corrupt: (response) => response.end(CONTENT.toUpperCase()),
    truncated: (response) =>
      response.writeHead(200, { "content-length": 12 }).write("hello", () => response.destroy()),
    stalled: (response) => response.writeHead(200).write("hello"),
    silent: () => {},
    dropped: (response) => response.destroy(),
    absent: (response) => response.writeHead(404).end(),
    busy: (response) => response.writeHead(503).end(),
    "in a second": (response) => response.writeHead(429, { "retry-after": "1" }).end(),
    "in an hour": (response) => response.writeHead(429, { "retry-after": "3600" }).end(),
    "at a date": (response) =>
      response
        .writeHead(503, {
          date: "Mon, 01 Jan 2001 00:00:00 GMT",
          "retry-after": "Mon, 01 Jan 2001 00:00:01 GMT",
        })
        .end(),
    "some time": (response) => response.writeHead(429, { "retry-after": "soon" }).end(),
  };

  /** Gives the answers in turn, and then the last again. Returns the paths requested, and any error. */
  async function fetchFrom(answers, entries = [entry()], options = {}) {
    vi.stubEnv("COOT_OFFLINE", "");
    vi.spyOn(process.stderr, "write").mockReturnValue(true);
    const requests = [];
    const server = createServer((request, response) => {
      ANSWERS[answers[requests.push(request.url) - 1] ?? answers.at(-1)](response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${server.address().port}`;
    const error = await fetchFiles(entries, { origin, retryMilliseconds: 1, ...options }).catch(
      (thrown) => thrown,
    );
    server.close().closeAllConnections();
    return { requests, error };
  }

  test("a good file comes from its pinned address, with progress", async () => {
    const onProgress = vi.fn();
    const sha256 = createHash("sha256").update(CONTENT).digest("hex");
    const result = await fetchFrom(["good"], [{ ...entry(), sha256, bytes: 12 }], { onProgress });
    expect(result).toEqual({ requests: ["/owner/name/abc/a.txt"], error: undefined });
    expect(readdirSync(join(folder, "set"))).toEqual(["a.txt"]);
    expect(readFileSync(join(folder, "set/a.txt"), "utf8")).toBe(CONTENT);
    expect(onProgress).toHaveBeenLastCalledWith(12, 12);
  });

  test.each(["corrupt", "truncated", "busy", "dropped"])("a %s answer is tried again", async (answer) => {
    expect((await fetchFrom([answer, "good"])).requests).toHaveLength(2);
    expect(readFileSync(join(folder, "set/a.txt"), "utf8")).toBe(CONTENT);
  });

  test.each([
    ["corrupt", {}, /does not match the manifest's hash/, 3],
    ["truncated", {}, /set\/a\.txt, from http/, 3],
    ["absent", {}, /answered 404/, 1],
    ["good", { sha256: "0" }, /does not match/, 3],
    ["good", { bytes: 5 }, /more than the file holds/, 3],
  ])("a file that stays %s, pinned as %j, leaves nothing behind", async (answer, pins, message, attempts) => {
    const { requests, error } = await fetchFrom([answer], [{ ...entry(), ...pins }]);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect([requests.length, readdirSync(folder)]).toEqual([attempts, []]);
  });

  test.each(["stalled", "silent"])("a %s server is given up on", async (answer) => {
    const { error } = await fetchFrom([answer], [entry()], { stallMilliseconds: 100 });
    expect(error.message).toMatch(/silent for 0\.1 s/);
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each(["in a second", "at a date"])(
    "a server that asks to come back %s is left alone until then",
    async (answer) => {
      const start = performance.now();
      const { requests, error } = await fetchFrom([answer, "good"]);
      expect([requests.length, error]).toEqual([2, undefined]);
      expect(performance.now() - start).toBeGreaterThan(990);
      expect(process.stderr.write).toHaveBeenCalledWith(expect.stringContaining("asks for a wait of 1 s"));
    },
  );

  test("a long wait is reported, and no other file is asked for; an unreadable one is ignored", async () => {
    const { requests, error } = await fetchFrom(["in an hour"], [entry("a.txt"), entry("b.txt")]);
    expect(error.message).toMatch(/try later:\n.*a\.txt.*wait of 3600 s.*\n.*b\.txt/);
    expect(requests).toHaveLength(1);
    expect((await fetchFrom(["some time", "good"])).error).toBeUndefined();
  });

  test("HTTPS_PROXY and HTTP_PROXY are used, except for the hosts in NO_PROXY", async () => {
    const tunnels = [];
    let isOpen = true;
    const proxy = createServer().on("connect", (request, client) => {
      tunnels.push(request.url);
      client.on("error", () => {});
      if (!isOpen) return client.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
      const server = connect(Number(request.url.split(":")[1]), "127.0.0.1").on("error", () => {});
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      client.pipe(server).pipe(client);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => proxy.close());
    const host = `127.0.0.1:${proxy.address().port}`;

    vi.stubEnv("HTTP_PROXY", `http://${host}`);
    expect([(await fetchFrom(["good"])).error, tunnels.length]).toEqual([undefined, 1]);
    vi.stubEnv("NO_PROXY", "127.0.0.1");
    expect([(await fetchFrom(["good"])).error, tunnels.length]).toEqual([undefined, 1]);

    for (const name of ["HTTP_PROXY", "NO_PROXY"]) vi.stubEnv(name, undefined);
    vi.stubEnv("HTTPS_PROXY", `http://ann:hunter2@${host}`);
    isOpen = false;
    const { error } = await fetchFrom(["good"], [entry()], { origin: `https://${host}`, attempts: 1 });
    expect(tunnels.at(-1)).toBe(host);
    expect(error.message).toContain("407");
    expect(error.message).not.toContain("hunter2");
  });

  test("a proxy without a scheme is a clear error, and is not bypassed", async () => {
    vi.stubEnv("HTTP_PROXY", "127.0.0.1:1");
    const { requests, error } = await fetchFrom(["good"]);
    expect([requests, error.message]).toEqual([
      [],
      expect.stringContaining("must have the form http://host:port"),
    ]);
  });

  test("one absent file does not stop the next", async () => {
    const { error } = await fetchFrom(["absent", "good"], [entry("a.txt"), entry("b.txt")]);
    expect(error.message).not.toContain("b.txt");
    expect(existsSync(join(folder, "set/b.txt"))).toBe(true);
  });

  test("a server out of reach is not asked for the other files", async () => {
    const { requests, error } = await fetchFrom(["dropped"], [entry("a.txt"), entry("b.txt")]);
    expect(error.message).toMatch(/out of reach:\n.*a\.txt.*\n.*b\.txt/);
    expect(requests.join()).not.toContain("b.txt");
  });

  test("nothing is requested for a folder that cannot be written to", async () => {
    writeFileSync(join(folder, "file"), "");
    vi.stubEnv("COOT_DATA_DIR", join(folder, "file/data"));
    const { requests, error } = await fetchFrom(["good"]);
    expect([requests, error.message]).toEqual([[], expect.stringContaining("cannot be written to")]);
  });
});

describe("the data folder", () => {
  test("offline, missing files are named with the remedy, and nothing is requested", async () => {
    vi.stubEnv("COOT_OFFLINE", "1");
    const request = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("no network in tests"));
    expect(missingFiles(["cstr", "usps"])).toEqual(["text/cstr.mat", "usps/zip.train.gz"]);
    await expect(ensureData(["cstr", "usps"])).rejects.toThrow(
      /COOT_OFFLINE.*cstr\.mat.*zip\.train\.gz.*data:fetch/s,
    );
    expect(request).not.toHaveBeenCalled();
  });

  test("a file with other bytes is never loaded", async () => {
    mkdirSync(join(folder, "text"));
    writeFileSync(join(folder, "text/cstr.mat"), "1,2");
    await expect(loadText("cstr")).rejects.toThrow(/cstr\.mat does not match the manifest's hash/);
  });

  test("a relative COOT_DATA_DIR starts from the user's folder", () => {
    vi.stubEnv("COOT_DATA_DIR", "sets");
    vi.stubEnv("INIT_CWD", folder);
    expect(dataFolder()).toBe(join(folder, "sets"));
  });

  test("data sets have files, and a fingerprint that ignores their order", () => {
    expect(filesOf(["movielens"])).toEqual(["movielens-100k/u.data", "movielens-100k/u.item"]);
    expect(() => filesOf(["office/decaf6/dslr"])).toThrow(/no data set "office\/decaf6\/dslr"/);
    expect(dataFingerprint(["mnist", "usps"])).toBe(dataFingerprint(["usps", "mnist"]));
    expect(dataFingerprint(["mnist", "usps"])).not.toBe(dataFingerprint(["mnist"]));
  });
});
