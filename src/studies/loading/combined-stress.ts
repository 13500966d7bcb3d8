// Akita's chain: the wave's stresses along the ship at each point of a section, added with their phases.
import { MM_PER_M, N_PER_MN, NMM_PER_MNM } from "../../base/constants.js";
import { remembered } from "../../base/remembered.js";
import { steelBlocks } from "../../geometry/blocks.js";
import { elementsOf } from "../../geometry/divide.js";
import type { Layout } from "../../geometry/layout.js";
import { areaMoments } from "../../geometry/properties.js";
import { combinations } from "../../loads/sea/combination.js";
import { DESIGN_PROBABILITY } from "../../loads/sea/long-term.js";
import { girderLoadsAt } from "../../loads/waves/girder-loads.js";
import type { WaveLoads } from "../../loads/waves/wave-loads.js";
import type { RegularResponse, StripResponse } from "../../loads/waves/wave-response.js";
import type { Model, Point } from "../../model/model.js";
import type { Complex } from "../../numerics/complex.js";
import type { TwistedHull } from "./torsion.js";

export const STRESS_PARTS = ["axial", "vertical", "horizontal", "warping"] as const;
export type StressPart = (typeof STRESS_PARTS)[number];

export const CORRELATIONS = {
  verticalHorizontal: ["vertical", "horizontal"],
  verticalWarping: ["vertical", "warping"],
  horizontalWarping: ["horizontal", "warping"],
} as const satisfies Record<string, [StressPart, StressPart]>;

/** A part below this share of the total has no correlation worth the name. */
const SLIGHT = 5e-3;

/** Amplitudes at 1e-8, MPa. */
export interface StressPoint extends Record<StressPart | "total", number> {
  /** In the section, m. */
  y: number;
  z: number;
  plate: string;
  /** The ρ for which two parts together give √(a² + b² + 2ρab). Null where one is as good as zero. */
  correlation: Record<keyof typeof CORRELATIONS, number | null>;
}

export interface CombinedStress {
  station: number;
  /** The edges of the plating of every element. */
  points: StressPoint[];
}

export function combinedStress(
  model: Model,
  layout: Layout,
  { seaway, cases }: WaveLoads,
  { strips, roll, at }: StripResponse,
  twisted: TwistedHull,
  station: number,
): CombinedStress {
  const { area, centroid, yy, zz, yz } = areaMoments(steelBlocks(layout, model), ({ E }) => E);
  const loads = girderLoadsAt(strips, station);
  const bimoment = twisted.inWaves((deflection) => deflection.bimoment(MM_PER_M * station));
  // The pressure along the ship acts at the height of the centre of buoyancy, and so bends her about the neutral axis.
  const lever = roll.centreOfBuoyancy - centroid[1] / MM_PER_M;
  const aboutNeutralAxis = ({ vertical, axial }: RegularResponse): Complex => {
    const [moment, force] = [loads.moment(vertical), loads.axial(axial)];
    return [moment[0] + lever * force[0], moment[1] + lever * force[1]];
  };
  const part = (parity: number, valueOf: (response: RegularResponse) => Complex) => ({
    parity,
    values: remembered((heading) => at(heading).map(valueOf)),
  });
  const distributionOf = combinations(seaway, cases, [
    part(1, ({ axial }) => loads.axial(axial)),
    part(1, aboutNeutralAxis),
    part(-1, ({ lateral }) => loads.horizontal(lateral)),
    part(-1, ({ lateral }) => bimoment(lateral)),
  ]);
  const known = new Map<string, number>();
  const levelOf = (factors: number[]): number => {
    // A point's mirror image has the opposite lateral stresses, and so the same distribution.
    const side = Math.sign(factors[2]) || 1;
    const key = factors.map((factor, i) => (i < 2 ? factor : side * factor).toPrecision(7)).join();
    if (!known.has(key)) known.set(key, distributionOf(factors).level(DESIGN_PROBABILITY));
    return known.get(key)!;
  };
  const alone = STRESS_PARTS.map((own) => levelOf(STRESS_PARTS.map((other) => +(other === own))));

  const { section } = twisted;
  const factorsAt = (node: number, E: number): number[] => {
    const [y, z]: Point = [layout.nodes[node][0] - centroid[0], layout.nodes[node][1] - centroid[1]];
    const bending = (E * NMM_PER_MNM) / (yy * zz - yz * yz);
    const warping = ((E / section.E) * section.warping[node]) / section.warpingConstant;
    return [
      (E * N_PER_MN) / area,
      bending * (yy * z - yz * y),
      bending * (zz * y - yz * z),
      Number.isFinite(warping) ? warping : 0,
    ];
  };
  const elements = elementsOf(layout, model).elements.filter((element) => element.area > 0);
  const stiffestLast = elements.toSorted((a, b) => a.panel.steel.E - b.panel.steel.E);
  const owners = new Map(stiffestLast.flatMap((element) => element.nodes.map((node) => [node, element] as const)));
  const points = [...owners]
    .sort(([a], [b]) => a - b)
    .map(([node, { plate, panel }]): StressPoint => {
      const factors = factorsAt(node, panel.steel.E);
      const parts = Object.fromEntries(
        STRESS_PARTS.map((name, i) => [name, Math.abs(factors[i]) * alone[i]]),
      ) as Record<StressPart, number>;
      const total = levelOf(factors);
      const correlationOf = (pair: readonly StressPart[]): number | null => {
        const [a, b] = pair.map((name) => parts[name]);
        if (!(Math.min(a, b) > SLIGHT * total)) return null;
        const both = levelOf(factors.map((factor, i) => (pair.includes(STRESS_PARTS[i]) ? factor : 0)));
        return (both ** 2 - a ** 2 - b ** 2) / (2 * a * b);
      };
      const correlation = Object.fromEntries(
        Object.entries(CORRELATIONS).map(([name, pair]) => [name, correlationOf(pair)]),
      );
      const [y, z] = layout.nodes[node].map((value) => value / MM_PER_M);
      return {
        y,
        z,
        plate: layout.plates[plate].name,
        ...parts,
        total,
        correlation: correlation as StressPoint["correlation"],
      };
    });
  return { station, points };
}
