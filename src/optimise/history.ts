// A tanker's scantlings in the order in which Grabb and Schumacher find them, beside a section's own.
import { MM_PER_M } from "../base/constants.js";
import { arrangementOf } from "../geometry/compartments.js";
import { elementsOf, survivingSlots } from "../geometry/divide.js";
import { layOut } from "../geometry/layout.js";
import { propertiesOf } from "../geometry/properties.js";
import type { Panel } from "../materials/panel.js";
import { stiffenerModulus } from "../materials/profile.js";
import type { Model, Ship } from "../model/model.js";
import { abs1959, absDeckThickness, absLongitudinalModulus } from "../rules/historic/abs-1959.js";

export interface HistoricDesign {
  /** Their rule is for tankers of 250 to 1000 ft. */
  inRange: boolean;
  /** Each name has its unit. The section's are as built, and means over the width of the outer plating. */
  steps: { name: string; theirs: number | null; optimum: number | null }[];
}

/** cm³. */
const modulusOf = (panel: Panel): number | undefined =>
  panel.kind === "stiffened" ? stiffenerModulus(panel.profile, panel.spacing, panel.thickness) / 1e3 : undefined;

export function grabbSchumacher(model: Model, ship: Ship): HistoricDesign {
  const layout = layOut(model);
  const [{ faces }, { elements }] = [arrangementOf(model, layout), elementsOf(layout, model)];
  const outwards = survivingSlots(layout, model).map(
    (slot) => faces[layout.slots.indexOf(slot)].find(({ compartment }) => !compartment)?.normal[1] ?? NaN,
  );
  const facing = (up: number) => elements.filter((_, i) => Math.abs(outwards[i] - up) < 0.05);
  const mean = (up: number, valueOf: (panel: Panel) => number | undefined): number | null => {
    const counted = facing(up).filter(({ panel }) => valueOf(panel) !== undefined);
    const sum = (weight: (panel: Panel) => number): number =>
      counted.reduce((total, { width, panel }) => total + width * weight(panel), 0);
    return counted.length > 0 ? sum((panel) => valueOf(panel)!) / sum(() => 1) : null;
  };
  const thickness = (panel: Panel): number => panel.thickness;
  const [theirs, own] = [abs1959(ship), propertiesOf(layout, model)];
  const span = mean(-1, (panel) => (panel.kind === "stiffened" ? panel.span / MM_PER_M : undefined));
  const rows: [string, number | null, number | null][] = [
    ["1. Modulus at the deck (m³)", theirs.modulusDeck, own.modulusDeck],
    ["1. Modulus at the bottom (m³)", theirs.modulusBottom, own.modulusBottom],
    [
      "1. Spacing of the bottom's longitudinals (mm)",
      theirs.spacing,
      mean(-1, (panel) => (panel.kind === "stiffened" ? panel.spacing : undefined)),
    ],
    ["2. Side plating (mm)", theirs.sideThickness, mean(0, thickness)],
    ["3. Deck plating (mm)", absDeckThickness(ship), mean(1, thickness)],
    ["4. Bottom plating (mm)", theirs.bottomThickness ?? null, mean(-1, thickness)],
    ["5. Modulus of a bottom longitudinal (cm³)", span && absLongitudinalModulus(ship, span), mean(-1, modulusOf)],
  ];
  return { inRange: theirs.inRange, steps: rows.map(([name, old, optimum]) => ({ name, theirs: old, optimum })) };
}
