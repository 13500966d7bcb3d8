// The checks of each plate and longitudinal. Units: mm, kPa and MPa, with spans in m.
import { MM_PER_M } from "../../base/constants.js";
import { stiffenerModulus, withPlating } from "../../materials/profile.js";
import { MILD_STEEL } from "../../materials/steel.js";
import type { Ship } from "../../model/model.js";
import {
  aspectCorrection,
  LEAST_THICKNESS,
  plateCoefficient,
  requiredBilgeThickness,
  requiredStiffenerModulus,
  requiredThickness,
  requiredWebThickness,
  shearCoefficient,
  SLENDERNESS,
  stiffenerCoefficient,
  type Acceptance,
} from "../../rules/iacs/local-scantlings.js";
import { limitStates } from "../../rules/iacs/plate-buckling.js";
import { checked, ours, recalled, type Clause } from "../../rules/iacs/rulebooks.js";
import type { Criterion, Values } from "./check.js";
import type { Longitudinal, Members, Plating } from "./members.js";

/** What the hull girder does to a member in one case. Tension is positive. */
export interface GirderStress {
  direct: number;
  shear: number;
  acceptance: Acceptance;
  /** The permissible utilisation in buckling. */
  limit: number;
  place: string;
}

const UNDER_PRESSURE = checked("CSR Pt 1 Ch 6, with the coefficients of CSR-OT Tables 8.2.4 to 8.2.6");
const BILGE = recalled("CSR Pt 1 Ch 6 Sec 4");
const LEAST = checked("CSR-OT Table 8.2.1, raised as an open CSR program has it");
const PROPORTIONS = checked("CSR-OT Table 10.2.1 and 10/2.2.2, and UR S35 Sec 2 [2.1]");
const PLATE_BUCKLING = checked("UR S35 Sec 5 [2.2]");
const OUTSTAND_BUCKLING = recalled("UR S35 Sec 5 Table 3");
const BILGE_BUCKLING = ours("UR S35 Sec 5 [2.2], on a flat bay that buckles at the same stress");
const COLUMN_BUCKLING = ours("The peak of the curves of CSR Pt 1 Ch 5 App 2");

/** UR S11A.4 takes the whole of one load with this share of the other. */
const ACCOMPANYING = 0.7;
/** The factors X on a bulk carrier's inner bottom and hopper, checked in an open CSR program alone. */
const UNDER_BULK = { plating: 0.7, longitudinal: 0.9 };

type Maker = (
  what: string,
  clause: Clause,
  unit: string,
  demand: [string, number],
  capacity: [string, number],
  values?: Values,
) => Criterion;

const makerFor =
  ({ name, element, steel }: Plating | Longitudinal, known: Values, place?: string): Maker =>
  (what, clause, unit, [demandFormula, demand], [capacityFormula, capacity], values) => ({
    name: `${what}: ${name}`,
    member: name,
    element,
    unit,
    demand,
    capacity,
    clause,
    formula: [demandFormula, capacityFormula],
    values: { R: steel.yield, ...known, ...values },
    place,
  });

const byLength = ([first, rate]: readonly number[], L2: number): [string, number] => [
  `${first} + ${rate} · L2`,
  first + rate * L2,
];

const byWidth = (symbol: string, width: number, most: number, { steel }: Plating | Longitudinal): [string, number] => [
  `${symbol} / ${most} · √(R / 235)`,
  (width / most) * Math.sqrt(steel.yield / MILD_STEEL),
];

function platingProportions(plating: Plating, length: number): Criterion[] {
  const { thickness: t, width, span, role, radius, freeEdge, tight } = plating;
  const [L2, s] = [Math.min(300, length), Math.min(width, span)];
  const make = makerFor(plating, { t, s, L2 });
  const least: [string, number] =
    role === "slope" ? ["0.7 · √(L2)", 0.7 * Math.sqrt(L2)] : byLength(LEAST_THICKNESS[role], L2);
  const most = SLENDERNESS[freeEdge ? "flatBar" : tight ? "boundary" : "other"];
  return [
    make("Least thickness", LEAST, "mm", least, ["t", t]),
    ...(radius ? [] : [make("Slenderness", PROPORTIONS, "mm", byWidth("s", s, most, plating), ["t", t])]),
  ];
}

