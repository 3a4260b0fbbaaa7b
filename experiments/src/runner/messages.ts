/** Hides whatever stands between a scheme and the last "@" of its line, where an address keeps its password. */
export function hidePasswords(text: string): string {
  return text.replace(/(?<!file):\/\/.*@/g, "://***@");
}

/** Erases the progress bar's line, which the bar then draws anew. */
export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

/** Writes a line to standard error, which takes everything but results. */
export function tell(text: string): void {
  clearProgress();
  process.stderr.write(`${hidePasswords(text)}\n`);
}

export function messageOf(error: unknown): string {
  return hidePasswords(error instanceof Error ? error.message : String(error));
}

/** A failure of the surroundings, such as a lost Redis, that its message explains in full. */
export class RunError extends Error {
  override readonly name: string = "RunError";
}
