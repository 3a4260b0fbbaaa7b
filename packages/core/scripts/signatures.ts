// Writes the TypeScript signatures of the functions that assembly/index.ts exports, so that a wrong call does not compile.
import { readFileSync } from "node:fs";

interface Signature {
  readonly name: string;
  readonly parameters: readonly (readonly [name: string, type: string])[];
  readonly result: string;
}

const SCALARS: Record<string, string> = {
  i32: "number",
  f64: "number",
  usize: "number",
  bool: "0 | 1",
  void: "void",
};
const ARRAYS: Record<string, string> = {
  Doubles: "Float64Array",
  Integers: "Int32Array",
  "View<i64>": "BigInt64Array",
  "View<u8>": "Uint8Array",
};

/** The source of src/kernels/signatures.generated.ts. */
export function writeSignatures(): string {
  const signatures = readExports();
  const jobs = signatures.filter(({ parameters }) => parameters[0]?.[0] === "first");
  return `import type { Address, Pointer } from "./address.ts";

export interface Kernels {
  readonly memory: WebAssembly.Memory;
${signatures.map(method).join("\n")}
}

/** For each kernel that does a part of a job: from its named arguments to the numbers that follow \`first\` and \`last\`. */
export const JOBS = {
${jobs.map(packer).join("\n")}
};
`;
}

function readExports(): Signature[] {
  const lists = readFileSync("assembly/index.ts", "utf8").matchAll(/export \{([^}]*)\} from "(.*)"/g);
  return [...lists].flatMap(([, names, path]) => {
    const source = readFileSync(`assembly/${path}.ts`, "utf8");
    return (names.match(/\w+/g) ?? []).map((name): Signature => {
      const found = new RegExp(`export function ${name}\\(([^)]*)\\): (\\S+)`).exec(source);
      if (!found) throw new Error(`assembly/${path}.ts does not declare the function ${name}`);
      const parameters = [...found[1].matchAll(/(\w+): ([\w<>]+)/g)].map(
        ([, key, type]) => [key, type] as const,
      );
      return { name, parameters, result: found[2] };
    });
  });
}

/** Any type but a number or an array is a class of the kernels, which TypeScript knows only by its name. */
function translate(type: string): string {
  return SCALARS[type] ?? `Address<${ARRAYS[type] ?? `"${type}"`}>`;
}

function method({ name, parameters, result }: Signature): string {
  const list = parameters.map(([key, type]) => `${key}: ${translate(type)}`);
  return `  ${name}(${list.join(", ")}): ${translate(result)};`;
}

function packer({ name, parameters }: Signature): string {
  const given = parameters.slice(2);
  const fields = given.map(
    ([key, type]) => `${key}: ${ARRAYS[type] ? `Pointer<${ARRAYS[type]}>` : translate(type)}`,
  );
  const numbers = given.map(([key, type]) => (ARRAYS[type] ? `given.${key}.address` : `given.${key}`));
  return `  ${name}: (given: { ${fields.join("; ")} }): number[] => [${numbers.join(", ")}],`;
}
