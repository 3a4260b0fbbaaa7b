// The outputs that the docs state, and how they are compared with real ones.

const VALUE = /-?\d+(?:\.\d+)?(?:e-?\d+)?|"[^"]*"|\b(?:true|false|null|Infinity)\b/g;

/** The values in a comment that starts with one, up to a colon that is outside all brackets. */
export function statedValues(comment) {
  if (!/^(about )?([-\d[{"]|true|false|null)/.test(comment)) return undefined;
  let depth = 0;
  const end = [...comment.replace(/"[^"]*"/g, (text) => "_".repeat(text.length))].findIndex((character) => {
    depth += Number("[{".includes(character)) - Number("]}".includes(character));
    return character === ":" && depth === 0;
  });
  return (end < 0 ? comment : comment.slice(0, end)).match(VALUE) ?? undefined;
}

/** The numbers, strings and other plain values in what was printed, in order. */
export function leaves(value) {
  if (typeof value !== "object" || value === null) return [value];
  return (Symbol.iterator in value ? [...value] : Object.values(value)).flatMap(leaves);
}

/** A decimal must be right to its last digit. A whole number may be off by rounding, or after "about" by 0.01. */
export function agrees(stated, value, roughly = false) {
  if (!/^-?\d/.test(stated)) return stated === (typeof value === "string" ? `"${value}"` : String(value));
  const [, decimals = "", exponent = "0"] = /^-?\d+(?:\.(\d+))?(?:e(.*))?$/.exec(stated);
  const exact = decimals === "" && exponent === "0";
  const allowed = exact ? (roughly ? 0.01 : 1e-9) : 0.5 * 10 ** (Number(exponent) - decimals.length);
  return typeof value === "number" && Math.abs(value - Number(stated)) <= allowed * (1 + 1e-9);
}

/** A line of a command's output, without its spacing and its timing. */
export function comparable(line) {
  return line
    .trim()
    .replace(/\s+/g, " ")
    .replace(/\bin [\d.e-]+ s\b/, "in … s");
}
