import type { JobArguments, JobName } from "../team.ts";
import type { Block, Workspace } from "../workspace.ts";

/** The kernels that write one sum for each block of rows. */
type SumName = { [Name in JobName]: "height" extends keyof JobArguments<Name> ? Name : never }[JobName];

/**
 * A sum of one vector for each row, made in blocks of rows that threads can share. The blocks' sums are added in order,
 * and the blocks depend on the problem alone, so the rounding does not depend on the threads.
 */
export class BlockSums {
  private readonly rows: number;
  private readonly height: number;
  /** A row for each block, unless there is one block and no padding. */
  private readonly sums: Block | undefined;

  /** The kernels write `padding` entries past the end of a sum. */
  constructor(workspace: Workspace, rows: number, columns: number, height: number, padding: number = 0) {
    this.rows = rows;
    this.height = height;
    if (height < rows || padding > 0)
      this.sums = workspace.matrix(Math.ceil(rows / height), columns + padding);
  }

  /** Calls the kernel `name` on each block, which takes about `work` nanoseconds in all. */
  sum<Name extends SumName>(
    out: Block,
    name: Name,
    work: number,
    given: Omit<JobArguments<Name>, "sums" | "height">,
  ): void {
    const { rows, height, sums } = this;
    const { workspace } = out;
    workspace.inBlocks(name, rows, height, work, {
      sums: sums ?? out,
      height,
      ...given,
    } as never);
    if (!sums) return;
    workspace.split("sumRows", out.length, sums.length / 2, {
      out,
      matrix: sums,
      rows: sums.rows,
      columns: sums.columns,
    });
  }
}

/** The height of the blocks of a sparse matrix. A block has enough entries to pay for its own row of sums. */
export function sparseHeight(rows: number, columns: number, entries: number): number {
  const blocks = Math.min(32, Math.floor(entries / Math.max(2 ** 15, 16 * columns)));
  return Math.ceil(rows / Math.max(1, blocks));
}
