import { defaultExclude, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*,data-scripts,experiments,playground}/test/**/*.test.ts", "test/**/*.test.ts"],
    // These install from the registry, and are left to `pnpm test:packages`.
    exclude: [...defaultExclude, "test/packages/**"],
    env: { COOT_OFFLINE: "1" },
    // A guard against hangs only: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
