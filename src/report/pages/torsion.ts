// The part of the loads page that oblique seas bring: horizontal bending, torsion, and the stress of all together.
import { MM_PER_M } from "../../base/constants.js";
import { divideSection } from "../../geometry/divide.js";
import type { Model, Point } from "../../model/model.js";
import { evenlySpaced, interpolate } from "../../numerics/interpolate.js";
import { abrahamsenTorque } from "../../rules/historic/abrahamsen-torque.js";
import { ruleTorque, waveShare } from "../../rules/iacs/hull-girder.js";
import type { LoadsResult } from "../../studies/loading/analyse-loads.js";
import {
  CORRELATIONS,
  STRESS_PARTS,
  type CombinedStress,
  type StressPoint,
} from "../../studies/loading/combined-stress.js";
import type { HullTorsion, TorsionResponse } from "../../studies/loading/torsion.js";
import { fixed, plain, withUnit } from "../format.js";
import type { Block, ChartBlock, PlanBlock, Series } from "../page.js";
import { ALONG } from "./loading-conditions.js";

const DIRECT = "Direct, at 1e-8";
const degrees = (angle: number): number => (180 * angle) / Math.PI;

function lateralBlocks({ longTerm: { along }, csr, olderRules, torsion, roll }: LoadsResult, { ship }: Model): Block[] {
  const { length } = ship!;
  const shares = evenlySpaced(0, 1, 21);
  const x = along?.x ?? shares.map((share) => share * length);
  const within = (valueAt: (share: number) => number): number[] =>
    x.map((at) => valueAt(Math.min(1, Math.max(0, at / length))));
  const list = (name: string, y: number[] | undefined, style?: Series["style"], at = x): Series[] =>
    y ? [{ name, x: at, y, style }] : [];
  const horizontal = [
    ...list(DIRECT, along?.horizontal),
    ...list(
      "IACS CSR",
      within((share) => csr.horizontal * waveShare(share)),
      "dashed",
    ),
  ];
  const torque = [
    ...list(`${DIRECT}, about the baseline`, along?.torque),
    ...list(`${DIRECT}, about the shear centre`, torsion?.direct?.torque, "line", torsion?.x),
    ...list(
      "IACS CSR, about the baseline",
      within((share) => ruleTorque(ship!, share)),
      "dashed",
    ),
    ...list(
      "Abrahamsen, about an open ship's shear centre",
      within((share) => abrahamsenTorque(ship!, olderRules.abrahamsen.waterplaneCoefficient, share)),
      "dashed",
    ),
  ];
  const rows = (load: string, series: Series[]): (string | number)[][] =>
    series.map(({ name, x: at, y }) => [
      load,
      name,
      interpolate(at, y, length / 2),
      Math.max(...y),
      at[y.indexOf(Math.max(...y))],
    ]);
  return [
    {
      kind: "table",
      title: "Horizontal wave moment and torque",
      file: "lateral-loads",
      columns: [
        { title: "Load" },
        { title: "By" },
        { title: "Amidships (MN·m)", decimals: 0 },
        { title: "Largest (MN·m)", decimals: 0 },
        { title: "At (m)", decimals: 1 },
      ],
      rows: [...rows("Horizontal", horizontal), ...rows("Torque", torque)],
    },
    ...(roll
      ? [
          {
            kind: "facts",
            title: "Roll",
            facts: [
              ["Metacentric height", withUnit(roll.metacentricHeight, "m", 2)],
              ["Natural period", withUnit(roll.period, "s", 1)],
            ],
          } satisfies Block,
        ]
      : []),
    {
      kind: "chart",
      title: "Horizontal wave moment along the ship",
      file: "wave-horizontal",
      x: ALONG,
      y: { label: "Moment (MN·m)" },
      series: horizontal,
    },
    {
      kind: "chart",
      title: "Wave torque along the ship",
      file: "wave-torque",
      x: ALONG,
      y: { label: "Torque (MN·m)" },
      series: torque,
    },
  ];
}

function twistBlocks({ x, hatches, direct, abrahamsen }: HullTorsion): Block[] {
  const cases = Object.entries({ [DIRECT]: direct, "Abrahamsen's torque": abrahamsen }).filter(
    (entry): entry is [string, TorsionResponse] => entry[1] !== undefined,
  );
  if (cases.length === 0) return [];
  const chart = (
    title: string,
    file: string,
    label: string,
    valuesOf: (response: TorsionResponse) => number[],
  ): ChartBlock => ({
    kind: "chart",
    title,
    file,
    x: ALONG,
    y: { label },
    series: cases.map(([name, response]) => ({ name, x, y: valuesOf(response) })),
  });
  const distortions: Block = {
    kind: "table",
    title: "Change in the length of each hatch's diagonals",
    file: "hatch-distortion",
    columns: ["From (m)", "To (m)", ...cases.map(([name]) => `${name} (mm)`)].map((title) => ({ title, decimals: 1 })),
    rows: hatches.map(({ from, to }, i) => [from, to, ...cases.map(([, { distortion }]) => distortion[i])]),
  };
  return [
    {
      kind: "table",
      title: "Torsion of the whole hull",
      file: "torsion",
      columns: [
        { title: "Under" },
        { title: "Largest twist (°)", decimals: 3 },
        { title: "Largest warping stress (MPa)", decimals: 1 },
        { title: "At (m)", decimals: 1 },
      ],
      rows: cases.map(([name, { twist, warpingStress }]) => {
        const most = Math.max(...warpingStress);
        return [name, degrees(Math.max(...twist)), most, x[warpingStress.indexOf(most)]];
      }),
    },
    ...(hatches.length > 0 ? [distortions] : []),
    chart("Twist from the stern", "twist", "Twist (°)", ({ twist }) => twist.map(degrees)),
    chart("The largest warping stress in each section", "warping-stress", "Stress (MPa)", (own) => own.warpingStress),
  ];
}

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

