import { InputError } from "../error.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import type { Address, Pointer } from "./address.ts";
import { instantiate } from "./instance.ts";
import { JOBS, type Kernels } from "./signatures.generated.ts";
import { type JobArguments, type JobName, runAlone, type Team } from "./team.ts";

const PAGE = 2 ** 16;
const ADDRESSABLE = 2 ** 32 - PAGE;
/** WebAssembly memory never shrinks, so workspaces are kept for the next call only up to this size in all. */
const KEPT_BYTES = 2 ** 28;
/** Waking a thread pays for a job of about this many nanoseconds, and a part has at least a quarter of that. */
const SHARED_FROM = 80_000;
/** A job has up to this many parts for each thread, so that one that starts late or runs slowly holds nothing up. */
const PARTS = 8;

type View = Float64Array | Int32Array | BigInt64Array | Uint8Array;

interface ViewType<T extends View> {
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** An array in a workspace. Any allocation may move the memory: never hold `data` across one. */
export class Region<T extends View> {
  readonly workspace: Workspace;
  readonly address: Address<T>;
  readonly length: number;
  private readonly type: ViewType<T>;
  private view: T | undefined;

  constructor(workspace: Workspace, type: ViewType<T>, length: number) {
    this.workspace = workspace;
    this.type = type;
    this.length = length;
    this.address = workspace.allocate(length * type.BYTES_PER_ELEMENT) as Address<T>;
  }

  /** The part that begins at an index. */
  from(index: number): Pointer<T> {
    return { address: (this.address + index * this.type.BYTES_PER_ELEMENT) as Address<T> };
  }

  get data(): T {
    // A view of memory that has since grown has a length of 0, unless the memory is shared: then it stays valid.
    if (!this.view?.length)
      this.view = new this.type(this.workspace.kernels.memory.buffer, this.address, this.length);
    return this.view;
  }
}

/** A matrix in a workspace. Its entries start out undefined. */
export class Block extends Region<Float64Array> implements DenseMatrix {
  readonly rows: number;
  readonly columns: number;

  constructor(workspace: Workspace, rows: number, columns: number) {
    super(workspace, Float64Array, rows * columns);
    this.rows = rows;
    this.columns = columns;
  }

  rowAddress(row: number): Address<Float64Array> {
    return (this.address + 8 * row * this.columns) as Address<Float64Array>;
  }

  /** A copy that outlives the workspace. Unlike `slice`, the constructor does not clear its memory first. */
  download(): DenseMatrix {
    return { rows: this.rows, columns: this.columns, data: new Float64Array(this.data) };
  }
}

/** The memory of one call. Everything in it is freed at once when the call ends. */
export class Workspace {
  readonly kernels: Kernels;
  readonly team: Team | undefined;
  private top: number;

  constructor(team: Team | undefined) {
    this.team = team;
    this.kernels = instantiate(team?.size ?? 1, (bytes) => this.allocate(bytes));
    this.top = this.kernels.heapStart();
    this.allocate(0);
  }

  get threads(): number {
    return this.team?.size ?? 1;
  }

  /** The bytes in use. */
  get used(): number {
    return this.top;
  }

  /** The bytes that the memory has grown to. */
  get capacity(): number {
    return this.kernels.memory.buffer.byteLength;
  }

  /** Whether threads would share a job of this many nanoseconds. */
  shares(work: number): boolean {
    return this.team !== undefined && work >= SHARED_FROM;
  }

  /**
   * Calls the kernel `name` on parts of the items 0 … count − 1. The kernel's result must not depend on
   * the parts. `work` is a rough estimate of the whole time in nanoseconds.
   */
  split<Name extends JobName>(name: Name, count: number, work: number, given: JobArguments<Name>): void {
    const parts = this.shares(work) ? Math.min(PARTS * this.threads, (4 * work) / SHARED_FROM) : 1;
    this.inBlocks(name, count, Math.ceil(count / parts), work, given);
  }

  /** As `split`, but the parts have `grain` items whatever the threads. */
  inBlocks<Name extends JobName>(
    name: Name,
    count: number,
    grain: number,
    work: number,
    given: JobArguments<Name>,
  ): void {
    const job = { name, count, grain, parameters: JOBS[name](given as never) };
    if (grain < count && this.shares(work)) this.team?.run(this.kernels, job);
    else runAlone(this.kernels, job);
  }

  allocate(bytes: number): number {
    const address = Math.ceil(this.top / 64) * 64;
    // Kernels may read one vector past the end of an array.
    const end = address + bytes + 16;
    const needed = (): string =>
      `this problem needs at least ${(end / 2 ** 30).toFixed(1)} GiB of working memory`;
    if (end > ADDRESSABLE)
      throw new InputError(`${needed()}; the limit is the 4 GiB that WebAssembly can address`);
    const { memory } = this.kernels;
    const missing = end - memory.buffer.byteLength;
    try {
      // Growing is slow and untouched pages are free, so grow by 16 MiB more than is missing.
      if (missing > 0) memory.grow(Math.ceil((missing + Math.min(2 ** 24, ADDRESSABLE - end)) / PAGE));
    } catch (cause) {
      throw new InputError(`${needed()}, which is past this system's limit`, { cause });
    }
    this.top = end;
    return address;
  }

  matrix(rows: number, columns: number): Block {
    return new Block(this, rows, columns);
  }

  /** A row of zeros, or a copy of the given values. */
  vector(values: number | ArrayLike<number>): Block {
    const block = new Block(this, 1, typeof values === "number" ? values : values.length);
    if (typeof values === "number") block.data.fill(0);
    else block.data.set(values);
    return block;
  }

  integers(length: number): Region<Int32Array> {
    return new Region(this, Int32Array, length);
  }

  /** A copy of a matrix from outside the workspace. */
  upload({ rows, columns, data }: DenseMatrix): Block {
    const block = new Block(this, rows, columns);
    block.data.set(data);
    return block;
  }

  /** Runs `task`, then frees what it allocated. */
  scoped<T>(task: () => T): T {
    const top = this.top;
    try {
      return task();
    } finally {
      this.top = top;
    }
  }
}

let team: Team | undefined;
let idle: Workspace[] = [];

export function currentTeam(): Team | undefined {
  return team;
}

/** Later calls share their work with this team, or with none. */
export function setTeam(next: Team | undefined): void {
  team = next;
  idle = [];
}

/** Lends a workspace to `task`. A call made from inside it, say by a callback, gets another. */
export function withWorkspace<T>(task: (workspace: Workspace) => T): T {
  const workspace = idle.pop() ?? new Workspace(team);
  try {
    return workspace.scoped(() => task(workspace));
  } finally {
    // A team's threads hold on to each memory that they have seen, so dropping one of those would free nothing.
    const bytes = idle.reduce((total, other) => total + other.capacity, workspace.capacity);
    if (workspace.team === team && (team || bytes <= KEPT_BYTES)) idle.push(workspace);
  }
}
