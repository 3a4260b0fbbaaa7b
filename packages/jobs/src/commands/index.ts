import type { CommonFlags } from "../flags.ts";
import { adaptCommand } from "./adapt.ts";
import { alignCommand } from "./align.ts";
import { barycenterCommand } from "./barycenter.ts";
import { coclusterCommand } from "./cocluster.ts";
import { distancesCommand } from "./distances.ts";
import { electionCommand } from "./election.ts";
import { gwCommand } from "./gw.ts";
import { integrateCommand } from "./integrate.ts";
import { otCommand } from "./ot.ts";
import type { Subcommand } from "./types.ts";

/** In the order of `coot --help`. */
export const COMMANDS: readonly Subcommand<CommonFlags>[] = [
  alignCommand,
  adaptCommand,
  integrateCommand,
  coclusterCommand,
  otCommand,
  gwCommand,
  barycenterCommand,
  distancesCommand,
  electionCommand,
];
