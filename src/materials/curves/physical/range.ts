// Where the physical curves have stayed within 10% of the shell model on all the drawn panels. The wording is the same
// for every panel, so that a ship's warnings can be merged.
import {
  bayWidthOf,
  columnSlenderness,
  platingShare,
  type Panel,
  type PlatePanel,
  type StiffenedPanel,
} from "../../panel.js";
import { shearStrength } from "../../shear-strength.js";
import { slenderness } from "../../steel.js";
import { MAY_BE_UNSAFE } from "../curve.js";
import { cylinderStress } from "../plating.js";

/** How much of a limit a panel uses, and what it is to be beyond it. */
export type Excess = [usage: number, what: string];

/** Limits that must all be passed for an excess, and those of which one is enough. */
const all = Math.min;
const any = Math.max;
const given = (condition: boolean): number => (condition ? Infinity : 0);

/** Curved plating's b²/Rt. Up to `SHALLOW` it is as good as flat. */
const depthOf = ({ width, radius = Infinity, thickness }: PlatePanel): number => width ** 2 / (radius * thickness);
const SHALLOW = 4;

const plateSlenderness = (panel: Panel): number =>
  slenderness(Math.min(panel.span, bayWidthOf(panel)), panel.thickness, panel.steel);

/** Those that a stiffener's profile has a part in. */
export function profileExcesses(panel: StiffenedPanel): Excess[] {
  const { shape, webHeight, webThickness, flangeWidth, flangeThickness } = panel.profile;
  const outstand = shape === "T" ? flangeWidth / 2 : flangeWidth;
  const [beta, lambda] = [plateSlenderness(panel), columnSlenderness(panel)];
  // Its top is then shortened more than its plating.
  const outwards = (panel.wall?.strainGradient ?? 0) < 0;
  const area = 1 / platingShare(panel) - 1;
  const web = slenderness(webHeight, webThickness, panel.stiffenerSteel);
  const webUsage = { FB: web / (outwards ? 1.25 : 1.5), L: any(web / 3.2, all(beta / 2.5, web / 2.4)), T: web / 3.2 };
  return [
    [0.05 / area, "its stiffener is lighter"],
    [all(area / 1.5, beta / 2.2), "its stiffener is heavier for such slender plating"],
    [any(lambda / 2, all(beta / 3, lambda / 1.25)), "its stiffener is more slender as a column"],
    [webUsage[shape], "its stiffener's web is more slender"],
    [
      shape === "FB" ? 0 : slenderness(outstand, flangeThickness, panel.stiffenerSteel) / 0.55,
      "its stiffener's flange is more slender",
    ],
    [all(lambda / 0.7, given(!!panel.wall?.freeEdges)), "its stiffener is more slender for a wall with a free edge"],
    [all(lambda / 0.8, given(!!panel.shearStress)), "it is more slender for its shear stress"],
  ];
}

function stiffenerExcesses(panel: StiffenedPanel, beta: number): Excess[] {
  const { pressure, bayWidth, thickness, steel, span, imperfections } = panel;
  const pressed = (Math.abs(pressure) * (bayWidth / thickness) ** 2) / steel.yield;
  return [
    [beta / 5, "its plating is more slender"],
    [all(beta / 3.5, pressed), "its pressure is greater for such slender plating"],
    ...profileExcesses(panel),
    [(1.2 * bayWidth) / span, "its span is shorter for its stiffener spacing"],
    [any(imperfections.column / 0.006, imperfections.tilt / 0.016), "its stiffener is more crooked"],
  ];
}

function plateExcesses(panel: PlatePanel, beta: number): Excess[] {
  const { width, thickness, steel, radius, freeEdge, pressure } = panel;
  if (freeEdge) {
    return [
      [beta / 1.9, "its outstand is more slender"],
      [pressure === 0 ? 0 : 2, "its outstand has more pressure"],
    ];
  }
  if (radius === undefined) return [];
  const depth = depthOf(panel);
  const snaps = all(depth / SHALLOW, 100 / depth, any(slenderness(width, thickness, steel) / 2.2, given(pressure > 0)));
  const long = all(beta / 4.5, panel.span / (1.4 * width));
  const deep = all(given(depth >= 100), any(long, steel.yield / (0.5 * cylinderStress(panel))));
  return [[any(snaps, deep), "its curved plating is more slender"]];
}

/** The panel is within the range while no usage is over 1. */
export function excessesOf(panel: Panel): Excess[] {
  const { span, steel, imperfections, transverseStress = 0, shearStress = 0 } = panel;
  const [width, beta] = [bayWidthOf(panel), plateSlenderness(panel)];
  const supported = given(panel.kind === "stiffened" || (!panel.freeEdge && depthOf(panel) <= SHALLOW));
  const shear = Math.abs(shearStress);
  return [
    [all(supported, beta / 6), "its plating is more slender"],
    [
      all(supported, beta / 2.3, span / (1.2 * width), (2.5 * width) / span),
      "its span is shorter for such slender plating",
    ],
    [any(imperfections.plate, imperfections.residualStress) / 0.3, "its plating's imperfections are greater"],
    [
      all(beta / 1.9, (Math.abs(transverseStress) * beta ** 2) / (0.7 * steel.yield)),
      "its transverse stress is greater",
    ],
    [
      shear && any(shear / (0.6 * shearStrength(panel)), all(beta / 2.3, (shear * beta) / (0.3 * steel.yield))),
      "its shear stress is greater",
    ],
    ...(panel.kind === "stiffened" ? stiffenerExcesses(panel, beta) : plateExcesses(panel, beta)),
  ];
}

export function rangeWarnings(panel: Panel): string[] {
  const beyond = excessesOf(panel).flatMap(([usage, what]) => (usage > 1 ? what : []));
  return [...new Set(beyond)].map((what) => `${what} than the physical curves were validated for, ${MAY_BE_UNSAFE}`);
}
