// The report's own script. scripts/build-script.ts bundles it, with D3, into a string that each report carries.
import { exploreBlocks } from "./blocks.ts";
import { exploreDots } from "./dots.ts";
import { exploreFeatures } from "./features.ts";
import { offerSaving } from "./save.ts";

const EXPLORERS: Readonly<Record<string, (root: HTMLElement, data: never) => void>> = {
  dots: exploreDots,
  features: exploreFeatures,
  blocks: exploreBlocks,
};

async function explore(root: HTMLElement): Promise<void> {
  const text = atob(root.querySelector("script")?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, k) => text.charCodeAt(k));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  EXPLORERS[root.dataset.explore ?? ""](root, (await new Response(json).json()) as never);
}

for (const figure of document.querySelectorAll("figure")) offerSaving(figure);
for (const root of document.querySelectorAll<HTMLElement>("[data-explore]")) void explore(root);

// The playground shows the report in a frame that it cannot look into, and makes the frame as tall as it is told.
if (document.body.classList.contains("embedded")) {
  const root = document.documentElement;
  new ResizeObserver(() => parent.postMessage({ height: root.offsetHeight }, "*")).observe(root);
}
