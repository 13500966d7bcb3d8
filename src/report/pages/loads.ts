import { sectionProperties } from "../../geometry/properties.js";
import type { Model } from "../../model/model.js";
import type { LoadsResult } from "../../studies/loading/analyse-loads.js";
import { fixed, percent, plain, withUnit } from "../format.js";
import type { Block, Fact, Page, TableValue } from "../page.js";
import { conditionBlocks } from "./loading-conditions.js";
import { modelInputs } from "./model.js";
import { slammingBlocks } from "./slamming.js";
import { torsionBlocks } from "./torsion.js";
import { waveBlocks } from "./wave-loads.js";

const METHODS = { strip: "strip theory", "closed-form": "closed form", table: "the model's response" };

const ranged = (name: string, { inRange }: { inRange: boolean }): string =>
  inRange ? name : `${name} (outside its range)`;

function momentBlocks({ rule, csr, olderRules, staticWave, longTerm, response }: LoadsResult): Block[] {
  const { dnv1958, nk1974 } = olderRules;
  const wave = `${staticWave.shape} ${fixed(staticWave.height, 1)} m high${staticWave.smith ? ", Smith's correction" : ""}`;
  const rows: [string, number, number][] = [
    ...(rule.source === "CSR" ? [] : [[rule.source, rule.hogging, rule.sagging] as [string, number, number]]),
    ["IACS CSR", csr.hogging, csr.sagging],
    [`Direct at 1e-8, ${METHODS[response.method]}`, longTerm.moment, longTerm.moment],
    [`Static ${wave}`, staticWave.hogging, staticWave.sagging],
    [ranged("DNV 1958", dnv1958), dnv1958.waveMoment.hogging, dnv1958.waveMoment.sagging],
    ["NK 1974, at 1e-5", nk1974.waveMoment, nk1974.waveMoment],
  ];
  const common = { title: "Midship wave moment", file: "wave-moments" };
  return [
    {
      kind: "table",
      ...common,
      columns: [{ title: "By" }, { title: "Hogging (MN·m)" }, { title: "Sagging (MN·m)" }],
      rows,
    },
    {
      kind: "ranking",
      ...common,
      label: "The larger of hogging and sagging (MN·m)",
      items: rows.map(([name, ...moments]) => ({ name, value: Math.max(...moments) })),
      pictureOnly: true,
    },
  ];
}

function requirementBlocks({ rule, csr, olderRules: { dnv1958, abs1959 } }: LoadsResult, model: Model): Block[] {
  const { loaded } = dnv1958;
  const today = (
    name: string,
    { stillWater, minimumModulus, minimumInertia }: Omit<typeof rule, "source">,
  ): TableValue[] => [name, stillWater.hogging, stillWater.sagging, minimumModulus, minimumInertia];
  const own = model.section && sectionProperties(model);
  const plating = [
    `longitudinals at ${withUnit(abs1959.spacing, "mm", 0)}`,
    `side ${withUnit(abs1959.sideThickness, "mm", 1)}`,
    `bottom ${withUnit(abs1959.bottomThickness, "mm", 1)}`,
    `${percent(abs1959.platingShare, 0)} of the modulus from plating`,
  ];
  const waveShear = `${withUnit(dnv1958.waveShear.hogging, "MN")} hogging, ${withUnit(dnv1958.waveShear.sagging, "MN")} sagging`;
  return [
    {
      kind: "table",
      title: "Rule still-water moments, and least scantlings in mild steel",
      file: "requirements",
      columns: ["Rule", "Hogging (MN·m)", "Sagging (MN·m)", "Modulus (m³)", "Inertia (m⁴)"].map((title) => ({ title })),
      rows: [
        ...(rule.source === "CSR" ? [] : [today("IACS UR S7 and S11", rule)]),
        today("IACS CSR, net", csr),
        [
          ranged("DNV 1958", dnv1958),
          null,
          loaded?.stillWaterMoment ?? null,
          loaded?.modulus ?? dnv1958.minimumModulus,
          null,
        ],
        [ranged("ABS 1959, deck", abs1959), null, null, abs1959.modulusDeck, null],
        [ranged("ABS 1959, bottom", abs1959), null, null, abs1959.modulusBottom, null],
        ...(own
          ? [["This section, in its own steel", null, null, Math.min(own.modulusDeck, own.modulusBottom), own.inertia]]
          : []),
      ],
    },
    {
      kind: "facts",
      title: "Other rule figures",
      facts: [
        ["High-tensile steel", "multiply an IACS modulus by k: 0.78, 0.72 or 0.68 for 315, 355 or 390 MPa"],
        ["DNV 1958 wave shear", waveShear],
        ["DNV 1958 web area", withUnit(loaded?.webArea ?? dnv1958.minimumWebArea, "m²")],
        ["ABS 1959", plating.join(", ")],
      ],
    },
  ];
}

export function loadsPage(file: string, model: Model, result: LoadsResult, curves: string): Page {
  const { length, breadth, depth, draught, blockCoefficient } = model.ship!;
  const { source, centreOfBuoyancy } = result.form;
  const ship: Fact[] = [
    [
      "Ship",
      `${[length, breadth, depth].map(plain).join(" x ")} m, draught ${plain(draught)} m, block ${plain(blockCoefficient)}`,
    ],
    [
      "Form",
      `${source === "generated" ? source : `from ${source}`}, centre of buoyancy at ${withUnit(centreOfBuoyancy, "m", 1)}`,
    ],
  ];
  return {
    title: `${model.name}: loads`,
    inputs: [...modelInputs(file, model, result.capacity && { curves }), ...ship],
    assumptions: result.assumptions,
    warnings: result.warnings,
    blocks: [
      ...conditionBlocks(result, length),
      ...momentBlocks(result),
      ...waveBlocks(result, model, length),
      ...torsionBlocks(result, model),
      ...(result.slamming ? slammingBlocks(result.slamming, model.sea?.speed ?? 0) : []),
      ...requirementBlocks(result, model),
    ],
  };
}
