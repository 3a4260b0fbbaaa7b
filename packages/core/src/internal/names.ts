// Matches two lists of names, for the other @coot packages. Not public API.

/** Names in R that `make.names` ends with a dot. */
const RESERVED = /^(if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA)$/;

type Spelling = (name: string) => string;

const asIs: Spelling = (name) => name;
const inLowerCase: Spelling = (name) => name.toLowerCase();
/** R's `make.names`, which `read.csv` and `data.frame` apply: AAC-1 becomes AAC.1, and 7SK becomes X7SK. */
const asInR: Spelling = (name) =>
  `${/^(\p{L}|\.(?!\d))/u.test(name) ? "" : "X"}${name.replace(/[^\p{L}\p{N}._]/gu, ".")}${RESERVED.test(name) ? "." : ""}`;
const asInSeurat: Spelling = (name) => name.replace(/[_|]/g, "-");
/** Spreadsheets and pandas turn 007 into 7, and 7 into 7.0. */
const asNumber: Spelling = (name) => name.replace(/^0*(\d+?)([.,]0+)?$/, "$1");
const asInRInLowerCase: Spelling = (name) => inLowerCase(asInR(name));

/**
 * How the two lists are respelt in each round, the strictest first. R's spelling is applied to one list at a time,
 * since applying it to both would make CD4+ and CD4- one name.
 */
const ROUNDS: readonly (readonly [Spelling, Spelling])[] = [
  [asIs, asIs],
  [asInR, asIs],
  [asIs, asInR],
  [asInSeurat, asIs],
  [asIs, asInSeurat],
  [asNumber, asNumber],
  [inLowerCase, inLowerCase],
  [asInRInLowerCase, inLowerCase],
  [inLowerCase, asInRInLowerCase],
];

/**
 * For each distinct name of `first` that `second` has too, how `second` spells it. Equal names are matched first. Those
 * that are left are matched across R's respelling, leading zeros and letter case, wherever only one match is possible.
 * The result is one to one, and does not depend on the order of either list. An empty name matches nothing.
 */
export function matchNames(first: Iterable<string>, second: Iterable<string>): Map<string, string> {
  const [left, right] = [first, second].map((names) => new Set(names));
  left.delete("");
  const matches = new Map<string, string>();
  for (const [spellLeft, spellRight] of ROUNDS) {
    if (left.size === 0 || right.size === 0) break;
    const partners = bySpelling(right, spellRight);
    for (const [spelling, name] of bySpelling(left, spellLeft)) {
      const partner = partners.get(spelling);
      if (name === null || partner === null || partner === undefined) continue;
      matches.set(name, partner);
      left.delete(name);
      right.delete(partner);
    }
  }
  return matches;
}

/** The name that has each spelling, or null if several have it. */
function bySpelling(names: Iterable<string>, spell: Spelling): Map<string, string | null> {
  const found = new Map<string, string | null>();
  for (const name of names) {
    const spelling = spell(name);
    found.set(spelling, found.has(spelling) ? null : name);
  }
  return found;
}
