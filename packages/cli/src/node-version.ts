/** The oldest Node that the dependencies support. The manifests' `engines` say the same. */
const [MAJOR, MINOR] = [20, 19];

/** Ends the process with a clear message on an older Node, before some import fails with an obscure one. */
export function requireNode(): void {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > MAJOR || (major === MAJOR && minor >= MINOR)) return;
  process.stderr.write(
    `error: coot needs Node ${MAJOR}.${MINOR} or newer, and this is ${process.versions.node}; see https://nodejs.org/en/download\n`,
  );
  process.exit(1);
}
