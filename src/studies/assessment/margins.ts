// The FENCOL paper's strength margins. Units: m, MPa and MN·m.
import { MM_PER_M } from "../../base/constants.js";
import type { Sense } from "../../base/sense.js";
import type { DividedSection } from "../../geometry/elements.js";
import { stiffestModulus } from "../../geometry/blocks.js";
import type { BendingProperties } from "../../geometry/properties.js";
import type { PanelCurves } from "../../materials/curves/curve.js";
import { meanStrength, strengthDeviation } from "../../materials/curves/dnv.js";
import { areaAverage } from "../../materials/panel.js";

/** The compression flange is what lies beyond this share of the greatest lever from the neutral axis. */
const FLANGE_LEVER = 0.8;
/** Collapse sets in when this share of the flange's area has passed its peak. A lone weak girder does not govern. */
const ONSET_SHARE = 0.25;

export interface GoverningPanel {
  element: number;
  strength: number;
  yieldStress: number;
  /** The section modulus at the panel's centroid, m³. */
  modulus: number;
}

/** The panel of the compression flange that governs the onset of collapse. */
export function governingPanel(
  { elements }: DividedSection,
  curves: PanelCurves[],
  properties: BendingProperties,
  sense: Sense,
): GoverningPanel {
  const levers = elements.map(
    ({ centroid, area }) => area && (sense === "sagging" ? 1 : -1) * (centroid[1] / MM_PER_M - properties.neutralAxis),
  );
  const greatest = levers.reduce((a, b) => Math.max(a, b));
  const flange = [...elements.keys()].filter((i) => levers[i] >= FLANGE_LEVER * greatest);
  flange.sort((a, b) => curves[a].ultimateStress / levers[a] - curves[b].ultimateStress / levers[b]);
  let left = ONSET_SHARE * flange.reduce((sum, i) => sum + elements[i].area, 0);
  const element = flange.find((i) => (left -= elements[i].area) <= 0) ?? flange[0];
  return {
    element,
    strength: curves[element].ultimateStress,
    yieldStress: areaAverage(elements[element].panel, "yield"),
    modulus:
      (properties.inertia / levers[element]) *
      (stiffestModulus(elements.map(({ panel }) => panel)) / curves[element].modulus),
  };
}

export interface Margins {
  panelStrength: number;
  /** MCR: the moment at which the governing panel reaches its strength. */
  panelMoment: number;
  ultimateMoment: number;
  /** Bc = Mu/MCR. */
  crossSection: number;
  /** MCR/MD and Mu/MD, where MD is the design moment. */
  panelOverDesign: number;
  ultimateOverDesign: number;
}

/** Equation 3. */
export function margins(strength: number, modulus: number, ultimateMoment: number, designMoment: number): Margins {
  const panelMoment = strength * modulus;
  return {
    panelStrength: strength,
    panelMoment,
    ultimateMoment,
    crossSection: ultimateMoment / panelMoment,
    panelOverDesign: panelMoment / designMoment,
    ultimateOverDesign: ultimateMoment / designMoment,
  };
}

/** From an analysis with characteristic strengths to its mean counterpart, by equations 1, 2, 4 and 5. */
export function meanMargins(
  panel: Omit<GoverningPanel, "element">,
  characteristicMoment: number,
  designMoment: number,
): Margins & { panelDeviation: number } {
  const { strength, yieldStress, modulus } = panel;
  const mean = meanStrength(strength, yieldStress);
  const crossSection = characteristicMoment / (strength * modulus) + (0.123 * (mean - strength)) / yieldStress;
  return {
    ...margins(mean, modulus, crossSection * mean * modulus, designMoment),
    panelDeviation: strengthDeviation(strength, yieldStress),
  };
}
