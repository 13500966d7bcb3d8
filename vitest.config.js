import { defineConfig } from "vitest/config";

const NAMED_IMPORT = /^import \{([^}]+)\} from ("\.[^"]+");/gm;

// Vitest reads an imported name through a getter at each use, which makes the solver's loops several times as slow. The
// source has no cycles and exports no variables, so each name can be read once. Lines keep their numbers.
const importsAsConstants = {
  name: "imports-as-constants",
  enforce: "post",
  transform(code, file) {
    if (!file.startsWith(`${import.meta.dirname}/src/`)) return null;
    let count = 0;
    const constants = (_, names, source) =>
      `import * as module${++count} from ${source}; const {${names.replaceAll(" as ", ": ")}} = module${count};`;
    return { code: code.replace(NAMED_IMPORT, constants), map: null };
  },
};

// Installing the package needs the registry and a few minutes, so `npm run test:install` does it on its own.
export default defineConfig(({ mode }) => ({
  plugins: [importsAsConstants],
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
