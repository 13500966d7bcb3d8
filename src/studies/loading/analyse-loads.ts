// Everything that `hogsag loads` tells of a model. Units: MN, m, t, s. x is forward of the aft perpendicular.
import { notesOn, torqueWarnings } from "../../analysis/notes.js";
import { describeProblem, InputError } from "../../base/errors.js";
import { bySense, type BySense } from "../../base/sense.js";
import { layOut } from "../../geometry/layout.js";
import { SIGN } from "../../loads/hydrostatics/conditions.js";
import type { FormSummary } from "../../loads/hydrostatics/hull-form.js";
import { inStillWater, onStaticWave, type StaticWave } from "../../loads/hydrostatics/still-water.js";
import { vesselOf, type Vessel } from "../../loads/hydrostatics/vessel.js";
import type { ShortTerm } from "../../loads/sea/statistics.js";
import { slamming, type Slamming } from "../../loads/slamming/slams.js";
import { waveLoads, type LongTermMoment } from "../../loads/waves/wave-loads.js";
import { rollNotes, type Roll, type WaveResponse } from "../../loads/waves/wave-response.js";
import type { CurveFamily } from "../../materials/curves/curve.js";
import type { Model, Ship } from "../../model/model.js";
import type { LoadingInput } from "../../model/schema/loading.js";
import { interpolate } from "../../numerics/interpolate.js";
import { abrahamsenTorque } from "../../rules/historic/abrahamsen-torque.js";
import { abs1959, type Abs1959 } from "../../rules/historic/abs-1959.js";
import { dnv1958, type Dnv1958 } from "../../rules/historic/dnv-1958.js";
import { nk1974, type Nk1974 } from "../../rules/historic/nk-1974.js";
import {
  minimumInertia,
  minimumModulus,
  ruleHorizontalMoment,
  ruleStillWaterMoments,
  ruleTorque,
  ruleWaveMoments,
  type RuleSet,
} from "../../rules/iacs/hull-girder.js";
import { rulebookOf } from "../../rules/iacs/rulebooks.js";
import { bottomFraming, twinHullWarnings } from "./bottom.js";
import { combinedStress, type CombinedStress } from "./combined-stress.js";
import {
  conditionLoads,
  intactCapacity,
  type AddedWaves,
  type ConditionLoads,
  type IntactCapacity,
} from "./condition-loads.js";
import { longTermAlong, regularWaves, type LoadsAlong, type RegularWaves } from "./direct-loads.js";
import { twistHull, type HullTorsion } from "./torsion.js";

export interface LoadsOptions {
  /** For the capacity that the conditions are set against. Default `physical`. */
  curves?: CurveFamily;
  /** Where the response in regular waves is wanted, m. Default: amidships. */
  station?: number;
}

/** The midship wave moments, and what goes with them. The minimum modulus is for mild steel. */
export interface RuleLoads extends BySense {
  stillWater: BySense;
  minimumModulus: number;
  minimumInertia: number;
}

/** What the wave adds to the still-water loads: amidships, and along the ship with hogging positive. */
export interface StaticWaveLoads extends StaticWave, BySense {
  /** The largest share of the length over which the wave covers the deck. */
  awash: number;
  along: { x: number[] } & Record<keyof BySense, { shear: number[]; moment: number[] }>;
}

export interface LoadsResult {
  name: string;
  form: FormSummary;
  /** By the rules of `ship.type`, which `source` names. UR S11A asks for no least modulus, so S7's stands in. */
  rule: RuleLoads & { source: string };
  csr: RuleLoads & { horizontal: number; torque: number };
  olderRules: {
    dnv1958: Dnv1958;
    abs1959: Abs1959;
    nk1974: Nk1974;
    abrahamsen: { torque: number; waterplaneCoefficient: number };
  };
  /** Present if the model has both a section and loading conditions. */
  capacity?: IntactCapacity;
  conditions: ConditionLoads[];
  staticWave: StaticWaveLoads;
  response: RegularWaves;
  shortTerm: ShortTerm[];
  /** Only strip theory gives `along`, the midship `horizontal` and `torque`, which are all at 1e-8, `roll` and `slamming`. */
  longTerm: LongTermMoment & { horizontal?: number; torque?: number; along?: LoadsAlong };
  roll?: Roll;
  slamming?: Slamming;
  /** Present if the model has a section. The stresses need strip theory too. */
  torsion?: HullTorsion;
  stresses?: CombinedStress;
  assumptions: string[];
  warnings: string[];
}

function ruleLoads(ship: Ship, rules: RuleSet): RuleLoads {
  return {
    ...ruleWaveMoments(ship, rules),
    stillWater: ruleStillWaterMoments(ship, rules),
    minimumModulus: minimumModulus(ship, 1, rules),
    minimumInertia: minimumInertia(ship, rules),
  };
}

function staticWaveLoads({ form, sailing }: Vessel, given: LoadingInput["staticWave"] = {}): StaticWaveLoads {
  const { height = form.length / 20, shape = "trochoid", smith = true } = given;
  const wave = { height, shape, smith };
  const calm = inStillWater(form, sailing);
  const poised = bySense((sense) => onStaticWave(form, sailing, calm.draught, wave, sense === "hogging" ? 0.5 : 0));
  const added = bySense((sense) => {
    const { shear, moment } = poised[sense];
    return {
      shear: shear.map((total, i) => total - calm.shear[i]),
      moment: moment.map((total, i) => total - calm.moment[i]),
    };
  });
  const midship = bySense((sense) => SIGN[sense] * interpolate(calm.x, added[sense].moment, form.length / 2));
  const awash = Math.max(poised.hogging.awash, poised.sagging.awash);
  return { ...wave, ...midship, awash, along: { x: calm.x, ...added } };
}

