// Feeds seeded mutations of every sample to the readers, and prints what became of them as JSON.
// It is a process of its own, so that a reader that hangs, crashes or prints cannot go unseen.
import assert from "node:assert/strict";
import { createContext, runInContext } from "node:vm";
import { InputError } from "@coot/core";
import { readDenseOrSparse } from "@coot/core/internal/checks";
import { createRandom } from "@coot/core/internal/random";
import { loadReader, readLabels, readTable, readWeights } from "../../src/index.ts";
import { mutate } from "./mutate.ts";
import { SAMPLES } from "./samples.ts";

const rounds = process.argv[2];
/** Far more than any sound reading of these small files takes: it tells a hang, not a speed. */
const HANG_MILLISECONDS = 30_000;

function checkTable(bytes, variable, round) {
  const options = { variable, transpose: round % 3 === 0, labelColumn: round % 5 === 0 ? "2" : undefined };
  const { matrix, rowNames, columnNames, labels } = readTable(bytes, options);
  // An unsound matrix must not pass for a refusal.
  assert.doesNotThrow(() => readDenseOrSparse("matrix", matrix));
  const { rows, columns } = matrix;
  assert.deepEqual(
    [rowNames?.length ?? rows, labels?.length ?? rows, columnNames?.length ?? columns],
    [rows, rows, columns],
  );
}

function checkList(bytes, variable, round) {
  const list = (round % 2 === 0 ? readLabels : readWeights)(bytes, {
    variable,
    length: 2,
    names: ["b", "a"],
  });
  assert.equal((list.labels ?? list.weights).length, 2);
}

const context = createContext();
const samples = {};
for (const [name, original, variables = [undefined], change = mutate] of SAMPLES) {
  const random = createRandom(1);
  const outcomes = { read: 0, refused: 0, faults: [] };
  // A round of a heavy reader takes many times longer than one of ours.
  const share = /hdf5|brotli/.test(name) ? 1 / 40 : /^(columnar|Zarr)/.test(name) ? 1 / 10 : 1;
  for (let round = 0; round < share * Number(rounds); round++) {
    const bytes = round === 0 ? original : change(original, random);
    for (const check of [checkTable, checkList]) {
      await loadReader(bytes);
      context.attempt = () => check(bytes, variables[round % variables.length], round);
      try {
        runInContext("attempt()", context, { timeout: HANG_MILLISECONDS });
        outcomes.read++;
      } catch (error) {
        if (error instanceof InputError) outcomes.refused++;
        else outcomes.faults.push(`round ${round}: ${error.stack}`);
      }
    }
  }
  samples[name] = outcomes;
}
console.log(JSON.stringify({ samples, peakBytes: 1024 * process.resourceUsage().maxRSS }));
