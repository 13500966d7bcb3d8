// The load-shortening curves of the IACS Common Structural Rules, Pt 1 Ch 5 App 2. Compression is positive, and
// `e` is the strain over the element's yield strain. The torsional Euler stress and the second term of the
// stiffened-plate curve are model-recalled and unverified.
import { areaAverage, type Panel, type PlatePanel, type StiffenedPanel } from "../panel.js";
import { elasticPlastic, MAY_BE_UNSAFE, withPeak, type PanelCurves } from "./curve.js";
import { hardShare, isRounded } from "./hard-corners.js";
import { flattened, strutStress } from "./plating.js";

/** Where the curves are tabulated. Straight lines between these stray from the formulas by about 0.1% of yield at most. */
const RELATIVE_STRAINS = [
  0, 0.05, 0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.1, 1.2, 1.3,
  1.45, 1.6, 1.8, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 5, 6, 8, 10, 14, 20,
];

/** The table's strains, with one more at the corner where plating of this slenderness starts to lose width. */
function tabulationStrains(slenderness: number): number[] {
  const corner = (1.25 / slenderness) ** 2;
  let next = 1;
  while (next < RELATIVE_STRAINS.length && RELATIVE_STRAINS[next] <= corner - 1e-6) next++;
  if (next === RELATIVE_STRAINS.length || RELATIVE_STRAINS[next] < corner + 1e-6) return RELATIVE_STRAINS.slice();
  return RELATIVE_STRAINS.toSpliced(next, 0, corner);
}

const effectiveWidth = (beta: number): number => (beta > 1.25 ? (2.25 - 1.25 / beta) / beta : 1);

/** Johnson-Ostenfeld's correction of an Euler stress. */
const critical = (euler: number, yieldStress: number, e: number): number =>
  euler <= (yieldStress * e) / 2 ? euler / e : yieldStress * (1 - (yieldStress * e) / (4 * euler));

const flatBarEuler = (thickness: number, height: number): number => 160000 * (thickness / height) ** 2;

export function torsionalEulerStress({ profile, spacing, thickness, span, stiffenerSteel }: StiffenedPanel): number {
  const { shape, webHeight: hw, webThickness: tw, flangeWidth: bf, flangeThickness: tf } = profile;
  const [aw, af, ef] = [hw * tw, bf * tf, hw + tf / 2];
  const stVenant = (long: number, short: number): number =>
    short > 0 ? ((long * short * short * short) / 3) * Math.max(0.2, 1 - (0.63 * short) / long) : 0;
  const polar = (aw * hw * hw) / 3 + af * ef * ef;
  const cubed = thickness * thickness * thickness;
  const spring = shape === "FB" ? cubed / (3 * spacing) : 1 / ((3 * spacing) / cubed + (2 * hw) / (tw * tw * tw));
  const local = (af * af * af + aw * aw * aw) / 36;
  const angle = ef * ef * ((af * bf * bf + aw * tw * tw) / 3 - (af * bf + aw * tw) ** 2 / (4 * (aw + af)));
  const sectorial = shape === "T" ? (af * bf * bf * ef * ef) / 12 : shape === "L" ? local + angle : local;
  const resistance = (halfWaves: number): number => {
    const k2 = ((halfWaves * Math.PI) / span) ** 2;
    return k2 * sectorial + spring / k2;
  };
  const best = (span / Math.PI) * Math.sqrt(Math.sqrt(spring / sectorial));
  const least = Math.min(resistance(Math.max(1, Math.floor(best))), resistance(Math.ceil(best)));
  return (stiffenerSteel.E / polar) * (least + (stVenant(hw, tw) + stVenant(bf, tf)) / 2.6);
}

const STIFFENER_MODES = ["beam-column buckling", "torsional buckling", "web buckling"];

