import { areaAverage, checkHeldStresses, type Imperfections, type Panel } from "../panel.js";
import { shearStrength } from "../shear-strength.js";
import type { Steel } from "../steel.js";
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

const steelValues = (steel: Steel): number[] => [steel.yield, steel.E, steel.poisson];
const flawValues = (flaws: Imperfections): number[] => [flaws.column, flaws.plate, flaws.tilt, flaws.residualStress];

/** Every number that a family's curves on firm supports depend on. */
function signature(panel: Panel, family: CurveFamily): number[] {
  const { span, thickness, pressure, transverseStress = 0, shearStress = 0 } = panel;
  const sheared = shearStress === 0 ? 0 : shearStrength(panel);
  const loads = [pressure, transverseStress, shearStress, sheared];
  const plating = [span, thickness, ...loads, ...steelValues(panel.steel), ...flawValues(panel.imperfections)];
  if (panel.kind === "plate") {
    const { width, radius = 0, freeEdge, hardCorner, betweenCorners = false } = panel;
    return [...plating, width, radius, +freeEdge, +hardCorner, +betweenCorners];
  }
  const { shape, webHeight, webThickness, flangeWidth, flangeThickness } = panel.profile;
  const profile = [shape.charCodeAt(0), webHeight, webThickness, flangeWidth, flangeThickness];
  const wall = family === "physical" ? [strainGradient(panel) * 1e6, bayShare(panel)] : [];
  return [...plating, panel.spacing, panel.bayWidth, ...profile, ...wall, ...steelValues(panel.stiffenerSteel)];
}

/** Panels that are alike, rounding aside, are computed once and share their curves. */
export function curveCache(
  family: CurveFamily,
  coefficients?: Coefficients,
): (panel: Panel, table?: Curve) => PanelCurves {
  const byObject = new WeakMap<Panel, PanelCurves>();
  const byValue = new Map<number, { values: number[]; curves: PanelCurves }[]>();
  const lookUp = (panel: Panel): PanelCurves => {
    const values = signature(panel, family);
    let hash = 0;
    for (const value of values) hash = (Math.imul(hash, 31) + Math.round(value * 1009.7)) & 0x3fffffff;
    const bucket = byValue.get(hash) ?? [];
    const alike = (value: number, i: number): boolean => Math.abs(value - values[i]) <= 1e-10 * Math.abs(value);
    const known = bucket.find((entry) => entry.values.length === values.length && entry.values.every(alike));
    if (known) return known.curves;
    const own = onFirmSupports(panel, family, coefficients);
    const curves = family === "csr" ? own : withPressureWarning(panel, own, lookUp);
    byValue.set(hash, [...(byValue.get(hash) ?? []), { values, curves }]);
    return curves;
  };
  const inPlace = (panel: Panel): PanelCurves => carried(panel, inWall(panel, lookUp(panel), family, lookUp), inPlace);
  return (panel, table) => {
    let curves = byObject.get(panel);
    curves ??= table ? tabulatedCurves(panel, table) : inPlace(panel);
    byObject.set(panel, curves);
    return curves;
  };
}