function longitudinalProportions(longitudinal: Longitudinal, length: number): Criterion[] {
  const { panel, bulb, tight, span } = longitudinal;
  const { shape, webHeight, webThickness: tw, flangeWidth: bf, flangeThickness: tf } = panel.profile;
  const hw = bulb ? webHeight + tf : webHeight;
  const [L2, l, bo] = [Math.min(300, length), span / MM_PER_M, (bf - tw) / (shape === "T" ? 2 : 1)];
  const { area, inertia } = withPlating(panel.profile, 0.8 * panel.spacing, panel.thickness);
  const [As, Is, R] = [area / 1e2, inertia / 1e4, panel.steel.yield];
  const make = makerFor(longitudinal, { hw, tw, bf, tf, bo, L2, l, As, Is });
  const slender = (demand: [string, number], capacity: [string, number]): Criterion =>
    make("Slenderness", PROPORTIONS, "mm", demand, capacity);
  const flanged = shape !== "FB" && !bulb;
  const clause = tight ? LEAST : recalled("CSR-OT Table 8.2.1");
  return [
    make("Least thickness", clause, "mm", byLength(LEAST_THICKNESS[tight ? "tightStiffener" : "otherStiffener"], L2), [
      "tw",
      tw,
    ]),
    slender(byWidth("hw", hw, SLENDERNESS[flanged ? "flanged" : bulb ? "bulb" : "flatBar"], longitudinal), ["tw", tw]),
    ...(flanged
      ? [
          slender(byWidth("bo", bo, SLENDERNESS.outstand, longitudinal), ["tf", tf]),
          slender(["0.2 · hw", 0.2 * hw], ["bf", bf]),
        ]
      : []),
    make(
      "Slenderness",
      PROPORTIONS,
      "cm⁴",
      ["1.43 · l^2 · As · R / 235", (1.43 * l * l * As * R) / MILD_STEEL],
      ["Is", Is],
      { R },
    ),
  ];
}

/** The checks that no load changes. */
export const proportionsOf = ({ platings, longitudinals }: Members, { length }: Ship): Criterion[] => [
  ...platings.flatMap((one) => platingProportions(one, length)),
  ...longitudinals.flatMap((one) => longitudinalProportions(one, length)),
];

const SHARES = { x: "σx / (Cx · R)", y: "σy / (Cy · R)", shear: "τ · √(3) / (Cτ · R)" };
const [ALONG, ACROSS, SHEARED] = Object.values(SHARES).map((share) => `(${share})^e0`);
const BOTH = `(${ALONG} − B0 · (σx · σy / (Cx · Cy · R^2))^(e0 / 2) + ${ACROSS} + ${SHEARED})^(1 / e0)`;
const VON_MISES = "√(σx^2 − σx · σy + σy^2 + 3 · τ^2) / R";
const OTHER_LIMITS = [`(${ALONG} + ${SHEARED})^(1 / e0)`, `(${ACROSS} + ${SHEARED})^(1 / e0)`, SHARES.shear];

function thicknessUnderPressure(
  plating: Plating,
  { direct, acceptance }: GirderStress,
): { clause: Clause; demand: [string, number]; values: Values } {
  const { pressure: P, width, span, radius: r, steel, underBulk } = plating;
  const l = span / MM_PER_M;
  const [s, long, X] = [Math.min(width, span), Math.max(width, span), underBulk ? UNDER_BULK.plating : 1];
  const Ca = plateCoefficient(acceptance, direct / steel.yield, width > span);
  const flat = requiredThickness(P, s, long, X * Ca * steel.yield);
  // The bilge's formula is for plating that needs its curvature. A narrow bay does without.
  const curved = r ? requiredBilgeThickness(P, span, r) : Infinity;
  if (curved < flat)
    return { clause: BILGE, demand: ["6.45e-4 · (1000 · P · l)^0.4 · r^0.6", curved], values: { P, l, r } };
  return {
    clause: UNDER_PRESSURE,
    demand: [`0.0158 · αp · s · √(P / (${underBulk ? "X · " : ""}Ca · R))`, flat],
    values: { P, s, X, Ca, αp: aspectCorrection(s, long) },
  };
}

