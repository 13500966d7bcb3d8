// The whole hull's twist, warping stress and hatch distortion, in waves and under Abrahamsen's torque. Units: m and MN.
import {
  beamSection,
  deflections,
  type BeamLoad,
  type BeamSection,
  type Deflection,
} from "../../analysis/girder/beam.js";
import { decksBetween, distortion, hatchSides, type Extent } from "../../analysis/girder/hatches.js";
import type { Notes } from "../../analysis/notes.js";
import { KN_PER_MN, MM_PER_M, N_PER_MN, NMM_PER_MNM } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import type { Layout } from "../../geometry/layout.js";
import type { Vessel } from "../../loads/hydrostatics/vessel.js";
import { girderLoadsAt } from "../../loads/waves/girder-loads.js";
import type { LateralResponse } from "../../loads/waves/strip-theory.js";
import { spacingOf, type Strip } from "../../loads/waves/strips.js";
import type { WaveLoads } from "../../loads/waves/wave-loads.js";
import type { Model } from "../../model/model.js";
import { magnitude, weightedSum, type Complex } from "../../numerics/complex.js";
import { evenlySpaced } from "../../numerics/interpolate.js";

/** For an open section whose model gives none: one hatch over these shares of the length, and a deck this thick, mm. */
const ASSUMED = { from: 0.15, to: 0.9, thickness: 12 };
/** Abrahamsen's torque is spread over this many lengths. */
const PIECES = 100;
/** Radians. Open ships twist by a fifth of this. */
const MOST_TWIST = 0.1;

/** Lists run along the ship, but `distortion` has one value for each hatch. */
export interface TorsionResponse {
  /** About the shear centre, MN·m. */
  torque: number[];
  /** Radians, from the stern. */
  twist: number[];
  /** The largest in the section, MPa. */
  warpingStress: number[];
  /** The change in the length of each diagonal, mm. */
  distortion: number[];
}

export interface HullTorsion {
  /** None in a section with a closed deck. */
  hatches: Extent[];
  x: number[];
  /** At 1e-8, from strip theory. */
  direct?: TorsionResponse;
  /** For an open ship. */
  abrahamsen?: TorsionResponse;
}

/** The beam, and how anything that is read from its deflection follows from a regular wave's loads. */
export interface TwistedHull extends Notes {
  torsion: HullTorsion;
  section: BeamSection;
  inWaves(read: (deflection: Deflection) => number): (response: LateralResponse) => Complex;
}

const inMm = ({ from, to }: Extent): Extent => ({ from: MM_PER_M * from, to: MM_PER_M * to });

/** A force of 1 kN/m on each strip in turn, and then a torque of 1 kN·m/m. */
function stripCases(strips: Strip[]): BeamLoad[][] {
  if (strips.length === 0) return [];
  const spacing = spacingOf(strips);
  const extents = strips.map(({ x }) => inMm({ from: x - spacing / 2, to: x + spacing / 2 }));
  return [
    ...extents.map((extent) => [{ ...extent, force: (spacing * N_PER_MN) / KN_PER_MN }]),
    ...extents.map((extent) => [{ ...extent, torque: (spacing * NMM_PER_MNM) / KN_PER_MN }]),
  ];
}

function torsionNotes({ torsion, damage, ship }: Model, open: boolean, thickness: number, section: BeamSection): Notes {
  const assumptions = [
    `In torsion the hull is a beam with this section throughout, whose frames keep its shape.${open ? ` Outside the hatches it is closed by a deck of ${thickness} mm. Warping stresses are nominal: beside a closed end the highest may be 40% more, and a hatch's corner adds to that.` : ""}`,
  ];
  const warnings = [
    open &&
      !torsion &&
      `The section is open, and the model has no \`torsion.hatches\`. One hatch is assumed, from ${ASSUMED.from} L to ${ASSUMED.to} L with no deck strips, so twist and warping stress are only a guide.`,
    damage.length > 0 &&
      "Twist and warping stress are those of the hull without its damage, and may be far too low beside it.",
    Math.abs(section.shearCentre[0]) > 0.02 * MM_PER_M * ship!.breadth &&
      "The shear centre is off the centreline, so vertical loads twist the hull too. That is left out.",
  ];
  return { assumptions, warnings: warnings.filter((warning) => warning !== false) };
}

