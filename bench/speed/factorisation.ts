import { spawnSync } from "node:child_process";
import { noCholmod, startCholmod } from "./cholmod.js";
import { HOLD, prepared } from "./hulls.js";
import { duration, figure, inTurns, note, secondsFor, verdict } from "./measure.js";

// The cores of a virtual machine differ in pace, so both programs are kept to one, where Linux's taskset can do that.
spawnSync("taskset", ["-p", "1", `${process.pid}`]);

// The unloaded hold's tangent, since CHOLMOD's supernodal method needs a positive definite matrix.
const { ldl, pattern } = (await prepared(HOLD)).system.assembly;
const cholmod = startCholmod(pattern, ldl.values);
const theirs = await cholmod?.factorise();
const [seconds, baseline, solving] = await inTurns(21, [
  () => secondsFor(() => ldl.factorise()),
  async () => (await cholmod?.factorise())?.seconds ?? NaN,
  () => secondsFor(() => ldl.solve(new Float64Array(pattern.size).fill(1))),
]);
cholmod?.close();

const describe = ({ fill, operations }: { fill: number; operations: number }, time: number): string =>
  `${duration(time)}, ${figure(fill / 1e6)} million entries in L, ${figure(operations / 1e9)} GFLOP`;
note(`${pattern.size} unknowns, ${pattern.rows.length} entries in the lower triangle`);
note(`hogsag ${describe(ldl.analysis, seconds)}; a solution takes ${duration(solving)}`);
if (theirs) {
  note(`CHOLMOD with ${theirs.ordering} ${describe(theirs, baseline)}`);
  verdict(seconds / baseline, "times its time", "at most", 1.1);
  verdict(ldl.analysis.fill / theirs.fill, "times its fill", "at most", 1.3);
} else noCholmod();
