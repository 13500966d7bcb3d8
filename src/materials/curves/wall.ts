// What its place in a wall does to an element's curve, in every family. A fold that gives way takes its plating with it
// as a strut. And however light its stiffeners and folds, a wall is no weaker than it would be bare.
import { InputError } from "../../base/errors.js";
import { ramp } from "../../numerics/interpolate.js";
import { COEFFICIENTS } from "../coefficients.js";
import {
  columnSlenderness,
  CORNER_REACH,
  plateOf,
  platingShare,
  type Panel,
  type PlatePanel,
  type StiffenedPanel,
  type Wall,
} from "../panel.js";
import { slenderness } from "../steel.js";
import {
  combined,
  elasticPlastic,
  MAY_BE_UNSAFE,
  withPeak,
  type Curve,
  type CurveFamily,
  type PanelCurves,
} from "./curve.js";
import { perry } from "./dnv-strength.js";
import { followable } from "./followable.js";
import { strutStress } from "./plating.js";

/** Assumed. The rule's corners stay firm up to a greater column slenderness than other folds. */
const RULE_FOLD = { from: 0.5, to: 0.8 };
/** The bow of a strut over its span: the least, and that of the rule's curves, which take none. */
const BOW = { least: 1.5e-4, rule: 0.0015 };
/** Shares of a strut's peak at which it is tabulated, on the way up and down. */
const RISE = [0, 0.3, 0.6, 0.8, 0.9, 0.96, 1];
const FALL = [0.97, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1];

export type CurvesOf = (panel: Panel) => PanelCurves;

/** The share of an element's plating that lies within `reach` of its wall's held edges. */
function edgeShare({ from, to, width, freeEdges }: Wall, reach: number): number {
  if (from === Infinity) return 0;
  const far = freeEdges === 0 ? Math.max(0, to - Math.max(from, width - reach)) : 0;
  return Math.min(1, (Math.max(0, Math.min(to, reach) - from) + far) / (to - from));
}

/**
 * A bay's `mean` curve at an element's place. As von Kármán supposed, the zones beside the edges carry all that they
 * can. The rest carries at least what it would as a strut between the frames.
 */
function shedToEdges(panel: Panel, wall: Wall, mean: Curve): Curve {
  const { thickness, steel } = panel;
  const reach = (COEFFICIENTS.edgeReach * thickness) / (1 + wall.freeEdges);
  const zones = ((2 - wall.freeEdges) * reach) / wall.width;
  if (zones >= 1) return mean;
  const own = edgeShare(wall, reach);
  const strut = strutStress(panel);
  return combined([mean, elasticPlastic(steel.yield, steel.E)], ([stress, unbuckled]) => {
    const middle = Math.max(Math.min(stress, strut), (stress - zones * Math.max(stress, unbuckled)) / (1 - zones));
    return middle + (own * (stress - middle)) / zones;
  });
}

