// The best-estimate curves: local buckling of a cell, and for a stiffened panel the beam-column that is made of it.
import {
  areaAverage,
  plateOf,
  platingShare,
  squashStress,
  turnedPlating,
  type Panel,
  type PlatePanel,
} from "../../panel.js";
import { shearStrength } from "../../shear-strength.js";
import { stressAt, withPeak, type Curve, type PanelCurves } from "../curve.js";
import { followable } from "../followable.js";
import { checkPlatingPressure, flattened, heldStressCollapse, pressureCollapse } from "../plating.js";
import { COEFFICIENTS, type Coefficients } from "../../coefficients.js";
import { gatheredStrains, halfWaveOf, outstandLaw, platingLaw } from "./cell.js";
import { columnPath, LAST_STRAIN } from "./column.js";
import { rangeWarnings } from "./range.js";
import { tensionCurve } from "./tension.js";

/** A peak this close to the squash load is called yield. */
const SQUASHED = 0.98;

/** The flat bay that stands for curved plating. */
function uncurved(
  panel: PlatePanel,
  radius: number,
  { cylinderStrength, shallowLoss, shallowArc }: Coefficients,
): PlatePanel {
  const flat = flattened(panel, cylinderStrength);
  const depth = panel.width ** 2 / (radius * panel.thickness * shallowArc);
  const scale = 1 + (4 * shallowLoss * depth) / (1 + depth) ** 2;
  return { ...flat, width: scale * flat.width, span: scale * flat.span };
}

function bayOf(panel: Panel, coefficients: Coefficients): PlatePanel {
  if (panel.kind === "plate")
    return panel.freeEdge || !panel.radius ? panel : uncurved(panel, panel.radius, coefficients);
  return plateOf(panel, panel.bayWidth);
}

/** Held loads and residual stress deflect the plating before it is shortened, so its strain is counted from zero stress. */
function platingPath(bay: PlatePanel, coefficients: Coefficients): Curve & { mode: string } {
  const [law, halfWave] = bay.freeEdge
    ? [outstandLaw(bay, coefficients), bay.span]
    : [platingLaw(bay, coefficients), halfWaveOf(bay)];
  const strain = gatheredStrains(law, Math.min(1, (coefficients.foldLength * halfWave) / bay.span), coefficients);
  const first = law.findIndex((stress, point) => point > 0 && stress > 0);
  if (first < 0) throw pressureCollapse("plating");
  const origin = strain[first] - (law[first] * (strain[first] - strain[first - 1])) / (law[first] - law[first - 1]);
  return {
    strain: [0, ...strain.slice(first).map((value) => value - origin)],
    stress: [0, ...law.slice(first)],
    mode: "plate buckling",
  };
}

/**
 * The cell knows how held stresses yield its steel and deepen its buckles, but not the modes in which they alone would
 * collapse it. So the strength is taken to nothing as they near those, by a steep interaction that is assumed.
 */
function nearHeldCollapse(panel: Panel, coefficients: Coefficients): number {
  const { transverseStress = 0, shearStress = 0, steel } = panel;
  const left = (
    key: "transverseStress" | "shearStress",
    stress: number,
    strength: number,
    yielding: number,
  ): number => {
    if (stress >= strength) throw heldStressCollapse(key);
    const power = coefficients.heldStressPower;
    return Math.sqrt((1 - (stress / strength) ** power) / (1 - (stress / yielding) ** power));
  };
  const across = (): number => physicalCurves(turnedPlating(panel), coefficients).ultimateStress;
  const plating =
    (transverseStress > 0 ? left("transverseStress", transverseStress, across(), steel.yield) : 1) *
    (shearStress === 0
      ? 1
      : left("shearStress", Math.abs(shearStress), shearStrength(panel), steel.yield / Math.sqrt(3)));
  return 1 - platingShare(panel) * (1 - plating);
}

/** Ends the curve at one strain for every panel, wherever its last step happened to fall. */
function endedAt(curve: Curve, end: number): Curve {
  const kept = curve.strain.filter((strain) => strain < 0.999 * end);
  if (kept.length === curve.strain.length) return curve;
  return { strain: [...kept, end], stress: [...curve.stress.slice(0, kept.length), stressAt(curve, end)] };
}

export function physicalTension(panel: Panel): Curve {
  return tensionCurve(panel, bayOf(panel, COEFFICIENTS), COEFFICIENTS);
}

export function physicalCurves(panel: Panel, coefficients: Coefficients = COEFFICIENTS): PanelCurves {
  const bay = bayOf(panel, coefficients);
  if (!bay.freeEdge) checkPlatingPressure(bay);
  const left = nearHeldCollapse(panel, coefficients);
  const [squash, modulus] = [squashStress(panel), areaAverage(panel, "E")];
  const yieldStrain = panel.steel.yield / panel.steel.E;
  const path = panel.kind === "plate" ? platingPath(bay, coefficients) : columnPath(panel, bay, coefficients);
  const strain = path.strain.map((value) => left * value * yieldStrain);
  const stress = path.stress.map((value) => left * value * panel.steel.yield);
  return withPeak({
    compression: endedAt(followable({ strain, stress }, modulus, squash), LAST_STRAIN * yieldStrain),
    tension: tensionCurve(panel, bay, coefficients),
    modulus,
    mode: Math.max(...stress) > SQUASHED * squash ? "yield" : path.mode,
    warnings: rangeWarnings(panel),
  });
}
