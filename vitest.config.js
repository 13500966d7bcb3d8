import { defineConfig } from "vitest/config";

// Installing the package needs the registry and a few minutes, so `npm run test:install` does it on its own.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "install" ? "test/package/*.install.ts" : "test/**/*.test.ts"],
    maxWorkers: "100%",
    // Files share their worker's modules, which are then loaded and compiled once.
    isolate: false,
    // The test files already fill the cores. Tests of threads ask for theirs.
    env: { HOGSAG_THREADS: "1", HOGSAG_PROGRESS_SECONDS: "60" },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
