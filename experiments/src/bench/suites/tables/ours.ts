import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { isSparse, sum } from "@coot/core/internal/matrix";
import { readTable } from "@coot/io";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  // In blocks, as the command reads a large file.
  csv(_problem, _settings, folder) {
    // The last run's table is freed first, as Python's is.
    globalThis.gc?.();
    const descriptor = openSync(join(folder, "table.csv"), "r");
    let block = Buffer.alloc(0);
    const { matrix } = readTable({
      length: fstatSync(descriptor).size,
      read(start, end) {
        if (block.length < end - start) block = Buffer.alloc(end - start);
        return block.subarray(0, readSync(descriptor, block, 0, end - start, start));
      },
    });
    closeSync(descriptor);
    return { value: sum(isSparse(matrix) ? matrix.values : matrix.data), status: "converged" };
  },
};
