// Compiles assembly/ to WebAssembly and embeds it in a module, so that no bundler or runtime has a file to find.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { writeSignatures } from "./signatures.ts";

// --debug only keeps the names of the functions, for profiles. With --zeroFilledMemory, a thread that starts does not
// clear the tables that the others are reading.
const FLAGS =
  "-O3 --debug --noAssert --runtime stub --enable simd --use abort= --importMemory --zeroFilledMemory --initialMemory 1";

async function compile(flags: string): Promise<string> {
  const output = new Map<string, Uint8Array | string>();
  const { error, stderr } = await asc.main(
    ["assembly/index.ts", "--outFile", "kernels.wasm", ...flags.split(" ")],
    {
      writeFile: (name: string, contents: Uint8Array | string): void => void output.set(name, contents),
    },
  );
  const binary = output.get("kernels.wasm");
  if (error || !binary) throw new Error(`the kernels did not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString("base64");
}

// A module takes either a shared memory or a plain one, and most web pages may not have a shared one.
const plain = await compile(FLAGS);
const shared = await compile(`${FLAGS} --enable threads --sharedMemory --maximumMemory 65536`);
writeFileSync("src/kernels/signatures.generated.ts", writeSignatures());
writeFileSync(
  "src/kernels/binary.generated.ts",
  `export const plainBinary: string = "${plain}";\nexport const sharedBinary: string = "${shared}";\n`,
);
