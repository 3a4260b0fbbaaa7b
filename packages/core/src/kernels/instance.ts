import { plainBinary, sharedBinary } from "./binary.generated.ts";
import type { Kernels } from "./signatures.generated.ts";

const compiled = new Map<string, WebAssembly.Module>();

/** The kernels for a memory that is shared, or that is not. They are compiled on first use. */
export function compile(shared: boolean): WebAssembly.Module {
  const binary = shared ? sharedBinary : plainBinary;
  const module =
    compiled.get(binary) ??
    new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  compiled.set(binary, module);
  return module;
}

/** A copy of the kernels for the first of `threads` threads, with a memory of its own. */
export function instantiate(threads: number, allocate: (bytes: number) => number): Kernels {
  const shared = threads > 1;
  const memory = new WebAssembly.Memory(shared ? { initial: 1, maximum: 65536, shared } : { initial: 1 });
  const imports = { env: { memory }, memory: { allocate }, thread: { thread: 0, threads } };
  return new WebAssembly.Instance(compile(shared), imports).exports as unknown as Kernels;
}