/** What an element's plating would carry if its wall were bare. There is none if the pressure would then collapse it. */
function bareCurve(panel: Panel, wall: Wall, family: CurveFamily, curvesOf: CurvesOf): Curve | undefined {
  const { thickness, steel } = panel;
  if (wall.freeEdges === 2) return undefined;
  const [freeEdge, hardCorner] = [wall.freeEdges === 1, family !== "csr"];
  const bare = plateOf(panel, wall.width, { freeEdge, hardCorner, betweenCorners: true });
  try {
    const { compression } = curvesOf(bare);
    if (family !== "csr") return shedToEdges(panel, wall, compression);
    const hard = freeEdge ? 0 : edgeShare(wall, CORNER_REACH * thickness);
    if (hard === 0) return compression;
    return combined(
      [compression, elasticPlastic(steel.yield, steel.E)],
      ([rest, corner]) => rest + hard * (corner - rest),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Perry's column with the plating's strength as its limit, which then falls as a hinge forms. Its section is a rectangle. */
function strutCurve({ span, steel }: PlatePanel, gyration: number, bow: number, own: PanelCurves): Curve {
  const lambda = slenderness(span, Math.PI * gyration, steel);
  const peak = perry(lambda, (Math.sqrt(3) * bow) / gyration);
  const atPeak = bow / (1 - peak * lambda ** 2);
  const points = [...RISE, ...FALL].map((share, i) => {
    const load = share * peak;
    const hinge = Math.max(atPeak, ((Math.sqrt(3) / 2) * gyration * (1 - load * load)) / load);
    const deflection = i < RISE.length ? bow / (1 - load * lambda ** 2) : hinge;
    const turning = i < RISE.length ? 0 : 4 * (hinge - atPeak) * Math.sqrt(3) * gyration * load;
    const stress = load * own.ultimateStress;
    return {
      stress,
      strain: stress / own.modulus + ((Math.PI / 2) ** 2 * (deflection ** 2 - bow ** 2) + turning) / span ** 2,
    };
  });
  const path = { strain: points.map(({ strain }) => strain), stress: points.map(({ stress }) => stress) };
  return followable(path, own.modulus, Infinity);
}

function changed(own: PanelCurves, path: Curve, rest: Partial<PanelCurves> = own): PanelCurves {
  const { tension, modulus } = own;
  const { mode = own.mode, warnings = own.warnings } = rest;
  return withPeak({ compression: followable(path, modulus, Infinity), tension, modulus, mode, warnings });
}

function onFlexibleFold(
  panel: PlatePanel,
  wall: Wall,
  gyration: number,
  own: PanelCurves,
  family: CurveFamily,
  curvesOf: CurvesOf,
): PanelCurves {
  const { span, steel, imperfections } = panel;
  const { from, to } = family === "csr" ? RULE_FOLD : COEFFICIENTS.flexibleFold;
  const weight = ramp(slenderness(span, Math.PI * gyration, steel), from, to);
  if (weight === 0 || (panel.atBilge && family === "csr")) return own;
  // With both edges free, nothing but the strut's own buckling weakens it.
  const loose = panel.freeEdge && wall.freeEdges === 2 && wall.width < 1.001 * panel.width;
  const plating = loose ? changed(own, elasticPlastic(steel.yield, steel.E)) : own;
  const bow = span * (family === "csr" ? BOW.rule : Math.max(BOW.least, imperfections.column));
  const bare = panel.atBilge ? undefined : bareCurve(panel, wall, family, curvesOf);
  const curves = [plating.compression, strutCurve(panel, gyration, bow, plating), ...(bare ? [bare] : [])];
  const result = changed(
    own,
    combined(curves, ([held, strut, floor = 0]) => held - weight * Math.max(0, held - Math.max(strut, floor))),
  );
  if (result.ultimateStress > 0.95 * plating.ultimateStress) return result;
  const warning = loose
    ? []
    : [`a knuckle or junction is too flexible to hold it, and is only roughly allowed for, ${MAY_BE_UNSAFE}`];
  return { ...result, mode: "column buckling", warnings: [...(loose ? [] : own.warnings), ...warning] };
}

/** As one of its bay's two folds gives way before the other, the bay comes to be an outstand of the firmer. */
function betweenFolds(panel: PlatePanel, wall: Wall, family: CurveFamily, curvesOf: CurvesOf): PanelCurves {
  const { strut = Infinity, farStrut = Infinity } = panel;
  const held = (changes: Partial<PlatePanel>): PanelCurves => {
    const one = { ...panel, farStrut: undefined, ...changes };
    return inWall(one, curvesOf(one), family, curvesOf);
  };
  const own = held({});
  const weaker = farStrut < strut ? held({ strut: farStrut, wall: { ...wall, from: Infinity } }) : own;
  if (weaker.mode !== "column buckling") return own;
  const outstand = held({ freeEdge: true, betweenCorners: false, strut: Math.max(strut, farStrut) });
  const share = Math.max(0, 1 - weaker.ultimateStress / own.ultimateStress);
  const blend = ([firm, free]: number[]): number =>
    weaker === own ? Math.max(firm, free) : firm - share * Math.max(0, firm - free);
  return changed(own, combined([own.compression, outstand.compression], blend));
}

function noWeakerThanBare(
  panel: StiffenedPanel,
  wall: Wall,
  own: PanelCurves,
  family: CurveFamily,
  curvesOf: CurvesOf,
): PanelCurves {
  const { from, to } = COEFFICIENTS.lightStiffener;
  const weight = ramp(columnSlenderness(panel), from, to) * platingShare(panel);
  const bare = weight > 0 && bareCurve(panel, wall, family, curvesOf);
  if (!bare) return own;
  return changed(
    own,
    combined([own.compression, bare], ([column, floor]) => column + weight * Math.max(0, floor - column)),
  );
}

/** `own` are the element's curves on firm supports, and `curvesOf` gives those of any other panel. */
export function inWall(panel: Panel, own: PanelCurves, family: CurveFamily, curvesOf: CurvesOf): PanelCurves {
  const { wall } = panel;
  if (!wall) return own;
  if (panel.kind === "stiffened") return noWeakerThanBare(panel, wall, own, family, curvesOf);
  if (panel.farStrut !== undefined) return betweenFolds(panel, wall, family, curvesOf);
  if (panel.strut !== undefined) return onFlexibleFold(panel, wall, panel.strut, own, family, curvesOf);
  const isWhole = panel.betweenCorners && panel.radius === undefined && wall.width < 1.001 * panel.width;
  // The rule's own corners are strips of their own only in a wide bay.
  const hidesCorners = family === "csr" && panel.width <= panel.span && !panel.freeEdge && own.mode !== "yield";
  if (isWhole && hidesCorners) return changed(own, bareCurve(panel, wall, family, curvesOf) ?? own.compression);
  if (family !== "physical" || !isWhole) return own;
  // Bent in its own plane, it buckles as a narrower bay would, and stays effective towards the neutral axis too.
  const width = wall.evenWidth * panel.width;
  const even = wall.evenWidth < 1 ? curvesOf({ ...panel, width }) : own;
  const shed = shedToEdges(panel, { ...wall, width }, even.compression);
  if (shed === own.compression) return own;
  const spread = ([place, mean]: number[]): number => place + (1 - wall.evenWidth) * Math.max(0, mean - place);
  return changed(own, combined([shed, even.compression], spread), { warnings: even.warnings });
}

/** A light stiffener passes over to the curves of its carriers. Bare plating is only limited by them. */
export function carried({ kind, carriers }: Panel, own: PanelCurves, curvesOf: CurvesOf): PanelCurves {
  if (!carriers) return own;
  const wide = carriers.map(({ panel }) => curvesOf(panel));
  const blend = combined(
    [own, ...wide].map(({ compression }) => compression),
    ([alone, ...whole]) => {
      const change = whole.reduce((sum, stress, i) => sum + carriers[i].share * (stress - alone), 0);
      return alone + (kind === "plate" ? Math.min(0, change) : change);
    },
  );
  const handed = kind === "stiffened" && carriers.reduce((sum, { share }) => sum + share, 0) > 0.999;
  return changed(own, blend, handed ? { mode: wide[0].mode, warnings: wide.flatMap(({ warnings }) => warnings) } : {});
}
