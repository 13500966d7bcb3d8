// What a section tells of the ship's bottom. Units: mm.
import { MM_PER_M } from "../../base/constants.js";
import { elementsOf } from "../../geometry/divide.js";
import type { Layout } from "../../geometry/layout.js";
import type { BottomFraming } from "../../loads/slamming/bottom.js";
import { bayWidthOf } from "../../materials/panel.js";
import { MILD_STEEL } from "../../materials/steel.js";
import type { Model } from "../../model/model.js";
import { baseline } from "../../rules/iacs/net-scantlings.js";

/** For a model with no section. */
const USUAL_FRAMING = { spacing: 700, span: 2800, yield: MILD_STEEL };

/** As the model gives it, or else as the widest bay of the section's lowest plating. */
export function bottomFraming(model: Model, layout?: Layout): BottomFraming {
  if (!layout) return { ...USUAL_FRAMING, ...model.sea?.slamming };
  const { nodes, elements } = elementsOf(layout, model);
  const heightOf = (element: (typeof elements)[number]): number =>
    Math.round(nodes[element.nodes[0]][1] + nodes[element.nodes[1]][1]);
  const [{ panel }] = elements.toSorted(
    (a, b) => heightOf(a) - heightOf(b) || +!a.stiffener - +!b.stiffener || bayWidthOf(b.panel) - bayWidthOf(a.panel),
  );
  // Plating that is wider than its frame spacing stands on the frames, which span its width.
  const [spacing, span] = [Math.round(bayWidthOf(panel)), panel.span].sort((a, b) => a - b);
  return { spacing, span, yield: panel.steel.yield, ...model.sea?.slamming };
}

export function twinHullWarnings(model: Model, { slots, nodes }: Layout): string[] {
  const waterline = baseline(model) + MM_PER_M * model.ship!.draught;
  const wetted = slots
    .map((slot) => slot.nodes.map((node) => nodes[node]))
    .filter(([a, b]) => Math.min(a[1], b[1]) < waterline);
  const sides = new Set(wetted.flat().map(([y]) => Math.sign(y)));
  return sides.has(1) && sides.has(-1) && !wetted.some(([a, b]) => a[0] * b[0] <= 0)
    ? [
        "The section has two hulls, but the wave loads are those of a single hull of her breadth, and do not hold for her.",
      ]
    : [];
}
