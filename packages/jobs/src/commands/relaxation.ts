// The flags that let `ot`, `gw` and `align` leave mass where it is.
import { type Command, InvalidArgumentError, Option } from "commander";
import { positive } from "../flags.ts";

/** One penalty for both sides, or one for each. An infinite one is kept as the word "Inf", which JSON can hold. */
type Rho = number | string;

export interface RelaxationFlags {
  readonly rho?: Rho;
  readonly mass?: number;
}

/** `units` names what the penalty is compared with, and `sides` the two things that it applies to. */
export function addRelaxationFlags(command: Command, units: "cost" | "loss", sides: string): void {
  const rho = `let outliers go unmatched, at this penalty in the ${units}'s units; R1,R2 for ${sides}; Inf holds a side`;
  command
    .addOption(new Option("--rho <r>", rho).argParser(parseRho))
    .addOption(
      new Option("--mass <m>", "move only this much mass, in the weights' units (by default they total 1)")
        .argParser(positive)
        .conflicts("rho"),
    );
}

/** The flags as the library's options. */
export function relaxationOf({ rho, mass }: RelaxationFlags): {
  rho?: number | { rows: number; columns: number };
  mass?: number;
} {
  if (rho === undefined || typeof rho === "number") return { rho, mass };
  const [rows, columns = rows] = penaltiesIn(rho);
  return { rho: { rows, columns }, mass };
}

/** How messages name the library's options. */
export const RELAXATION_VOCABULARY: Readonly<Record<string, string>> = { rho: "--rho", mass: "--mass" };

function parseRho(text: string): Rho {
  const penalties = penaltiesIn(text);
  if (penalties.length > 2 || !penalties.every((penalty) => penalty > 0)) {
    throw new InvalidArgumentError(
      "Expected a number above 0, such as 0.5, or one for each side, such as 2,Inf.",
    );
  }
  if (penalties.length === 1 && penalties[0] < Infinity) return penalties[0];
  return penalties.map((penalty) => (penalty < Infinity ? penalty : "Inf")).join(",");
}

function penaltiesIn(text: string): number[] {
  return text.split(",").map((word) => (/^inf(inity)?$/i.test(word.trim()) ? Infinity : Number(word)));
}