/** `designTorque` is Abrahamsen's, at a distance from the aft perpendicular. */
export function twistHull(
  model: Model,
  layout: Layout,
  { ship, form }: Vessel,
  waves: WaveLoads,
  designTorque: (x: number) => number,
): TwistedHull {
  const section = beamSection(layout, { ...model, damage: [] });
  const [given, ofHold] = [model.torsion, model.hull?.hatches];
  const sides = hatchSides(section, ofHold?.edge[1] ?? MM_PER_M * ship.depth);
  const open = sides.length > 0;
  if (given && !open) {
    throw new InputError({
      path: ["torsion", "hatches"],
      place: "torsion",
      message: "the section has no opening in its deck: draw it through a hatch",
    });
  }
  const assumed = open ? [{ from: ASSUMED.from * ship.length, to: ASSUMED.to * ship.length }] : [];
  const hatches = given?.hatches ?? assumed;
  const deck = {
    thickness: given?.thickness ?? ofHold?.thickness ?? ASSUMED.thickness,
    endCoaming: (given?.endCoaming ?? ofHold?.endCoaming)?.profile,
  };
  const [aft, fore] = [Math.min(0, form.aft), Math.max(ship.length, form.fore)];
  const hull = inMm({ from: aft, to: fore });
  const beam = { section, ...hull, decked: decksBetween(section, sides, hull, hatches.map(inMm), deck) };

  const { full } = waves.response;
  const cuts = evenlySpaced(0, ship.length, PIECES + 1);
  const design = cuts.slice(1).map((to, i) => ({
    ...inMm({ from: cuts[i], to }),
    torque: NMM_PER_MNM * (designTorque(cuts[i]) - designTorque(to)),
  }));
  const [underDesign, ...underStrips] = deflections(beam, [design, ...stripCases(full?.strips ?? [])]);
  const inWaves: TwistedHull["inWaves"] = (read) => {
    const weights = Float64Array.from(underStrips, read);
    const [byForce, byTorque] = [weights.subarray(0, weights.length / 2), weights.subarray(weights.length / 2)];
    return ({ load, torque }) => {
      const [first, second] = [weightedSum(byForce, load), weightedSum(byTorque, torque)];
      return [first[0] + second[0], first[1] + second[1]];
    };
  };

  const outermost = [Math.min(...hatches.map(({ from }) => from)), Math.max(...hatches.map(({ to }) => to))];
  const x = [...evenlySpaced(0, ship.length, 21), ...(open ? outermost : [])]
    .sort((a, b) => a - b)
    .filter((at, i, all) => i === 0 || at - all[i - 1] > 1e-6);
  const stressOfBimoment = Math.max(...section.warping.map(Math.abs)) / section.warpingConstant || 0;
  const responseBy = (
    size: (read: (deflection: Deflection) => number) => number,
    torque: number[],
  ): TorsionResponse => ({
    torque,
    twist: x.map((at) => size((own) => own.twist(MM_PER_M * at))),
    warpingStress: x.map((at) => size((own) => stressOfBimoment * own.bimoment(MM_PER_M * at))),
    distortion: hatches.map((hatch) =>
      Math.max(...sides.map((pair) => size((own) => distortion(section, pair, inMm(hatch), own)))),
    ),
  });
  const atDesign = (valueOf: (response: LateralResponse) => Complex): number =>
    waves.designValue((heading) => full!.at(heading).map(({ lateral }) => magnitude(valueOf(lateral))));
  const aboutShearCentre = (at: number): number => {
    const loads = girderLoadsAt(full!.strips, at);
    return atDesign((response) => loads.torque(response, section.shearCentre[1] / MM_PER_M));
  };
  const torsion = {
    hatches,
    x,
    direct: full && responseBy((read) => atDesign(inWaves(read)), x.map(aboutShearCentre)),
    abrahamsen: open ? responseBy((read) => Math.abs(read(underDesign)), x.map(designTorque)) : undefined,
  };
  const notes = torsionNotes(model, open, deck.thickness, section);
  if ([torsion.direct, torsion.abrahamsen].some((own) => own?.twist.some((twist) => twist > MOST_TWIST))) {
    notes.warnings.push(
      `The beam twists by over ${MOST_TWIST} rad, which no ship does, so its twist, distortion and stresses mean nothing. The section has a cut that nothing closes, or too little deck.`,
    );
  }
  return { torsion, section, inWaves, ...notes };
}