function stressBlocks({ station, points }: CombinedStress, model: Model): Block[] {
  const pairs = Object.entries(CORRELATIONS) as [keyof typeof CORRELATIONS, readonly string[]][];
  const columns = [
    { title: "Plate" },
    ...["y (m)", "z (m)"].map((title) => ({ title, decimals: 2 })),
    ...[...STRESS_PARTS, "total"].map((part) => ({ title: capitalised(part), decimals: 1 })),
    ...pairs.map(([, pair]) => ({ title: `ρ ${pair.map((part) => part[0].toUpperCase()).join("")}`, decimals: 2 })),
  ];
  const rowOf = (point: StressPoint) => [
    point.plate,
    point.y,
    point.z,
    ...STRESS_PARTS.map((part) => point[part]),
    point.total,
    ...pairs.map(([key]) => point.correlation[key]),
  ];
  const highest = (some: StressPoint[], valueOf: (point: StressPoint) => number): StressPoint =>
    some.reduce((best, point) => (valueOf(point) > valueOf(best) + 1e-6 * Math.abs(valueOf(best)) ? point : best));
  const byPlate = [...new Set(points.map(({ plate }) => plate))].map((name) =>
    highest(
      points.filter(({ plate }) => plate === name),
      ({ total }) => total,
    ),
  );
  const section = divideSection(model);
  const inMm = ({ y, z }: StressPoint): Point => [MM_PER_M * y, MM_PER_M * z];
  const keyOf = (point: Point): string => point.map((value) => Math.round(value * 100)).join();
  const byPlace = new Map(points.map((point) => [keyOf(inMm(point)), point]));
  const plan = (
    title: string,
    file: string,
    caption: string,
    decimals: number,
    valueOf: (point: StressPoint) => number | null,
    limit?: number,
  ): PlanBlock => {
    const largest = highest(points, (point) => Math.abs(valueOf(point) ?? 0));
    const values = section.elements.map(({ nodes }) => {
      const ends = nodes
        .flatMap((node) => byPlace.get(keyOf(section.nodes[node])) ?? [])
        .flatMap((point) => valueOf(point) ?? []);
      return ends.length > 0 ? ends.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)) : null;
    });
    const most = limit ?? valueOf(largest) ?? 0;
    const labels = [{ text: fixed(valueOf(largest), decimals), at: inMm(largest), leader: true }];
    return {
      kind: "plan",
      title,
      file,
      caption,
      section,
      labels,
      field: { values, least: limit ? -limit : 0, most, decimals },
    };
  };
  const where = `at ${plain(station)} m, at 1e-8 (MPa)`;
  return [
    {
      kind: "table",
      title: `Wave stress ${where}, where the total is highest in each of the most stressed plates`,
      columns,
      rows: byPlate
        .sort((a, b) => b.total - a.total)
        .slice(0, 8)
        .map(rowOf),
    },
    {
      kind: "table",
      title: `Wave stress ${where}`,
      file: "wave-stress",
      fileOnly: true,
      columns,
      rows: points.map(rowOf),
    },
    plan(
      `Total wave stress ${where}`,
      "stress-total",
      "The four parts, added with their phases in each regular wave.",
      0,
      ({ total }) => total,
    ),
    ...STRESS_PARTS.slice(1).map((part) =>
      plan(
        `${capitalised(part)} stress (MPa)`,
        `stress-${part}`,
        "This part alone, at 1e-8.",
        1,
        (point) => point[part],
      ),
    ),
    ...pairs.map(([key, pair]) =>
      plan(
        `Correlation of ${pair.join(" and ")} stress`,
        `correlation-${pair.join("-")}`,
        "The two together give √(a² + b² + 2ρab).",
        2,
        ({ correlation }) => correlation[key],
        1,
      ),
    ),
  ];
}

export function torsionBlocks(result: LoadsResult, model: Model): Block[] {
  const { torsion, stresses } = result;
  return [
    ...lateralBlocks(result, model),
    ...(torsion ? twistBlocks(torsion) : []),
    ...(stresses ? stressBlocks(stresses, model) : []),
  ];
}
