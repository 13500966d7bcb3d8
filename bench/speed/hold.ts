import { bendHull } from "../../src/analysis/hull/path.js";
import { tensionSide } from "../../src/analysis/section/path.js";
import { withTeam } from "../../src/solver/threads/team.js";
import { noCholmod, startCholmod } from "./cholmod.js";
import { HOLD, prepared } from "./hulls.js";
import { duration, figure, inTurns, note, verdict } from "./measure.js";

/** From reading the file to the end of the falling branch. */
async function sag(threads: number): Promise<{ seconds: number; bits: string }> {
  const start = performance.now();
  const [size, path] = await withTeam(threads, async (team) => {
    const hull = await prepared(HOLD, team);
    // A watcher makes the path go on down its falling branch, as the command's does.
    return [hull.system.size, bendHull(hull, tensionSide("sagging", 0), { watch() {} })] as const;
  });
  const seconds = (performance.now() - start) / 1000;
  const { points, peak, reason, bay, counts } = path;
  if (peak === undefined) throw new Error(reason);
  const moments = points.map((point) => point.moments[bay - 1] / 1e9);
  note(
    `${threads} thread${threads > 1 ? "s" : ""} ${duration(seconds)}: ${size} unknowns, ${points.length - 1} steps, ` +
      `${counts.iterations} iterations, ${counts.factorisations} factorisations; ` +
      `peak ${figure(moments[peak])} MN·m, followed down to ${figure(moments[moments.length - 1])}`,
  );
  return { seconds, bits: JSON.stringify(path) };
}

// Alone in the process so far, for its memory.
const first = await sag(2);
verdict(process.resourceUsage().maxRSS / 1024, "MB for the whole process", "at most", 1000);

const { ldl, pattern } = (await prepared(HOLD)).system.assembly;
const cholmod = startCholmod(pattern, ldl.values);
const factorise = async (): Promise<number> => (await cholmod?.factorise())?.seconds ?? NaN;
const [two, baseline] = await inTurns(3, [
  async () => (await sag(2)).seconds,
  async () => (await inTurns(15, [factorise]))[0],
]);
cholmod?.close();
if (cholmod) {
  note(`two threads ${duration(two)}; CHOLMOD's factorisation ${duration(baseline)}`);
  verdict(two / baseline, "of its factorisations", "at most", 80);
} else noCholmod();

const one = await sag(1);
if (one.bits !== first.bits) throw new Error("One thread and two gave different results");
verdict(one.seconds / two, "times as fast on two threads, with the same bits", "at least", 1.4);
