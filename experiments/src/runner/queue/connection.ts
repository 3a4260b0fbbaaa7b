import { InputError } from "@coot/core";
import { Redis, type RedisOptions } from "ioredis";
import { messageOf, RunError } from "../messages.ts";

/** How long Redis may take to answer. */
export const PATIENCE_MILLISECONDS = 5000;

export interface Address {
  /** `host:port`: the only form in which messages name the server. */
  readonly label: string;
  readonly options: RedisOptions;
}

/** Reads `redis[s]://[user:password@]host[:port][/database]`. The password may instead be in COOT_REDIS_PASSWORD. */
export function parseAddress(text: string): Address {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^rediss?:$/.test(protocol) && hostname !== "" && /^(\/\d*)?$/.test(pathname + search + hash)) {
      const options = {
        host: hostname.replace(/^\[|\]$/g, ""),
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || process.env.COOT_REDIS_PASSWORD,
        tls: protocol === "rediss:" ? {} : undefined,
      };
      return { label: `${hostname}:${options.port}`, options };
    }
  } catch {
    // The parser's own error quotes the text, which may hold a password.
  }
  throw new InputError(
    "--queue: expected redis://host:port or redis://user:password@host:port/database, with the password percent-encoded",
  );
}

/** Connects within seconds or throws. A connection that is lost later is tried again each second. */
export async function connect(address: Address, options: RedisOptions = {}): Promise<Redis> {
  const client = new Redis({
    ...address.options,
    ...options,
    // The ready check sends INFO, one of the @dangerous commands that a user may lack. PING stands in for it below.
    enableReadyCheck: false,
    maxRetriesPerRequest: null,
    retryStrategy: (): number => 1000,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      client.once("ready", () => client.ping().then(resolve, reject)).on("error", reject);
      timer = setTimeout(() => reject(new Error("no answer")), PATIENCE_MILLISECONDS);
    });
    return client;
  } catch (error) {
    client.disconnect();
    throw unusable(address, error);
  } finally {
    clearTimeout(timer);
  }
}

export function unusable(address: Address, error: unknown): RunError {
  return new RunError(`cannot use Redis at ${address.label}: ${explain(error, address)}`);
}

/** An error's message, less the password: a server that does not know a command quotes its arguments. */
export function explain(error: unknown, { options: { password } }: Address): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  const message = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  return password ? message.replaceAll(password, "***") : message;
}
