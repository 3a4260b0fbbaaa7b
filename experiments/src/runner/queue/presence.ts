import type { Redis } from "ioredis";
import { type Address, connect, PATIENCE_MILLISECONDS } from "./connection.ts";
import { QUEUE_NAME } from "./protocol.ts";

// Who is connected to a queue. Redis's own CLIENT LIST would need the @dangerous commands, and it mixes all databases.

export type Role = "runs" | "workers";

const HEARTBEAT_MILLISECONDS = 1000;
const SILENCE_SECONDS = 5;
/** The number of databases that Redis has by default. */
const DATABASES = 16;

/** A sorted set of names, each scored by the time of its last heartbeat. */
function keyOf(role: Role): string {
  return `bull:${QUEUE_NAME}:present-${role}`;
}

/** In seconds, on the server's clock: those of the machines may disagree. */
async function serverTime(connection: Redis): Promise<number> {
  const [seconds, microseconds] = await connection.time();
  return Number(seconds) + Number(microseconds) / 1e6;
}

/** Keeps a name present until the returned function is called, or until this process has been silent for five seconds. */
export async function announce(connection: Redis, role: Role, name: string): Promise<() => Promise<void>> {
  const key = keyOf(role);
  let hasLeft = false;
  const beat = async (): Promise<void> => {
    const now = await serverTime(connection);
    if (hasLeft) return;
    await connection.zadd(key, now, name);
    await connection.zremrangebyscore(key, 0, now - SILENCE_SECONDS);
  };
  await beat();
  // A lost connection is reported by the queue's own commands.
  const ifConnected = async (send: () => Promise<unknown>): Promise<void> => {
    if (connection.status === "ready") await send().catch(() => {});
  };
  const timer = setInterval(() => ifConnected(beat), HEARTBEAT_MILLISECONDS).unref();
  return (): Promise<void> => {
    hasLeft = true;
    clearInterval(timer);
    return ifConnected(() => connection.zrem(key, name));
  };
}

export async function present(connection: Redis, role: Role): Promise<string[]> {
  return connection.zrangebyscore(keyOf(role), (await serverTime(connection)) - SILENCE_SECONDS, "+inf");
}

/** The other databases of the same server that have workers, as far as this user may look. */
export async function databasesWithWorkers(address: Address): Promise<number[]> {
  const connection = await connect(address, { commandTimeout: PATIENCE_MILLISECONDS });
  const found: number[] = [];
  try {
    for (let database = 0; database < DATABASES; database++) {
      if (database === address.options.db) continue;
      await connection.select(database);
      if ((await present(connection, "workers")).length > 0) found.push(database);
    }
  } catch {
    // The server has fewer databases, or forbids SELECT.
  } finally {
    connection.disconnect();
  }
  return found;
}
