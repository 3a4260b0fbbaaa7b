/** Thrown for any argument that cannot be used. The message names the argument, the position and the cause. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** A short rendering of an offending value, for messages. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
