import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };

/** Runs the command in a Node that claims to be of this version. */
function cootOn(version) {
  const claim = `data:text/javascript,Object.defineProperty(process.versions, "node", { value: "${version}" })`;
  const main = fileURLToPath(new URL("../src/main.ts", import.meta.url));
  return spawnSync(process.execPath, ["--import", "tsx", "--import", claim, main, "--version"], {
    encoding: "utf8",
  });
}

test.each(["18.20.4", "20.18.3"])(
  "Node %s is refused, with the version that the manifest asks for",
  (version) => {
    const { status, stderr } = cootOn(version);
    expect(status).toBe(1);
    expect(stderr).toContain(`needs Node ${manifest.engines.node.slice(2)} or newer, and this is ${version}`);
  },
);

test.each(["20.19.0", "22.0.0"])("Node %s is accepted", (version) => {
  expect(cootOn(version)).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});
