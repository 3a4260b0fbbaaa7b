import { defaultExclude, defineConfig } from "vitest/config";

// Serves the whole checkout from its root, and one package from that package's folder.
export default defineConfig({
  test: {
    include: ["{packages/*,data-scripts,experiments,playground}/test/**/*.test.ts", "test/**/*.test.ts"],
    // These install from the registry, and are left to `pnpm test:packages`.
    exclude: [...defaultExclude, "test/packages/**"],
    env: { COOT_OFFLINE: "1" },
    // A guard against hangs only: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // A report for finding dead code and untested branches. It has no threshold.
    coverage: {
      include: ["{packages/*,data-scripts,experiments,playground}/src/**/*.ts"],
      exclude: ["**/*.generated.ts"],
      reporter: ["text-summary", "html", "json-summary"],
      reportsDirectory: "out/coverage",
      reportOnFailure: true,
    },
  },
});
