// An old ship's scantlings from her thickness gaugings, and the strength that she has left.
import { analyseSection } from "../../analysis/section/bending.js";
import type { Notes } from "../../analysis/notes.js";
import type { BendingOptions } from "../../analysis/result.js";
import { MM_PER_M, MM2_PER_M2 } from "../../base/constants.js";
import { describeProblem } from "../../base/errors.js";
import { SENSES, type Sense } from "../../base/sense.js";
import { listed } from "../../base/wording.js";
import { layOut } from "../../geometry/layout.js";
import { steelBlocks } from "../../geometry/blocks.js";
import type { SectionProperties } from "../../geometry/properties.js";
import { parseModel } from "../../input/parse.js";
import type { CurveFamily } from "../../materials/curves/curve.js";
import { asBuilt } from "../../model/corrosion.js";
import type { Model } from "../../model/model.js";
import type { Reading } from "../../model/reading.js";
import type { ModelFile } from "../../model/schema/root.js";
import { baseline } from "../../rules/iacs/net-scantlings.js";
import { gaugedFile, lossesOf, type MemberLoss } from "./losses.js";

/** The deck and the bottom are the steel within this share of the depth of either. */
const FLANGE_ZONE = 0.1;
/** IACS UR Z10 lets a deck or a bottom lose this share of its area (model-recalled, unverified). */
const ALLOWED_LOSS = 0.1;
/** A reading that is this share of the thickness below its member's mean is worth a warning. */
const LOCAL_LOSS = 0.15;

export interface Compared<Value = number> {
  asBuilt: Value;
  gauged: Value;
}

export interface GaugingResult extends Notes, Record<Sense, Compared<number | null>> {
  name: string;
  curves: CurveFamily;
  members: MemberLoss[];
  unmatched: { member: string; thickness: number; place?: string; reason: string }[];
  /** m². */
  deckArea: Compared;
  bottomArea: Compared;
  properties: Compared<SectionProperties>;
}

function flangeAreas(model: Model): [deck: number, bottom: number] {
  const layout = layOut(model);
  const base = baseline(model);
  const depth = model.ship ? MM_PER_M * model.ship.depth : Math.max(...layout.nodes.map(([, z]) => z)) - base;
  const blocks = steelBlocks(layout, model);
  const above = (share: number): number =>
    blocks.reduce((sum, { centre, direction, length, thickness, effectiveness }) => {
      const beyond = 0.5 + (centre[1] - base - share * depth) / (length * Math.abs(direction[1]) + 1e-9);
      return sum + (Math.min(1, Math.max(0, beyond)) * effectiveness * length * thickness) / MM2_PER_M2;
    }, 0);
  return [above(1 - FLANGE_ZONE), above(-Infinity) - above(FLANGE_ZONE)];
}

function warningsOn({ members, unmatched, deckArea, bottomArea }: Omit<GaugingResult, keyof Notes>): string[] {
  const names = (some: MemberLoss[]): string => listed(new Set(some.map(({ member }) => member)));
  const ungauged = members.filter(({ readings }) => readings === 0);
  const uneven = members.filter((one) => (one.greatestLoss ?? 0) - one.loss > LOCAL_LOSS * one.asBuilt);
  const wasted = members.filter((one) => one.readings > 0 && one.loss > one.asBuilt / 2);
  const flanges = Object.entries({ deck: deckArea, bottom: bottomArea });
  return [
    unmatched.length > 0 && `${unmatched.length} of the readings match no member, and were left out.`,
    ungauged.length > 0 && `Some or all of ${names(ungauged)} has no reading, so its loss is assumed.`,
    uneven.length > 0 &&
      `A reading of ${names(uneven)} is far thinner than its mean, which the analysis takes for the whole plate on both sides. That may be unsafe: enter the thin strake as a plate of its own.`,
    wasted.length > 0 && `Over half of ${names(wasted)} is gone: are the readings in mm?`,
    ...flanges.map(
      ([name, area]) =>
        area.gauged < (1 - ALLOWED_LOSS) * area.asBuilt &&
        `The ${name} has lost over ${100 * ALLOWED_LOSS}% of its area, which is the limit of IACS UR Z10 (model-recalled, unverified).`,
    ),
  ].filter((text) => text !== false);
}

/** `file` is the data that `model` was read from. */
export function gauge(
  file: ModelFile,
  model: Model,
  readings: Reading[],
  options: Pick<BendingOptions, "curves"> & { keepUngauged?: boolean },
): { result: GaugingResult; file: ModelFile } {
  const { keepUngauged = false, curves } = options;
  const { members, unmatched } = lossesOf(model, readings, keepUngauged);
  const written = gaugedFile(file, model, members);
  const models = [asBuilt(model), { ...parseModel(written), warnings: [] }];
  const [before, after] = models.map((one) => analyseSection(one, { curves }));
  const [built, left] = models.map(flangeAreas);
  const [hogging, sagging] = SENSES.map((sense) => ({
    asBuilt: before[sense].ultimateMoment,
    gauged: after[sense].ultimateMoment,
  }));
  const found = {
    name: model.name,
    curves: after.curves,
    hogging,
    sagging,
    deckArea: { asBuilt: built[0], gauged: left[0] },
    bottomArea: { asBuilt: built[1], gauged: left[1] },
    properties: { asBuilt: before.properties, gauged: after.properties },
    members,
    unmatched: unmatched.map(({ reading: { member, thickness, source }, reason }) => ({
      member,
      thickness,
      place: source.place,
      reason,
    })),
  };
  const assumptions = [
    "Each plate has lost the mean of its readings, and so have its stiffeners' webs and their flanges. Pitting and grooving are left out.",
    keepUngauged
      ? "A member with no reading has lost only what the model file says."
      : "A member with no reading has lost the mean share of the gauged ones, or what the model file says if that is more.",
    ...after.assumptions,
  ];
  const warnings = [...warningsOn(found), ...model.warnings.map(describeProblem), ...after.warnings];
  return { result: { ...found, assumptions, warnings }, file: written };
}
