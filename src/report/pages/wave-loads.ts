// The wave part of the loads page: the direct calculation, from regular waves to the year's largest moment.
import { SENSES } from "../../base/sense.js";
import { gumbelExceedance } from "../../loads/sea/long-term.js";
import { unitSpectrum } from "../../loads/sea/spectra.js";
import type { Model } from "../../model/model.js";
import { evenlySpaced } from "../../numerics/interpolate.js";
import { waveShare } from "../../rules/iacs/hull-girder.js";
import type { LoadsResult } from "../../studies/loading/analyse-loads.js";
import type { RegularWaves } from "../../studies/loading/direct-loads.js";
import { fixed, plain, significant, withUnit } from "../format.js";
import type { Block, ChartBlock, Fact, Series } from "../page.js";
import { ALONG } from "./loading-conditions.js";

const FREQUENCY = { label: "Wave frequency (rad/s)" };
const MOMENT = { label: "Midship moment (MN·m)" };

function longTermFacts({ longTerm, response }: LoadsResult, length: number): Block {
  const { weibull, annual, along } = longTerm;
  const at = along?.x.indexOf(response.station) ?? -1;
  const facts: (Fact | false)[] = [
    ["Moment at 1e-8", withUnit(longTerm.moment, "MN·m")],
    ["Weibull fit", `shape ${fixed(weibull.shape, 3)}, scale ${withUnit(weibull.scale, "MN·m")}`],
    ["Cycles a year", significant(annual.cycles, 3)],
    ["The year's largest (Gumbel)", `mean ${withUnit(annual.mean, "MN·m")}, deviation ${withUnit(annual.sd, "MN·m")}`],
    along !== undefined && ["Largest shear force at 1e-8", withUnit(Math.max(...along.shear), "MN")],
    along !== undefined &&
      response.station !== length / 2 && [
        `At ${plain(response.station)} m, at 1e-8`,
        `${withUnit(along.moment[at], "MN·m")} and ${withUnit(along.shear[at], "MN")}`,
      ],
  ];
  return { kind: "facts", title: "Long term, amidships", facts: facts.filter((fact) => fact !== false) };
}

function shortTermTable({ shortTerm }: LoadsResult, given: boolean): Block {
  return {
    kind: "table",
    title: given ? "Short term, amidships" : "Short term, in the sea that does most to the moment at 1e-8",
    file: "short-term",
    columns: [
      { title: "Hs (m)", decimals: 1 },
      { title: "Tz (s)", decimals: 1 },
      { title: "Heading (°)", decimals: 0 },
      { title: "Hours", decimals: 1 },
      { title: "Deviation (MN·m)" },
      { title: "Likeliest largest (MN·m)" },
    ],
    rows: shortTerm.map((one) => [one.height, one.period, one.heading, one.hours, one.standardDeviation, one.largest]),
  };
}

function distributionCharts({ longTerm: { exceedance, weibull, annual }, rule }: LoadsResult): ChartBlock[] {
  const marks = SENSES.map((sense) => ({ label: `IACS ${sense}`, x: rule[sense] }));
  const fitted = evenlySpaced(exceedance.moment[0], exceedance.moment.at(-1)!, 40);
  const yearly = evenlySpaced(annual.mode - 2 * annual.scale, annual.mode + 9 * annual.scale, 45);
  return [
    {
      kind: "chart",
      title: "Long-term distribution of the wave moment",
      file: "long-term",
      x: MOMENT,
      y: { label: "Probability that a cycle exceeds it", log: true },
      series: [
        { name: "Summed over all seas", x: exceedance.moment, y: exceedance.probability, style: "points" },
        { name: "Weibull fit", x: fitted, y: fitted.map((x) => Math.exp(-((x / weibull.scale) ** weibull.shape))) },
      ],
      marks,
    },
    {
      kind: "chart",
      title: "The year's largest wave moment",
      file: "annual-maximum",
      x: MOMENT,
      y: { label: "Probability that a year exceeds it", log: true },
      series: [{ name: "Gumbel", x: yearly, y: yearly.map((x) => gumbelExceedance(annual, x)) }],
      marks,
    },
  ];
}

