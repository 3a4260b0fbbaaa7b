import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/packages/*.test.ts"],
    // Each file mostly waits for one child process, so two cores can take two.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
