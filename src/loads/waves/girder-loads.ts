// The forces in a section of the hull, from the loads on the strips aft of it. Units: MN and m.
import { KN_PER_MN } from "../../base/constants.js";
import { weightedSum, type Complex, type Phasors } from "../../numerics/complex.js";
import { interpolate } from "../../numerics/interpolate.js";
import type { LateralResponse, VerticalResponse } from "./strip-theory.js";
import { spacingOf, type Strip } from "./strips.js";

/** Moments are positive where they stretch the deck, or the port side. */
export interface GirderLoads {
  shear(response: VerticalResponse): Complex;
  moment(response: VerticalResponse): Complex;
  horizontal(response: LateralResponse): Complex;
  /** About a lengthwise axis on the centreline, this high above the base. */
  torque(response: LateralResponse, height?: number): Complex;
  axial(tensions: Phasors): Complex;
}

export function girderLoadsAt(strips: Strip[], x: number): GirderLoads {
  const spacing = spacingOf(strips);
  const lengths = Float64Array.from(strips, (strip) => Math.min(spacing, Math.max(0, x - strip.x + spacing / 2)));
  const forces = lengths.map((length) => -length / KN_PER_MN);
  const moments = forces.map((force, i) => force * (x - strips[i].x + (spacing - lengths[i]) / 2));
  const nearness = Float64Array.from(strips, (strip) =>
    interpolate([0, spacing], [1 / KN_PER_MN, 0], Math.abs(x - strip.x)),
  );
  return {
    shear: ({ load }) => weightedSum(forces, load),
    moment: ({ load }) => weightedSum(moments, load),
    horizontal: ({ load }) => weightedSum(moments, load),
    torque({ load, torque }, height = 0) {
      const [about, force] = [weightedSum(forces, torque), weightedSum(forces, load)];
      return [about[0] + height * force[0], about[1] + height * force[1]];
    },
    axial: (tensions) => weightedSum(nearness, tensions),
  };
}
