// How many cores this process may use. In a container, Node 20 counts all of the host's.
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

/** A file's text, or "" if there is no such file. */
type ReadText = (path: string) => string;

const CGROUPS = "/sys/fs/cgroup";

export function availableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota(readText)));
}

/** The processor time that Linux's control groups allow this process, in cores. Infinity if they set no limit. */
export function cpuQuota(read: ReadText): number {
  // Each line is ID:CONTROLLERS:PATH. Version 2 of control groups has one line, with no controllers.
  const quotas = [...read("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(.*)$/gm)].flatMap(
    ([, controllers, path]) =>
      withParents(path).map((group) => {
        if (controllers === "") return coresOf(...read(`${CGROUPS}${group}/cpu.max`).split(" "));
        if (!controllers.split(",").includes("cpu")) return Infinity;
        const folder = `${CGROUPS}/cpu${group}`;
        return coresOf(read(`${folder}/cpu.cfs_quota_us`), read(`${folder}/cpu.cfs_period_us`));
      }),
  );
  return Math.min(...quotas);
}

/** A group's limit binds the groups in it. A container may also see its own group as the root, whatever its path. */
function withParents(path: string): string[] {
  const steps = path.split("/").filter(Boolean);
  return ["", ...steps.map((_, depth) => `/${steps.slice(0, depth + 1).join("/")}`)];
}

/** A group may run for `quota` microseconds in each `period`. No limit is written as "max" or -1. */
function coresOf(quota?: string, period?: string): number {
  const cores = Number(quota) / Number(period);
  return cores > 0 ? cores : Infinity;
}

function readText(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