/** Returns a function that writes the beam-column, torsional and web stresses at `e`. */
export function stiffenerFormulas(panel: StiffenedPanel): (e: number, stresses: Float64Array) => void {
  const { spacing: s, thickness: t, span } = panel;
  const { shape, webHeight: hw, webThickness: tw, flangeWidth: bf, flangeThickness: tf } = panel.profile;
  const [rp, rs, E] = [panel.steel.yield, panel.stiffenerSteel.yield, areaAverage(panel, "E")];
  const [ap, aw, af] = [s * t, hw * tw, bf * tf];
  const as = aw + af;
  const area = ap + as;
  // Moments of the stiffener about the plate's outer face.
  const [zw, zf] = [t + hw / 2, t + hw + tf / 2];
  const first = aw * zw + af * zf;
  const second = aw * (zw * zw + (hw * hw) / 12) + af * (zf * zf + (tf * tf) / 12);
  const plateSlenderness = (s / t) * Math.sqrt(rp / E);
  const webSlenderness = (hw / tw) * Math.sqrt(rs / E);
  const torsional = torsionalEulerStress(panel);
  const webEuler = flatBarEuler(tw, hw);
  return (e, stresses) => {
    const phi = Math.min(e, 1);
    const root = Math.sqrt(e);
    const beta = plateSlenderness * root;
    const plating = effectiveWidth(beta) * ap;
    const stiff = ap / Math.max(beta, 1);
    const yp = (first + (stiff * t) / 2) / (as + stiff);
    const ys = t + hw + tf - yp;
    const inertia = second + (stiff * t * t) / 3 - (as + stiff) * yp * yp;
    const rb = (rp * stiff * yp + rs * as * ys) / (stiff * yp + as * ys);
    const euler = (Math.PI * Math.PI * E * inertia) / ((as + plating) * span * span);
    const web =
      shape === "FB" ? as * critical(webEuler, rs, e) : (aw * effectiveWidth(webSlenderness * root) + af) * rs;
    stresses[0] = (phi * critical(euler, rb, e) * (as + plating)) / area;
    stresses[1] = (phi * (as * critical(torsional, rs, e) + plating * rp)) / area;
    stresses[2] = (phi * (web + plating * rp)) / area;
  };
}

/** Unstiffened plating's stress at `e`. */
export function plateFormula(panel: PlatePanel, e: number): number {
  const { span, width, thickness, steel, freeEdge } = panel;
  const elastic = Math.min(e, 1) * steel.yield;
  const beta = (Math.min(span, width) / thickness) * Math.sqrt((e * steel.yield) / steel.E);
  const ratio = Math.min(1, span / width);
  const held = Math.min(1, ratio * effectiveWidth(beta) + 0.1 * (1 - ratio) * (1 + 1 / (beta * beta)) ** 2);
  if (!freeEdge) return elastic * held;
  // The rules have no curve for plating with a free edge. It is taken as a flat bar's web, which the frames hold too.
  const euler = flatBarEuler(thickness, width) + strutStress(panel);
  return elastic * Math.min(held, critical(euler, steel.yield, e) / steel.yield);
}

const modeStresses = new Float64Array(3);

/** Replaces each `e` of `table` after the first by the least of the three stresses. Returns the mode at the peak. */
function tabulateStiffener(panel: StiffenedPanel, table: number[]): string {
  const formulas = stiffenerFormulas(panel);
  let peak = 0;
  let mode = 0;
  for (let i = 1; i < table.length; i++) {
    formulas(table[i], modeStresses);
    let least = modeStresses[1] < modeStresses[0] ? 1 : 0;
    if (modeStresses[2] < modeStresses[least]) least = 2;
    table[i] = modeStresses[least];
    if (table[i] <= peak) continue;
    peak = table[i];
    mode = least;
  }
  return STIFFENER_MODES[mode];
}

const IGNORED = `the rule's curves ignore its \`transverseStress\` and \`shearStress\`, ${MAY_BE_UNSAFE}`;

export function csrCurves(panel: Panel): PanelCurves {
  const yieldStress = areaAverage(panel, "yield");
  const modulus = areaAverage(panel, "E");
  const tension = elasticPlastic(yieldStress, modulus);
  const warnings = panel.transverseStress || panel.shearStress ? [IGNORED] : [];
  const hard = panel.kind === "plate" ? hardShare(panel) : 0;
  if (hard === 1) return withPeak({ compression: tension, tension, modulus, mode: "yield", warnings });
  const bay = panel.kind === "plate" && isRounded(panel) && !panel.freeEdge ? flattened(panel) : panel;
  const breadth = bay.kind === "stiffened" ? bay.spacing : Math.min(bay.span, bay.width);
  const strain = tabulationStrains((breadth / panel.thickness) * Math.sqrt(panel.steel.yield / modulus));
  const stress = strain.slice();
  let mode = "plate buckling";
  if (bay.kind === "stiffened") mode = tabulateStiffener(bay, stress);
  else {
    for (let i = 1; i < strain.length; i++)
      stress[i] = hard * Math.min(strain[i], 1) * yieldStress + (1 - hard) * plateFormula(bay, strain[i]);
  }
  for (let i = 1; i < strain.length; i++) {
    // With unlike steels the beam-column formula can pass the element's own elastic line or yield stress.
    const most = strain[i] < 1 ? strain[i] * yieldStress : yieldStress;
    if (stress[i] > most) stress[i] = most;
    strain[i] *= yieldStress / modulus;
  }
  return withPeak({ compression: { strain, stress }, tension, modulus, mode, warnings });
}
