import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";
import { temporaryFolder, until } from "../harness.ts";

export const PASSWORD = "hunter2@:/secret";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

export function urlOf(port, password = PASSWORD) {
  return `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;
}

/** A loopback server that accepts connections and never answers. */
export async function listenSilently() {
  const server = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) };
}

export async function freePort() {
  const { port, close } = await listenSilently();
  await close();
  return port;
}

/** A Redis on a loopback port, with a password and no persistence, that ends with the test. */
export async function startRedis(wantedPort) {
  const port = wantedPort ?? (await freePort());
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--requirepass", PASSWORD];
  const server = spawn("redis-server", flags, { cwd: temporaryFolder() });
  const closed = once(server, "close");
  const stop = async () => {
    server.kill("SIGKILL");
    await closed;
  };
  onTestFinished(stop);
  let log = "";
  server.stdout.on("data", (text) => {
    log += text;
  });
  await until(() => log.includes("Ready to accept connections"));
  return { port, url: urlOf(port), stop };
}
