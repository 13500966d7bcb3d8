import { divideSection } from "../../geometry/divide.js";
import type { Model } from "../../model/model.js";
import type { MemberChoice } from "../../optimise/changes.js";
import type { Optimum } from "../../optimise/optimise.js";
import type { Block, Fact, TableValue } from "../page.js";
import { percent, withUnit } from "../format.js";

const PARTS: Record<MemberChoice["part"], string> = {
  thickness: "plating (mm)",
  profile: "longitudinals",
  spacing: "spacing (mm)",
  grade: "steel",
};

function change(label: string, unit: string, { before, after }: Optimum["mass"]): Fact[] {
  const [share, shown] = [after! / before - 1, (value: number) => withUnit(value, unit).trim()];
  return [
    [`${label} before`, shown(before)],
    [`${label} after`, `${shown(after!)}, ${percent(Math.abs(share), 1)} ${share > 0 ? "more" : "less"}`],
  ];
}

function unmetBlocks({ unmet }: Optimum): Block[] {
  return [
    { kind: "text", verdict: "fail", text: "No design within the bounds was found to pass, so no file was written." },
    {
      kind: "table",
      title: "What the nearest design still fails",
      file: "unmet",
      columns: [{ title: "Check" }, { title: "Utilisation", decimals: 3 }],
      rows: unmet.map(({ name, utilisation }) => [name, utilisation]),
    },
  ];
}

function momentBlocks({ byMoment, mass, probability }: Optimum): Block[] {
  const own = byMoment.find(({ loading }) => loading === 1);
  if (!own) return [];
  const sense = byMoment[0].hogging >= byMoment[0].sagging ? "hogging" : "sagging";
  const [x, y] = [byMoment.map((point) => point[sense]), byMoment.map((point) => point.mass)];
  const title = `Lightest mass against the required moment${probability === undefined ? "" : ", by the rules alone"}`;
  return [
    {
      kind: "chart",
      title,
      file: "mass-against-moment",
      x: { label: `Still-water and wave moment, ${sense} (MN·m)` },
      y: { label: "Mass (t/m)" },
      series: [{ name: "Lightest found", x, y }],
      marks: [
        { label: "The optimum", x: own[sense], y: mass.after! },
        { label: "As given", y: mass.before },
      ],
    },
    {
      kind: "table",
      title,
      file: "mass-against-moment",
      columns: [
        { title: "Times the design moments", decimals: 1 },
        { title: "Hogging (MN·m)" },
        { title: "Sagging (MN·m)" },
        { title: "Mass (t/m)" },
      ],
      rows: byMoment.map((point) => [point.loading, point.hogging, point.sagging, point.mass]),
    },
  ];
}

function historyBlocks({ grabbSchumacher }: Optimum): Block[] {
  if (!grabbSchumacher) return [];
  const { inRange, steps } = grabbSchumacher;
  return [
    {
      kind: "table",
      title: "Grabb and Schumacher's sequence for a tanker, 1960",
      file: "grabb-schumacher",
      columns: [{ title: "Step" }, { title: "Theirs" }, { title: "The optimum" }],
      rows: steps.map(({ name, theirs, optimum }): TableValue[] => [name, theirs, optimum]),
    },
    {
      kind: "text",
      text: `Theirs is a single hull of mild steel, by the ABS rules of 1959, and checks nothing here.${inRange ? "" : " This ship is outside its lengths of 76 to 305 m."}`,
    },
  ];
}

/** `model` has the scantlings found. */
export function optimumBlocks(model: Model, result: Optimum): Block[] {
  const { assessment, members, mass, cost, probability } = result;
  if (!assessment) return unmetBlocks(result);
  const girder = assessment.checks.filter(({ member }) => member === undefined);
  const changed = members.filter(({ before, after }) => before !== after).length;
  return [
    {
      kind: "text",
      verdict: "pass",
      text: `These scantlings pass all ${assessment.checks.length} checks. ${changed} of the ${members.length} free sizes changed.`,
    },
    {
      kind: "facts",
      title: "For a metre of length",
      facts: [...change("Mass", "t", mass), ...(cost ? change("Cost", "", cost) : [])],
    },
    ...(probability === undefined
      ? []
      : [{ kind: "text", text: `Her probability of collapse is ${probability.toPrecision(2)} a year.` } as const]),
    { kind: "drawing", model, section: divideSection(model), mistakes: [] },
    {
      kind: "table",
      title: "Members",
      file: "members",
      columns: [
        { title: "#" },
        { title: "Plate" },
        { title: "Part" },
        { title: "Before" },
        { title: "After" },
        { title: "Bound by" },
      ],
      rows: members.map(({ plate, number, part, group = 1, before, after, binding }) => {
        const several = members.some((other) => other.number === number && other.group === 2);
        return [
          number,
          plate,
          PARTS[part] + (part === "profile" && several ? ` ${group}` : ""),
          `${before}`,
          `${after}`,
          binding,
        ];
      }),
    },
    {
      kind: "table",
      title: "The hull girder's checks",
      file: "checks",
      columns: [{ title: "Check" }, { title: "Utilisation", decimals: 3 }],
      rows: girder.map(({ name, utilisation }) => [name, utilisation]),
    },
    ...momentBlocks(result),
    ...historyBlocks(result),
  ];
}
