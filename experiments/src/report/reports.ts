import type { Report, Run } from "../runner/types.ts";
import { analyseCocluster } from "./analyses/cocluster.ts";
import { analyseDigits } from "./analyses/digits.ts";
import { analyseFaces } from "./analyses/faces.ts";
import { analyseHda } from "./analyses/hda.ts";
import { analyseInit } from "./analyses/init.ts";
import { analyseMovieLens } from "./analyses/movielens.ts";
import { analyseTransfer } from "./analyses/search.ts";
import { analyseText } from "./analyses/text.ts";
import { filesOf } from "./files.ts";
import type { Analysis } from "./findings.ts";
import { paragraphs, toTerminal } from "./output/table.ts";
import { writeFiles } from "./write.ts";

export const analyses: Readonly<Record<string, Analysis>> = {
  hda: analyseHda,
  cocluster: analyseCocluster,
  init: analyseInit,
  digits: analyseDigits,
  faces: analyseFaces,
  movielens: analyseMovieLens,
  text: analyseText,
  transfer: analyseTransfer,
};

function reportOf(analyse: Analysis): Report {
  return {
    summary(run: Run): string {
      const { overview = [], beyond = [] } = analyse(run);
      return paragraphs(...[...overview, ...beyond].map(toTerminal));
    },
    write: (run: Run, folder: string): Promise<void> =>
      writeFiles(folder, filesOf(run.experiment, analyse(run))),
  };
}

export const reports: Readonly<Record<string, Report>> = Object.fromEntries(
  Object.entries(analyses).map(([name, analyse]) => [name, reportOf(analyse)]),
);
