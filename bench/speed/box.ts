import { analyseSection } from "../../src/analysis/section/bending.js";
import { packageFile } from "../../src/base/package-files.js";
import { loadModel } from "../../src/io/model-file.js";
import { calculix } from "./calculix.js";
import { duration, figure, hogsag, inTurns, note, verdict, warmSeconds } from "./measure.js";

// The quickest of the reference boxes in CalculiX.
const file = packageFile("models/reference/box-5.json");
const model = await loadModel(file);
const [seconds] = await warmSeconds(() => analyseSection(model));
note(
  `plane section, both senses ${duration(seconds)}; sagging ${figure(analyseSection(model).sagging.ultimateMoment ?? NaN)} MN·m`,
);
const [shells] = await inTurns(3, [
  () => hogsag("run", file, "--model", "shell", "--sense", "sagging", "--threads", "1").seconds,
]);
note(`shells, sagging, whole process ${duration(shells)}`);

const baseline = calculix(file);
if (baseline) {
  note(`CalculiX, sagging ${duration(baseline.seconds)}; ${figure(baseline.ultimateMoment)} MN·m`);
  verdict(baseline.seconds / seconds, "times as fast as a plane section", "at least", 10_000);
  verdict(baseline.seconds / shells, "times as fast in shells", "at least", 15);
}
