// When it bundles, esbuild declares every top-level `const` with `var`, and V8 then reloads the value at each use.
// This plugin declares our named constants with `const` again, so that offsets and strides fold into the hot loops.
import { readFileSync, writeFileSync } from "node:fs";

const OUR_MODULE = /^\/\/ (?:\S*\/)?(?:src|bench)\/\S+\.ts\n(?:(?!\/\/ ).*\n)*/gm;
const CONSTANT = /^var (?=[A-Z][A-Z\d_]* = )/gm;

export const withConstants = (bundle) => bundle.replace(OUR_MODULE, (code) => code.replace(CONSTANT, "const "));

export const keepConstants = {
  name: "keep-constants",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const file of Object.keys(metafile?.outputs ?? {})) {
        writeFileSync(file, withConstants(readFileSync(file, "utf8")));
      }
    });
  },
};
