import { expect, onTestFinished, test, vi } from "vitest";
import { connect, explain, parseAddress } from "../../../src/runner/queue/connection.ts";
import { freePort, listenSilently, PASSWORD, urlOf } from "./redis.ts";

test("an address gives its parts, and a label without the password", () => {
  expect(parseAddress("rediss://ann:p%40ss@[::1]:7000/2")).toEqual({
    label: "[::1]:7000",
    options: { host: "::1", port: 7000, db: 2, username: "ann", password: "p@ss", tls: {} },
  });
});

test("the password may come from the environment", () => {
  vi.stubEnv("COOT_REDIS_PASSWORD", "hunter2");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(parseAddress("redis://box").options).toMatchObject({ port: 6379, password: "hunter2" });
});

test.each([
  "box:6379",
  "http://:hunter2@box",
  "redis://:hunter2#@box",
  "redis://ann:12/hunter2@box",
  "redis://:hunter2%@box",
])("%s is refused without being quoted", (text) => {
  expect(() => parseAddress(text)).toThrow(/^--queue: expected (?!.*hunter2)/);
});

test("a server's error that quotes the password is cleaned", () => {
  const error = new Error(`ERR unknown command 'auth', with args beginning with: '${PASSWORD}'`);
  expect(explain(error, parseAddress(urlOf(1)))).toMatch(/with: '\*\*\*'$/);
});

test("a closed port is a clear error", async () => {
  const port = await freePort();
  await expect(connect(parseAddress(urlOf(port)))).rejects.toThrow(
    `cannot use Redis at 127.0.0.1:${port}: connect ECONNREFUSED`,
  );
});

test("a silent port is a clear error", async () => {
  const { port, close } = await listenSilently();
  onTestFinished(close);
  await expect(connect(parseAddress(urlOf(port)))).rejects.toThrow(`127.0.0.1:${port}: no answer`);
});
