import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { buildSite } from "./site.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
};

export interface StaticHost {
  readonly url: string;
  /** Every request that was not a plain GET of one of the site's files. */
  readonly strays: readonly string[];
  close(): void;
}

/** Builds the site and serves it on loopback as the plainest host would, with no policy of its own. */
export async function hostSite(
  folder: string = "/some/folder/",
  wantedPort: number = 0,
): Promise<StaticHost> {
  const site = mkdtempSync(join(tmpdir(), "coot-site-"));
  await buildSite(site);
  const files = new Map(readdirSync(site).map((name) => [folder + name, readFileSync(join(site, name))]));
  rmSync(site, { recursive: true });

  const strays: string[] = [];
  const server = createServer(({ method, url = "" }, response) => {
    const path = url === folder ? `${folder}index.html` : url;
    if (method === "GET" && files.has(path)) {
      response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(files.get(path));
    } else {
      strays.push(`${method} ${url}`);
      response.writeHead(404).end();
    }
  });
  await once(server.listen(wantedPort, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}${folder}`, strays, close: (): void => void server.close() };
}