function alongCharts({ longTerm: { along }, staticWave, rule }: LoadsResult, length: number): ChartBlock[] {
  const lines = (load: "shear" | "moment"): Series[] => [
    ...(along ? [{ name: "Direct, at 1e-8", x: along.x, y: along[load] }] : []),
    ...SENSES.map((sense) => ({
      name: `Static wave, ${sense}`,
      x: staticWave.along.x,
      y: staticWave.along[sense][load].map(Math.abs),
    })),
  ];
  const shares = evenlySpaced(0, 1, 21);
  const rules = SENSES.map((sense): Series => ({
    name: `IACS ${sense}`,
    style: "dashed",
    x: shares.map((share) => share * length),
    y: shares.map((share) => rule[sense] * waveShare(share)),
  }));
  return [
    {
      kind: "chart",
      title: "Wave moment along the ship",
      file: "wave-moment",
      x: ALONG,
      y: { label: "Moment (MN·m)" },
      series: [...lines("moment"), ...rules],
    },
    {
      kind: "chart",
      title: "Wave shear force along the ship",
      file: "wave-shear",
      x: ALONG,
      y: { label: "Shear force (MN)" },
      series: lines("shear"),
    },
  ];
}

function responseBlocks(response: RegularWaves): Block[] {
  const { frequencies, headings } = response;
  const station = `at ${plain(response.station)} m`;
  const kinds = [
    ["moment", `Moment ${station}`, "MN·m"],
    ["shear", `Shear force ${station}`, "MN"],
    ["horizontal", `Horizontal moment ${station}`, "MN·m"],
    ["torque", `Torque about the baseline ${station}`, "MN·m"],
    ["heave", "Heave", "m"],
    ["pitch", "Pitch", "rad"],
    ["sway", "Sway", "m"],
    ["roll", "Roll", "rad"],
    ["yaw", "Yaw", "rad"],
  ] as const;
  const stride = Math.ceil(headings.length / 7);
  const drawn = headings.map((_, j) => j).filter((j) => (headings.length - 1 - j) % stride === 0);
  // The long tail of next to nothing would squeeze the peaks into a corner.
  const envelope = frequencies.map((_, i) => Math.max(...response.moment.map((list) => list[i])));
  const shown = envelope.findLastIndex((value) => value >= 0.15 * Math.max(...envelope)) + 1;
  return kinds.flatMap(([key, title, unit]): Block[] => {
    const values = response[key];
    if (!values) return [];
    const series = drawn.map((j) => ({
      name: `${plain(headings[j])}°`,
      x: frequencies.slice(0, shown),
      y: values[j].slice(0, shown),
    }));
    const common = { title: `${title} in regular waves (180° is a head sea)`, file: `response-${key}` };
    return [
      { kind: "chart", ...common, x: FREQUENCY, y: { label: `For 1 m of wave amplitude (${unit})` }, series },
      {
        kind: "table",
        ...common,
        fileOnly: true,
        columns: ["Frequency (rad/s) \\ heading (°)", ...headings.map(String)].map((name) => ({ title: name })),
        rows: frequencies.map((frequency, i) => [frequency, ...values.map((list) => list[i])]),
      },
    ];
  });
}

function spectrumChart({ shortTerm }: LoadsResult, { sea }: Model): ChartBlock {
  const states = shortTerm.slice(0, 6);
  const x = evenlySpaced(0.1, 14 / Math.min(...states.map(({ period }) => period)), 120);
  return {
    kind: "chart",
    title: "Wave spectrum",
    file: "spectrum",
    x: FREQUENCY,
    y: { label: "Spectral density (m²·s)" },
    series: states.map(({ height, period }) => ({
      name: `Hs ${fixed(height, 1)} m, Tz ${fixed(period, 1)} s`,
      x,
      y: x.map((frequency) => height ** 2 * unitSpectrum(sea?.spectrum ?? "pierson-moskowitz", period, frequency)),
    })),
  };
}

export function waveBlocks(result: LoadsResult, model: Model, length: number): Block[] {
  return [
    longTermFacts(result, length),
    shortTermTable(result, Boolean(model.sea?.states.length)),
    ...alongCharts(result, length),
    ...distributionCharts(result),
    ...responseBlocks(result.response),
    spectrumChart(result, model),
  ];
}
