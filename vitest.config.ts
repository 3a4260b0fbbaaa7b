import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // test/packages installs from the registry, and is left to `pnpm test:packages`.
    include: ["{packages/*,data-scripts,experiments,playground}/test/**/*.test.ts", "test/*.test.ts"],
    env: { COOT_OFFLINE: "1" },
    // A guard against hangs only: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
