import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/workspace.ts";
import released from "./fixtures/released-exports.json" with { type: "json" };

const options = { module: ts.ModuleKind.NodeNext, allowImportingTsExtensions: true, noLib: true, types: [] };
const program = ts.createProgram(
  Object.keys(released).map((file) => join(ROOT, file)),
  options,
);
const checker = program.getTypeChecker();

test.each(Object.entries(released))("%s keeps every value and type that it has released", (file, names) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, file)));
  const exported = checker.getExportsOfModule(module).map(({ name }) => name);
  expect(names.split(" ").filter((name) => !exported.includes(name))).toEqual([]);
});
