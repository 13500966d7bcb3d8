import { bendHull } from "../../src/analysis/hull/path.js";
import { sectionCurves, typicalYieldStrain } from "../../src/analysis/section/capacity.js";
import { fibresOf } from "../../src/analysis/section/fibres.js";
import { bendSection, tensionSide } from "../../src/analysis/section/path.js";
import { divideSection } from "../../src/geometry/divide.js";
import { parseModel } from "../../src/input/parse.js";
import { ENERGY_CONCENTRATION, prepared } from "./hulls.js";
import { duration, figure, inTurns, note, secondsFor, verdict } from "./measure.js";

interface Case {
  size: string;
  /** WebAssembly memory, which Node does not count. */
  wasmBytes: number;
  /** Returns the seconds that an iteration takes. */
  iterate: () => number;
}

const SAGGING = tensionSide("sagging", 0);

/** A whole path's time over its iterations, so that factorisations weigh as they do in a run. */
function secondsForIteration(follow: () => { counts: { iterations: number } }): number {
  let iterations = 0;
  const seconds = secondsFor(() => (iterations = follow().counts.iterations));
  return seconds / iterations;
}

async function hull(bays: number): Promise<Case> {
  const model = await prepared(ENERGY_CONCENTRATION, undefined, bays);
  const iterate = (): number => secondsForIteration(() => bendHull(model, SAGGING));
  return {
    size: `${bays} bays (${model.system.size} unknowns)`,
    wasmBytes: model.system.assembly.ldl.values.buffer.byteLength,
    iterate,
  };
}

/** A square box whose walls have `count` like stiffeners each. */
function section(count: number): Case {
  const side = 600 * (count + 1);
  const corners = [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ];
  const stiffeners = { profile: "T 200x10 + 90x12", first: 600, spacing: 600, count };
  const plates = corners.map((from, i) => ({
    from,
    to: corners[(i + 1) % 4],
    thickness: 14,
    material: "steel",
    stiffeners,
  }));
  const model = parseModel({
    format: 1,
    materials: { steel: { yield: 315 } },
    frameSpacing: 2400,
    section: { plates },
  });
  const divided = divideSection(model);
  const fibres = fibresOf(divided, sectionCurves(divided, model, "csr"), true);
  const iterate = (): number =>
    secondsForIteration(() => bendSection(fibres, typicalYieldStrain(divided), SAGGING, {}));
  return { size: `${divided.elements.length} elements`, wasmBytes: 0, iterate };
}

/** Live memory. Resident memory would credit a small model with the pages that earlier garbage left. */
function bytesInUse(): number {
  for (let i = 0; i < 3; i++) gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function compare(
  make: (size: number) => Case | Promise<Case>,
  usual: number,
  copies: number,
  rounds: number,
): Promise<void> {
  const kept = [await make(usual)];
  const weigh = async (size: number): Promise<number> => {
    const before = bytesInUse();
    for (let i = 0; i < copies; i++) kept.unshift(await make(size));
    return (bytesInUse() - before) / copies + kept[0].wasmBytes;
  };
  const bytes = [await weigh(usual), await weigh(10 * usual)];
  const cases = [kept[copies], kept[0]];
  const seconds = await inTurns(
    rounds,
    cases.map(({ iterate }) => iterate),
  );
  cases.forEach(({ size }, i) =>
    note(`${size}: ${duration(seconds[i])} an iteration, ${figure(bytes[i] / 2 ** 20)} MB`),
  );
  verdict(seconds[1] / seconds[0], "times the time", "at most", 12);
  verdict(bytes[1] / bytes[0], "times the memory", "at most", 12);
}

await compare(section, 60, 50, 301);
await compare(hull, 9, 1, 3);
