import { packageFile } from "../../src/base/package-files.js";
import { duration, hogsag, inTurns, node, note } from "./measure.js";

const [empty, loads] = await inTurns(7, [
  () => node("-e", "0").seconds,
  () => hogsag("loads", packageFile("models/tanker-loading.yaml")).seconds,
]);
note(`node -e 0 ${duration(empty)}, hogsag ${duration(loads)}: ${Math.round(loads / empty)} times as long`);
