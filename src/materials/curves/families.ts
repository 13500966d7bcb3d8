import { areaAverage, checkHeldStresses, type Panel } from "../panel.js";
import { shearStrength } from "../shear-strength.js";
import { csrCurves } from "./csr.js";
import { elasticPlastic, withPeak, type Curve, type CurveFamily, type PanelCurves } from "./curve.js";
import { dnvCurves } from "./dnv.js";
import type { Coefficients } from "../coefficients.js";
import { physicalCurves } from "./physical/index.js";
import { strainGradient, bayShare } from "./physical/supports.js";
import { carried, inWall, type CurvesOf } from "./wall.js";

function tabulatedCurves(panel: Panel, { strain, stress }: Curve): PanelCurves {
  const yieldStress = areaAverage(panel, "yield");
  const modulus = areaAverage(panel, "E");
  const compression = { strain, stress: stress.map((value, i) => Math.min(value, yieldStress, modulus * strain[i])) };
  const curves = withPeak({
    compression,
    tension: elasticPlastic(yieldStress, modulus),
    modulus,
    mode: "tabulated",
    warnings: [],
  });
  if (curves.ultimateStrain < strain[strain.length - 1] || curves.ultimateStress >= yieldStress) return curves;
  return { ...curves, warnings: ["its tabulated curve ends before a peak, and is taken as level from there"] };
}

/** A pressure that adds this share to a panel's strength is worth a warning. */
const PRESSURE_CREDIT = 0.03;

function onFirmSupports(panel: Panel, family: CurveFamily, coefficients?: Coefficients): PanelCurves {
  checkHeldStresses(panel);
  if (family === "csr") return csrCurves(panel);
  return family === "physical" ? physicalCurves(panel, coefficients) : dnvCurves(panel, family === "dnv-mean");
}

/** Pressure can clamp a stiffener's spans, or cancel its assumed bow. It may be gone when the moment peaks. */
function withPressureWarning(panel: Panel, own: PanelCurves, curvesOf: CurvesOf): PanelCurves {
  if (panel.pressure === 0) return own;
  const dry = curvesOf({ ...panel, pressure: 0 }).ultimateStress;
  if (own.ultimateStress <= (1 + PRESSURE_CREDIT) * dry) return own;
  const warning =
    "its pressure makes it stronger, which is unsafe to count on unless the pressure is sure to act: run it without too";
  return { ...own, warnings: [...own.warnings, warning] };
}

/** A panel's curves in one family, or from the user's own `table` of stress against shortening. */
export const panelCurves = (panel: Panel, family: CurveFamily, table?: Curve): PanelCurves =>
  curveCache(family)(panel, table);

/** Every number that a family's curves on firm supports depend on. */
function signature(panel: Panel, family: CurveFamily): number[] {
  const { span, thickness, pressure, transverseStress = 0, shearStress = 0, steel } = panel;
  const { column, plate, tilt, residualStress } = panel.imperfections;
  const sheared = shearStress === 0 ? 0 : shearStrength(panel);
  const values = [steel.poisson, steel.yield, steel.E, span, thickness];
  values.push(pressure, transverseStress, shearStress, sheared, column, plate, tilt, residualStress);
  if (panel.kind === "plate") {
    const { width, radius = 0, freeEdge, hardCorner, betweenCorners = false } = panel;
    values.push(width, radius, +freeEdge + 2 * +hardCorner + 4 * +betweenCorners);
    return values;
  }
  const { profile, stiffenerSteel } = panel;
  values.push(panel.spacing, panel.bayWidth, stiffenerSteel.yield, stiffenerSteel.E, stiffenerSteel.poisson);
  values.push(profile.shape.charCodeAt(0), profile.webHeight, profile.webThickness);
  values.push(profile.flangeWidth, profile.flangeThickness);
  if (family === "physical") values.push(strainGradient(panel) * 1e6, bayShare(panel));
  return values;
}

interface Known {
  values: number[];
  curves: PanelCurves;
  /** Another with the same hash. */
  next?: Known;
}

function areAlike(known: number[], values: number[]): boolean {
  for (let i = 0; i < known.length; i++)
    if (!(Math.abs(known[i] - values[i]) <= 1e-10 * Math.abs(known[i]))) return false;
  return known.length === values.length;
}

/** Panels that are alike, rounding aside, are computed once and share their curves. */
export function curveCache(
  family: CurveFamily,
  coefficients?: Coefficients,
): (panel: Panel, table?: Curve) => PanelCurves {
  const byObject = new WeakMap<Panel, PanelCurves>();
  const byValue = new Map<number, Known>();
  const lookUp = (panel: Panel): PanelCurves => {
    const values = signature(panel, family);
    let hash = 0;
    for (let i = 0; i < values.length; i++)
      hash = (Math.imul(hash, 31) + ((values[i] * 1009.7 + 0.37) | 0)) & 0x3fffffff;
    for (let known = byValue.get(hash); known; known = known.next)
      if (areAlike(known.values, values)) return known.curves;
    const own = onFirmSupports(panel, family, coefficients);
    const curves = family === "csr" ? own : withPressureWarning(panel, own, lookUp);
    byValue.set(hash, { values, curves, next: byValue.get(hash) });
    return curves;
  };
  const inPlace = (panel: Panel): PanelCurves => carried(panel, inWall(panel, lookUp(panel), family, lookUp), inPlace);
  return (panel, table) => {
    let curves = byObject.get(panel);
    if (!curves) byObject.set(panel, (curves = table ? tabulatedCurves(panel, table) : inPlace(panel)));
    return curves;
  };
}
