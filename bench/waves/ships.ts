// Strip theory on the hulls for which others have results.
import { readFileSync } from "node:fs";
import { GRAVITY, KNOT } from "../../src/base/constants.js";
import { packageFile } from "../../src/base/package-files.js";
import { parseModel } from "../../src/input/parse.js";
import { offsetSection } from "../../src/loads/hydrostatics/form.js";
import { stabilityOf } from "../../src/loads/hydrostatics/stability.js";
import { inStillWater } from "../../src/loads/hydrostatics/still-water.js";
import { vesselOf } from "../../src/loads/hydrostatics/vessel.js";
import { girderLoadsAt } from "../../src/loads/waves/girder-loads.js";
import { StripTheory } from "../../src/loads/waves/strip-theory.js";
import { rollingOf, stripsOf } from "../../src/loads/waves/strips.js";
import type { Model } from "../../src/model/model.js";
import { magnitude } from "../../src/numerics/complex.js";
import { evenlySpaced } from "../../src/numerics/interpolate.js";

export const frequencyOf = (waveLength: number): number => Math.sqrt((2 * Math.PI * GRAVITY) / waveLength);

export const QUANTITIES = ["moment", "horizontal", "torque", "heave", "pitch", "roll"] as const;
type Quantity = (typeof QUANTITIES)[number];

/** Amplitudes at any station, for any speed in m/s, heading and frequency. */
export function responsesOf(model: Model, rollDamping: number, count?: number) {
  const { ship, form, sailing } = vesselOf(model);
  const { draught } = inStillWater(form, sailing);
  const strips = stripsOf(form, sailing, draught, count);
  const stability = stabilityOf(ship, form, sailing, draught);
  const rolling = rollingOf(strips, sailing.density, stability, rollDamping);
  const theory = new StripTheory(strips, sailing.density);
  const at = (speed: number, heading: number, frequency: number, x: number = ship.length / 2) => {
    const [vertical, loads] = [theory.meet({ speed, heading, frequency }).vertical(), girderLoadsAt(strips, x)];
    const lateral = theory.lateral(rolling);
    return {
      shear: magnitude(loads.shear(vertical)),
      moment: magnitude(loads.moment(vertical)),
      horizontal: magnitude(loads.horizontal(lateral)),
      torque: magnitude(loads.torque(lateral)),
      axial: magnitude(loads.axial(theory.axial(vertical))),
      heave: magnitude(vertical.heave),
      pitch: magnitude(vertical.pitch),
      sway: magnitude(lateral.sway),
      roll: magnitude(lateral.roll),
    };
  };
  return { at, stability, rolling };
}

const reference = (name: string): unknown => JSON.parse(readFileSync(packageFile(`models/reference/${name}`), "utf8"));

type Pdstrip = Record<"speeds" | "headings" | "frequencies", number[]> & Record<Quantity, (number | null)[][][]>;

/** For each speed and heading: our peak over PDSTRIP's, and the largest difference over its peak at that speed. */
export function againstPdstrip() {
  const theirs = reference("pdstrip-tanker.result.json") as Pdstrip;
  // Their roll has no damping but that of its waves.
  const { at, stability, rolling } = responsesOf(parseModel(reference("pdstrip-tanker.json")), 0);
  const cases = theirs.speeds.flatMap((knots, s) =>
    theirs.headings.map((heading, h) => {
      const ours = theirs.frequencies.map((frequency) => at(knots * KNOT, heading, frequency));
      const compared = QUANTITIES.flatMap((name) => {
        const pairs = theirs[name][s][h].flatMap((value, i) => (value === null ? [] : [[ours[i][name], value]]));
        const [own, other] = [0, 1].map((side) => Math.max(...pairs.map((pair) => pair[side])));
        const scale = Math.max(...theirs[name][s].flat().map((value) => value ?? 0));
        return other > 0
          ? { name, peak: own / other, worst: Math.max(...pairs.map(([a, b]) => Math.abs(a - b))) / scale }
          : [];
      });
      return { knots, heading, compared };
    }),
  );
  return { cases, stability, rolling };
}

/** Journée's Wigley III in head waves: heave over the amplitude a, and pitch times L/(2π a). */
export function wigley(): (froude: number, waveLengths: number) => { heave: number; pitch: number } {
  const [length, breadth, draught, mass, gyradius] = [3, 0.3, 0.1875, 0.078, 0.75];
  const heights = evenlySpaced(0, draught, 81);
  const half = (u: number, v: number): number => (breadth / 2) * (1 - u * u) * (1 - v * v) * (1 + 0.2 * u * u);
  const sectionAt = (x: number) =>
    offsetSection(
      heights,
      heights.map((z) => half((2 * x) / length - 1, 1 - z / draught)),
    );
  const reach = gyradius * Math.sqrt(3);
  const loading = { name: "", density: 1, weights: [{ mass, from: length / 2 - reach, to: length / 2 + reach }] };
  const form = { aft: 0, fore: length, length, depth: 2 * draught, sectionAt };
  const theory = new StripTheory(stripsOf(form, loading, { aft: draught, fore: draught }), 1);
  return (froude, waveLengths) => {
    const wave = {
      speed: froude * Math.sqrt(GRAVITY * length),
      heading: 180,
      frequency: frequencyOf(waveLengths * length),
    };
    const { heave, pitch } = theory.meet(wave).vertical();
    return { heave: magnitude(heave), pitch: (magnitude(pitch) * length) / (2 * Math.PI) };
  };
}
