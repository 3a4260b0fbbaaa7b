// All that is taken from files that hyparquet does not promise to keep, which is why its version is pinned. Its public
// readers are asynchronous, and allocate whatever a page claims. `readTable` returns at once, and checks each claim.
export { parquetHeader, readPage } from "hyparquet/src/column.js";
export { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
