import type { Report, Run } from "../runner/types.ts";
import { filesOf } from "./files.ts";
import { paragraphs, toTerminal } from "./output/table.ts";
import { loadStudy } from "./study.ts";
import { writeFiles } from "./write.ts";

/** What a study's own command prints and writes once its jobs are done. */
export async function reportOf(name: string, registry: string): Promise<Report> {
  const { analyse } = await loadStudy(name, registry);
  return {
    summary(run: Run, part?: "paper" | "beyond"): string {
      const { overview = [], beyond = [] } = analyse(run);
      return paragraphs(
        ...[...(part === "beyond" ? [] : overview), ...(part === "paper" ? [] : beyond)].map(toTerminal),
      );
    },
    write: (run: Run, folder: string): Promise<void> => writeFiles(folder, filesOf(name, analyse(run))),
  };
}
