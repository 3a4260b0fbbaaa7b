import axe from "axe-core";

/** What axe finds serious or critical in a page or a frame, as "rule: element". Frames inside it are checked apart. */
export async function seriousFaults(frame): Promise<string[]> {
  await frame.evaluate(axe.source);
  const { violations } = await frame.evaluate(() => window.axe.run({ iframes: false, preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
