// Compiles assembly/ to WebAssembly and embeds it in a module, so that no bundler or runtime has a file to find.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

// --debug only keeps the names of the functions, for profiles.
const flags = "-O3 --debug --noAssert --runtime stub --enable simd --use abort=".split(" ");
const output = new Map<string, Uint8Array | string>();
const { error, stderr } = await asc.main(["assembly/index.ts", "--outFile", "kernels.wasm", ...flags], {
  writeFile: (name: string, contents: Uint8Array | string): void => void output.set(name, contents),
});
const binary = output.get("kernels.wasm");
if (error || !binary) throw new Error(`the kernels did not compile:\n${stderr.toString()}`);

const base64 = Buffer.from(binary).toString("base64");
writeFileSync("src/kernels/binary.generated.ts", `export const binary: string = "${base64}";\n`);
