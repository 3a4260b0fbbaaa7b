// What a result rests on, in words that a user could check.
import { type Axis, indexInFile, nameOf } from "../axis.ts";
import type { Listing } from "../outcome.ts";

type Pair = readonly [number, number];
type Kind = "labels" | "anchors" | "links";

/** "18 of your 20 labels were predicted rightly", for each kind of knowledge that was held out. */
export function heldOutFacts(
  heldOut: Readonly<Partial<Record<Kind, { readonly right: number; readonly count: number }>>>,
): [string, string][] {
  return (["labels", "anchors", "links"] as const).flatMap((kind): [string, string][] => {
    const tally = heldOut[kind];
    return tally
      ? [[`held-out ${kind}`, `${tally.right} of your ${tally.count} ${kind} were predicted rightly`]]
      : [];
  });
}

/** Pairs of columns, numbered as in the files. */
export function linksInFiles(links: readonly Pair[], x: Axis, y: Axis): Pair[] {
  return links.map(([i, j]) => [indexInFile(x, i), indexInFile(y, j)]);
}

export function linkListing(
  title: string,
  links: readonly Pair[],
  x: Axis,
  y: Axis,
  sides: readonly string[],
): Listing {
  return { title, header: sides, rows: links.map(([i, j]) => [nameOf(x, i), nameOf(y, j)]) };
}
