import { expect, test } from "vitest";
import { cpuQuota } from "../../src/threads/cores.ts";

const quotaOf = (groups, files) =>
  cpuQuota((path) =>
    path === "/proc/self/cgroup" ? groups : (files[path.replace("/sys/fs/cgroup", "")] ?? ""),
  );

test.each([
  ["a system without control groups", "", {}, Infinity],
  ["version 2 with no limit", "0::/\n", { "/cpu.max": "max 100000\n" }, Infinity],
  ["docker run --cpus 1.5", "0::/\n", { "/cpu.max": "150000 100000\n" }, 1.5],
  [
    "a job whose parent has the lower limit",
    "0::/jobs/7/step\n",
    { "/jobs/7/cpu.max": "200000 100000\n", "/jobs/7/step/cpu.max": "800000 100000\n" },
    2,
  ],
  ["another group's limit", "0::/mine\n", { "/theirs/cpu.max": "100000 100000\n" }, Infinity],
  [
    "version 1 with no limit",
    "1:cpu:/\n0::/\n",
    { "/cpu/cpu.cfs_quota_us": "-1\n", "/cpu/cpu.cfs_period_us": "100000\n" },
    Infinity,
  ],
  [
    "a version 1 container, which sees its group as the root",
    "5:cpuset:/docker/a\n4:cpu,cpuacct:/docker/a\n",
    { "/cpu/cpu.cfs_quota_us": "150000\n", "/cpu/cpu.cfs_period_us": "50000\n" },
    3,
  ],
])("the quota of %s", (_, groups, files, cores) => {
  expect(quotaOf(groups, files)).toBe(cores);
});
