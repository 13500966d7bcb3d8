import { analyseSection } from "../../src/analysis/section/bending.js";
import { modelCapacity } from "../../src/analysis/section/capacity.js";
import { packageFile } from "../../src/base/package-files.js";
import { SENSES } from "../../src/base/sense.js";
import { loadModel } from "../../src/io/model-file.js";
import { duration, figure, note, verdict, warmSeconds } from "./measure.js";
import { plainRule } from "./plain-rule.js";

const model = await loadModel(packageFile("models/energy-concentration.yaml"));
const [plain, whole, peaks, physical] = await warmSeconds(
  () => plainRule(model),
  () => analyseSection(model, { curves: "csr" }),
  () => SENSES.map(modelCapacity(model, "csr")),
  () => analyseSection(model, { curves: "physical" }),
);

const result = analyseSection(model, { curves: "csr" });
const expected = plainRule(model);
for (const sense of SENSES) {
  const { ultimateMoment, moment } = result[sense];
  note(
    `${sense}: ${ultimateMoment?.toFixed(1)} MN·m in ${moment.length - 1} steps; the plain rule ${expected[sense].toFixed(1)}`,
  );
}
note(`the plain rule ${duration(plain)}`);
note(`csr, ultimate moments alone ${duration(peaks)}: ${figure(plain / peaks)} times as fast`);
note(`csr, with curves, properties and order of failure ${duration(whole)}`);
verdict(plain / whole, "times as fast", "at least", 50);
note(`physical, the same, with its curves computed afresh ${duration(physical)}`);
verdict(plain / physical, "times as fast", "at least", 5);
