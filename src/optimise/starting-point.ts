// A template that passes its own assessment with the rule's curves.
import { curveCache } from "../materials/curves/families.js";
import type { Model } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { designBasis } from "../studies/assessment/criteria.js";
import { damageCase, type Accident } from "../studies/assessment/rule-damage.js";
import type { Dimensions, TemplateKind } from "../templates/kinds.js";
import type { Shortfall } from "../templates/ship.js";
import { templateModel } from "../templates/template.js";
import { usagesOf } from "./usages.js";

/** The assessment takes finer steps to the peak, and may find a little less. */
const MARGIN = 1.01;

function shortfallWith(model: Model, placesOf: (accident: Accident) => number[]): Shortfall {
  const { usages } = usagesOf(
    model,
    { basis: designBasis(model), family: "csr", curves: curveCache("csr"), angle: 0, free: new Set() },
    { places: { collision: placesOf("collision"), grounding: placesOf("grounding") }, factors: {}, loading: 1 },
  );
  const worst = (words: RegExp): number =>
    MARGIN * Math.max(0, ...[...usages].flatMap(([key, usage]) => (words.test(key) ? usage : [])));
  const [deck, bottom] = [worst(/sagging|deck|Inertia|Bending stress/), worst(/hogging|bottom|Inertia/)];
  // The flange in tension gives way too, once the other is strong.
  return {
    deck: Math.max(deck, Math.sqrt(worst(/Ultimate|collision/))),
    bottom: Math.max(bottom, Math.sqrt(worst(/Ultimate|Bending stress/))),
    wall: worst(/[Ss]hear|grounding/),
  };
}

/** Every place of each accident is tried only once the outermost has passed, which is mostly the worst. */
function shortfallOf(model: Model): Shortfall {
  const places = (accident: Accident): number[] => [...damageCase(model, model.ship!, accident, true).places.keys()];
  const first = shortfallWith(model, (accident) => places(accident).slice(-1));
  if (Math.max(...Object.values(first)) > 1) return first;
  return shortfallWith(model, (accident) => places(accident).slice(0, -1));
}

export const startingPoint = (kind: TemplateKind, dimensions: Dimensions): ModelFile =>
  templateModel(kind, dimensions, shortfallOf);

/** For the top of its file. */
export function startingNote(kind: TemplateKind): string[] {
  const sizing =
    kind === "box"
      ? "ordinary proportions, and for a box with a length from `hogsag assess --curves csr`"
      : "a head of water, a modulus and inertia 15% above the IACS minimum, and `hogsag assess --curves csr`";
  return [
    "Written by hogsag: a starting point, not a design. Put your own scantlings in place of these.",
    `They come from ${sizing}.`,
  ];
}
