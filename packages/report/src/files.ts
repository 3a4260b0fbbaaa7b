import { writeCsv } from "@coot/io";
import type { CsvRows, Outcome } from "./outcome.ts";
import { renderReport } from "./page.ts";
import { type Provenance, recordOf } from "./record.ts";

export const REPORT = "report.html";
export const RECORD = "result.json";
const CHUNK_LENGTH = 2 ** 20;

/** The files of a result, by name. Each is text, in pieces. */
export function filesOf(outcome: Outcome, provenance: Provenance): Map<string, Iterable<string>> {
  const contents = new Map<string, Iterable<string>>();
  for (const [name, rows] of Object.entries(outcome.tables())) contents.set(name, csvChunks(rows));
  contents.set(REPORT, [renderReport(outcome, provenance)]);
  contents.set(RECORD, [`${JSON.stringify(recordOf(outcome, provenance, [...contents.keys()]), null, 2)}\n`]);
  return contents;
}

/** A dense plan can be longer than the longest string. */
function* csvChunks(rows: CsvRows): Iterable<string> {
  let chunk = "";
  for (const row of rows.lines ?? rows) {
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = "";
    }
    chunk += typeof row === "string" ? row : writeCsv([row]);
  }
  yield chunk;
}
