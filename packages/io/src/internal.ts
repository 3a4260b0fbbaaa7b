// What the command and the playground need, and users are not promised.

export { type Additions, annotateAnnData, mayHoldAnnData } from "./anndata/annotate.ts";
export { tenxFiles, tenxSample } from "./arrays/tenx.ts";
export { type Contents, listContents } from "./contents.ts";
export type { Offer } from "./parts.ts";