export function platingUnderLoad(plating: Plating, stress: GirderStress): Criterion[] {
  const {
    thickness: t,
    pressure,
    width,
    span,
    radius,
    freeEdge,
    reductions,
    steel,
    transverseStress,
    shearStress,
  } = plating;
  const make = makerFor(plating, { t }, stress.place);
  const { x: Cx, y: Cy, shear: Cτ, power: e0, coupling: B0 } = reductions;
  const buckling = [
    [1, ACCOMPANYING],
    [ACCOMPANYING, 1],
  ].map(([bending, shear]) => {
    const along = -bending * stress.direct;
    const [σx, σy] = width > span ? [transverseStress, along] : [along, transverseStress];
    const τ = shear * stress.shear + shearStress;
    const states = limitStates(reductions, steel.yield, [σx, σy, τ]);
    const worst = Math.max(...states);
    const formula = [σx < 0 || σy < 0 ? VON_MISES : BOTH, ...OTHER_LIMITS][
      states.findLastIndex((one) => one >= worst * (1 - 1e-9))
    ];
    const values = { σx, σy, τ, Cx, Cy, Cτ, e0, B0, η: stress.limit };
    return make(
      "Buckling",
      freeEdge ? OUTSTAND_BUCKLING : radius ? BILGE_BUCKLING : PLATE_BUCKLING,
      "",
      [formula, worst],
      ["η", stress.limit],
      values,
    );
  });
  if (pressure === 0) return buckling;
  const { clause, demand, values } = thicknessUnderPressure(plating, stress);
  return [make("Thickness under pressure", clause, "mm", demand, ["t", t], values), ...buckling];
}

export function longitudinalUnderLoad(longitudinal: Longitudinal, stress: GirderStress): Criterion[] {
  const { panel, pressures, steel, span, underBulk, plating } = longitudinal;
  const σu = longitudinal.strengthOf(panel);
  const { profile, spacing: s, thickness } = panel;
  const [l, X, tw] = [span / MM_PER_M, underBulk ? UNDER_BULK.longitudinal : 1, profile.webThickness];
  const d = thickness + profile.webHeight + profile.flangeThickness;
  const Zs = stiffenerModulus(profile, s, thickness) / 1e3;
  const make = makerFor(longitudinal, { s, l, X, tw, d, Zs, σu, η: stress.limit }, stress.place);
  const factor = underBulk ? "X · " : "";
  const Ct = shearCoefficient(stress.acceptance);
  const underPressure = pressures.flatMap((P, side) => {
    if (!(P > 0)) return [];
    const Cs = stiffenerCoefficient(stress.acceptance, stress.direct / steel.yield, side === 0);
    const modulus = requiredStiffenerModulus(P, s, l, X * Cs * steel.yield);
    const web = requiredWebThickness(P, s, l, d, X * Ct * steel.yield);
    const treq = thicknessUnderPressure(plating, stress).demand[1];
    return [
      make(
        "Modulus under pressure",
        UNDER_PRESSURE,
        "cm³",
        [`P · s · l^2 / (12 · ${factor}Cs · R)`, modulus],
        ["Zs", Zs],
        { P, Cs },
      ),
      make(
        "Web under pressure",
        UNDER_PRESSURE,
        "mm",
        [`0.5 · P · s · l · √(3) / (d · ${factor}Ct · R)`, web],
        ["tw", tw],
        { P, Ct },
      ),
      make("Web under pressure", UNDER_PRESSURE, "mm", ["0.4 · treq", 0.4 * treq], ["tw", tw], { treq }),
    ];
  });
  const σx = Math.max(0, -stress.direct);
  return [
    ...underPressure,
    make("Buckling", COLUMN_BUCKLING, "MPa", ["σx", σx], ["η · σu", stress.limit * σu], { σx }),
  ];
}