function checkStation({ form }: Vessel, { full }: WaveResponse, station: number): void {
  if (!(station >= form.aft && station <= form.fore)) {
    throw new InputError(`the station must be on the hull, which runs from ${form.aft} to ${form.fore} m`);
  }
  if (!full && station !== form.length / 2) {
    throw new InputError("only strip theory gives the response at a station other than midships");
  }
}

const SLAMMING_NOTE =
  "Slamming is by Ochi's theory and Abrahamsen's pressure, at the speed above: it grows quickly with speed. Its threshold velocity is model-recalled and unverified, and its scantlings have no allowance for corrosion.";

const VERTICAL_ONLY_NOTE =
  "Only strip theory gives the horizontal moment, the torque, the combined stress and slamming.";

const FORM_NOTES: Record<FormSummary["source"], string> = {
  generated: "The hull form is generated from the main dimensions and block coefficient.",
  offsets: "The hull form runs in straight lines between the model's offsets.",
  areas:
    "The hull form runs in straight lines between the model's sectional areas, from which its breadths are estimated.",
};

const USAGE_NOTE =
  "The midship section's capacity is taken to hold along the whole ship, with no safety factors, and with shear and bending apart. At sea the larger of the rule and direct wave loads is added.";

const AWASH_NOTE =
  "The static wave covers part of the deck, where it adds no buoyancy. Its moments are lower than with more freeboard.";

/** Any tables that the model names must have been read. Throws an `InputError` if a condition cannot float. */
export function analyseLoads(model: Model, options: LoadsOptions = {}): LoadsResult {
  const vessel = vesselOf(model);
  const { ship } = vessel;
  const { curves = "physical", station = ship.length / 2 } = options;
  const waves = waveLoads(vessel, model.sea);
  checkStation(vessel, waves.response, station);
  const rules = rulebookOf(ship);
  const rule = {
    ...ruleLoads(ship, rules.key === "csr" ? "csr" : "unified"),
    ...rules.waveMoments(ship),
    source: rules.waveSource,
  };
  const capacity = model.section && vessel.conditions.length > 0 ? intactCapacity(model, curves) : undefined;
  const notes = capacity ? notesOn(model, curves) : { assumptions: [], warnings: model.warnings.map(describeProblem) };
  const along = longTermAlong(vessel, waves, station);
  const wave: AddedWaves = {
    ...bySense((sense) => Math.max(rule[sense], waves.longTerm.moment)),
    shearAt(x) {
      const { positive, negative } = rules.waveShear(ship, x / ship.length);
      const direct = along ? interpolate(along.x, along.shear, x) : 0;
      return { positive: Math.max(positive, direct), negative: Math.max(negative, direct) };
    },
  };
  const conditions = vessel.conditions.map((condition) => conditionLoads(vessel, condition, wave, capacity));
  const staticWave = staticWaveLoads(vessel, model.loading?.staticWave);
  const { full } = waves.response;
  const midship = (values: number[]): number => interpolate(along!.x, values, ship.length / 2);
  const rolling = full && rollNotes(vessel, model.sea, full.roll);
  const { waterplaneCoefficient = vessel.summary.waterplaneCoefficient } = ship;
  const designTorque = (x: number): number => abrahamsenTorque(ship, waterplaneCoefficient, x / ship.length);
  const layout = model.section && layOut(model);
  const twisted = layout && twistHull(model, layout, vessel, waves, designTorque);
  return {
    name: model.name,
    form: vessel.summary,
    rule,
    csr: { ...ruleLoads(ship, "csr"), horizontal: ruleHorizontalMoment(ship), torque: ruleTorque(ship, 0.5) },
    olderRules: {
      dnv1958: dnv1958(ship, model.loading?.dnv1958),
      abs1959: abs1959(ship),
      nk1974: nk1974(ship),
      abrahamsen: { torque: designTorque(ship.length / 2), waterplaneCoefficient },
    },
    capacity,
    conditions: conditions.map(({ loads }) => loads),
    staticWave,
    response: regularWaves(waves.response, station),
    shortTerm: waves.shortTerm,
    longTerm: {
      ...waves.longTerm,
      ...(along && { horizontal: midship(along.horizontal), torque: midship(along.torque), along }),
    },
    roll: full?.roll,
    slamming: full && slamming(vessel, waves, model.sea?.states ?? [], bottomFraming(model, layout)),
    torsion: twisted?.torsion,
    stresses: full && layout && twisted && combinedStress(model, layout, waves, full, twisted, station),
    assumptions: [
      FORM_NOTES[vessel.summary.source],
      ...waves.assumptions,
      ...(rolling ? [...rolling.assumptions, SLAMMING_NOTE] : [VERTICAL_ONLY_NOTE]),
      ...(twisted?.assumptions ?? []),
      ...(capacity ? [USAGE_NOTE] : []),
      ...notes.assumptions,
      "The still-water guidance values, and the CSR's least still-water moments and torque, are model-recalled and unverified.",
    ],
    warnings: [
      ...notes.warnings,
      ...rules.warnings(ship),
      ...vessel.warnings,
      ...conditions.flatMap(({ warnings }) => warnings),
      ...waves.warnings,
      ...(rolling?.warnings ?? []),
      ...(twisted?.warnings ?? []),
      ...(layout ? twinHullWarnings(model, layout) : []),
      ...(capacity ? torqueWarnings(model) : []),
      ...(staticWave.awash > 0.15 ? [AWASH_NOTE] : []),
    ],
  };
}
