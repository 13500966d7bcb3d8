// What each member has lost, from its readings, and the model file that says so.
import { InputError } from "../../base/errors.js";
import { sectionOf } from "../../geometry/layout.js";
import { thicknessLost } from "../../model/corrosion.js";
import type { ByPart, Model, Plate } from "../../model/model.js";
import type { Reading } from "../../model/reading.js";
import type { ModelFile } from "../../model/schema/root.js";
import { mean } from "../../numerics/mean.js";
import { matcher } from "./match.js";

const PARTS = ["plate", "web", "flange"] as const;

/** Thicknesses and losses in mm. */
export interface MemberLoss {
  /** The plate's number in the model, from 1. */
  number: number;
  member: string;
  part: keyof ByPart;
  readings: number;
  /** The mean over its readings, or else its thinnest. */
  asBuilt: number;
  /** What the analysis takes off. */
  loss: number;
  /** Of its readings. Null where there are too few. */
  greatestLoss: number | null;
  deviation: number | null;
}

export interface Losses {
  members: MemberLoss[];
  unmatched: { reading: Reading; reason: string }[];
}

function thicknessesOf({ thickness, stiffeners }: Plate, part: keyof ByPart): number[] {
  if (part === "plate") return [thickness];
  return stiffeners
    .map(({ profile }) => (part === "web" ? profile.webThickness : profile.flangeThickness))
    .filter(Boolean);
}

/**
 * A member with no reading has lost the mean share of the gauged ones, or what the model says if that is more.
 * With `keepUngauged` it has lost only what the model says.
 */
export function lossesOf(model: Model, readings: Reading[], keepUngauged: boolean): Losses {
  const section = sectionOf(model);
  const match = matcher(section);
  const found = readings.map((reading) => ({ reading, matched: match(reading) }));
  const unmatched = found.flatMap(({ reading, matched }) =>
    typeof matched === "string" ? { reading, reason: matched } : [],
  );
  if (unmatched.length === readings.length) {
    const [{ reading, reason }] = unmatched;
    throw new InputError({
      ...reading.source,
      message: `no reading matches the model. This one is of "${reading.member}": ${reason}`,
    });
  }
  const taken = found.flatMap(({ reading: { part, thickness }, matched }) =>
    typeof matched === "string" ? [] : { ...matched, part, loss: matched.asBuilt - thickness },
  );
  const members = section.plates.flatMap((plate, index) =>
    PARTS.flatMap((part): MemberLoss | [] => {
      const thicknesses = thicknessesOf(plate, part);
      if (thicknesses.length === 0) return [];
      const own = taken.filter((one) => one.plate === index && one.part === part);
      const losses = own.map(({ loss }) => loss);
      const common = { number: index + 1, member: plate.name, part, readings: own.length };
      if (own.length === 0) {
        const loss = thicknessLost(plate, model.age)[part];
        return { ...common, asBuilt: Math.min(...thicknesses), loss, greatestLoss: null, deviation: null };
      }
      const average = mean(losses);
      const squares = mean(losses.map((loss) => (loss - average) ** 2));
      return {
        ...common,
        asBuilt: mean(own.map(({ asBuilt }) => asBuilt)),
        loss: Math.max(0, average),
        greatestLoss: losses.reduce((a, b) => Math.max(a, b)),
        deviation: own.length > 1 ? Math.sqrt((squares * own.length) / (own.length - 1)) : null,
      };
    }),
  );
  const gauged = members.filter((one) => one.readings > 0);
  for (const member of keepUngauged ? [] : members.filter((one) => one.readings === 0)) {
    const alike = gauged.filter(({ part }) => part === member.part);
    const share = mean((alike.length > 0 ? alike : gauged).map(({ loss, asBuilt }) => loss / asBuilt));
    member.loss = Math.max(member.loss, share * member.asBuilt);
  }
  return { members, unmatched };
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** A sampled loss is cut off at this share of the thickness. */
const MOST_SAMPLED = 0.8;
const MOST_COV = 2;

/** For the plates of one name. Their parts vary together, so their scatter is pooled. */
function scatterEntry(name: string, members: MemberLoss[]): object | [] {
  const own = members.filter(({ member }) => member === name);
  const scattered = own.filter(({ deviation, loss }) => deviation && rounded(loss) > 0);
  const sum = (value: (one: MemberLoss) => number): number =>
    scattered.reduce((total, one) => total + (one.readings - 1) * value(one), 0);
  const cov = rounded(
    Math.min(MOST_COV, Math.sqrt(sum((one) => (one.deviation ?? 0) ** 2) / sum((one) => one.loss ** 2))),
  );
  const numbers = [...new Set(own.map(({ number }) => number))];
  const largest = numbers.map((number) =>
    Math.max(...own.filter((one) => one.number === number).map(({ loss }) => loss)),
  );
  if (!(cov > 0) || largest.some((loss) => rounded(loss) === 0)) return [];
  const limits = own.map(
    ({ number, asBuilt, loss }) => (MOST_SAMPLED * asBuilt * largest[numbers.indexOf(number)]) / loss,
  );
  const max = rounded(Math.min(...limits));
  return { plates: [name], per: "plate", distribution: "lognormal", cov, ...(max > Math.max(...largest) && { max }) };
}

/** The file with each plate's loss as its `corrosion`, and its `age` counted from the gauging. */
export function gaugedFile(file: ModelFile, model: Model, members: MemberLoss[]): ModelFile {
  const { age: _age, section, uncertainty, ...rest } = file;
  const plates = (section?.plates ?? []).map((plate, index) => {
    const own = members.filter(({ number }) => number === index + 1);
    const { wastage } = sectionOf(model).plates[index];
    const wastes = model.age > 0 && PARTS.some((part) => wastage[part] > 0);
    return {
      ...plate,
      corrosion: Object.fromEntries(own.map(({ part, loss }) => [part, rounded(loss)])),
      ...(wastes && { wastage: { ...plate.wastage, coatingLife: Math.max(0, wastage.coatingLife - model.age) } }),
    };
  });
  const names = [...new Set(members.filter(({ readings }) => readings > 0).map(({ member }) => member))];
  const corrosion = [uncertainty?.corrosion ?? [], names.flatMap((name) => scatterEntry(name, members))].flat();
  return {
    ...rest,
    section: { ...section, plates },
    ...((uncertainty ?? corrosion.length > 0) && {
      uncertainty: { ...uncertainty, ...(corrosion.length > 0 && { corrosion }) },
    }),
  };
}
