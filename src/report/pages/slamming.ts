// The slamming part of the loads page.
import type { Slamming } from "../../loads/slamming/slams.js";
import { plain, significant } from "../format.js";
import type { Block, TableValue } from "../page.js";
import { ALONG } from "./loading-conditions.js";

/** The chances span too many decades for a column of decimals. */
const chance = (probability: number): string => (probability < 1e-12 ? "0" : probability.toExponential(1));

export function slammingBlocks({ x, framing, conditions }: Slamming, knots: number): Block[] {
  const worst = (values: number[]): number => values.indexOf(Math.max(...values));
  const stations = [...x.keys()];
  const design = (full: boolean): TableValue[][] =>
    conditions.flatMap(({ name, draught, probability, perYear, velocity, pressure, thickness, modulus }) =>
      (full ? stations : [worst(pressure.some(Boolean) ? pressure : probability)]).map((i) => [
        name,
        x[i],
        draught[i],
        full ? probability[i] : chance(probability[i]),
        ...[perYear, velocity, pressure, thickness, modulus].map((values) => values[i]),
      ]),
    );
  const inSeas = (full: boolean): TableValue[][] =>
    conditions.flatMap(({ name, states }) =>
      states.flatMap(({ height, period, heading, probability, perHour }) =>
        (full ? stations : [worst(probability)]).map((i) => [
          name,
          height,
          period,
          heading,
          x[i],
          full ? probability[i] : chance(probability[i]),
          perHour[i],
        ]),
      ),
    );
  const columns = (titles: Record<string, number | undefined>): { title: string; decimals?: number }[] =>
    Object.entries(titles).map(([title, decimals]) => ({ title, decimals }));
  const designColumns = columns({
    Condition: undefined,
    "At (m)": 1,
    "Draught (m)": 2,
    Probability: undefined,
    "Slams a year": 1,
    "Velocity (m/s)": 1,
    "Pressure (kPa)": 0,
    "Plating (mm)": 1,
    "Frames (cm³)": 0,
  });
  const seaColumns = columns({
    Condition: undefined,
    "Hs (m)": 1,
    "Tz (s)": 1,
    "Heading (°)": 0,
    "At (m)": 1,
    Probability: undefined,
    "Slams an hour": 2,
  });
  const speed = `at ${plain(+knots.toFixed(2))} knots`;
  const frames = `frames ${plain(framing.spacing)} mm apart that span ${plain(framing.span)} mm, in steel of ${significant(framing.yield, 3)} MPa`;
  return [
    {
      kind: "table",
      title: `Bottom slamming ${speed}, at the worst station, for ${frames}`,
      columns: designColumns,
      rows: design(false),
    },
    {
      kind: "table",
      title: "Bottom slamming",
      file: "slamming",
      fileOnly: true,
      columns: designColumns,
      rows: design(true),
    },
    {
      kind: "table",
      title: "Slams in each sea state, where they are likeliest",
      columns: seaColumns,
      rows: inSeas(false),
    },
    {
      kind: "table",
      title: "Slams in each sea state",
      file: "slams-by-sea",
      fileOnly: true,
      columns: seaColumns,
      rows: inSeas(true),
    },
    {
      kind: "chart",
      title: `Slamming pressure at 1e-6, ${speed}`,
      file: "slamming-pressure",
      x: ALONG,
      y: { label: "Pressure (kPa)" },
      series: conditions
        .toSorted((a, b) => Math.max(...b.pressure) - Math.max(...a.pressure))
        .slice(0, 7)
        .map(({ name, pressure }) => ({ name, x, y: pressure })),
    },
  ];
}
