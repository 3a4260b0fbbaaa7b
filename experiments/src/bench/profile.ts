import { Session } from "node:inspector/promises";

/** Functions with less of the time than this are left out. */
const LEAST_SHARE = 0.03;

/** Runs `task` under V8's sampling profiler, and lists the functions that took most of the time themselves. */
export async function profile(task: () => unknown): Promise<string> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 200 });
  await session.post("Profiler.start");
  task();
  const { nodes } = (await session.post("Profiler.stop")).profile;
  session.disconnect();

  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = callFrame.functionName.split("/").at(-1) || "(anonymous)";
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((a, b) => a + b);
  return [...hits]
    .filter(([, count]) => count >= LEAST_SHARE * total)
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name} ${Math.round((100 * count) / total)} %`)
    .join(", ");
}
