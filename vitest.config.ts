import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*,data-scripts,experiments,.}/test/**/*.test.ts"],
    // These install from the registry: `pnpm test:packages` runs them.
    exclude: ["test/packages/**", "**/node_modules/**"],
    env: { COOT_OFFLINE: "1" },
    // A guard against hangs only: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
