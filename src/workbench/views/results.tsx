// The verdict, the figures and the curves. Whatever is of an earlier edit is greyed, and says so.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { entriesOf } from "../../analysis/result.js";
import { SENSES, type Sense } from "../../base/sense.js";
import { isUnsafe } from "../../materials/curves/curve.js";
import { momentChart, SENSE_NAMES } from "../../report/collapse/curves.js";
import { pixelOf } from "../../report/collapse/data.js";
import { chartPicture } from "../../report/draw/chart.js";
import { ORANGE, SKY } from "../../report/draw/palette.js";
import { counted, fixed, percent, significant } from "../../report/format.js";
import { prose } from "../../report/markup.js";
import type { Series } from "../../report/page.js";
import { listAt, PLATES } from "../edits.js";
import { colouring, stepOf } from "../picture.js";
import { bent, curves, judged, pinned, stage } from "../results.js";
import { reading } from "../text.js";
import type { Bent } from "../worker/tasks.js";

const CHART = [372, 262] as const;

const FIGURES: [label: string, valueOf: (found: Bent) => number | null | undefined][] = [
  ["Ultimate hogging (MN·m)", ({ result }) => result.hogging?.ultimateMoment],
  ["Ultimate sagging (MN·m)", ({ result }) => result.sagging?.ultimateMoment],
  ["Mass, as built (t/m)", ({ mass }) => mass],
  ["Area (m²)", ({ result }) => result.properties.area],
  ["Neutral axis (m)", ({ result }) => result.properties.neutralAxis],
  ["Inertia (m⁴)", ({ result }) => result.properties.inertia],
  ["Modulus, deck (m³)", ({ result }) => result.properties.modulusDeck],
  ["Modulus, bottom (m³)", ({ result }) => result.properties.modulusBottom],
];

function Verdict({ warnings }: { warnings: string[] }): JSX.Element {
  const { value, state, error } = judged.value;
  const { mistakes, data, model } = reading.value;
  const worst = value?.checks.reduce((a, b) => (b.utilisation > a.utilisation ? b : a));
  const failed = value?.checks.filter(({ passed }) => !passed).length;
  const blank = data && listAt(data, PLATES).length === 0;
  const [title, words] =
    state === "none"
      ? [
          "No result",
          blank ? "Draw the section's plates." : `The model has ${counted(mistakes.length, "mistake")}. See Problems.`,
        ]
      : state === "failed"
        ? ["No verdict", error]
        : state === "stale" || !value || !worst
          ? ["Checking…", worst ? `Before this edit: ${worst.name}, ${fixed(worst.utilisation, 3)}` : ""]
          : [
              failed ? `Fails ${failed} of ${value.checks.length} checks` : `Passes ${value.checks.length} checks`,
              `${worst.name}: ${fixed(worst.utilisation, 3)}`,
            ];
  const scope = [
    !model?.compartments && "No pressures are checked.",
    model?.hull && "As a plane section.",
    `By ${value?.rules}.`,
  ]
    .filter(Boolean)
    .join(" ");
  return (
    <div
      class={`verdict ${state === "current" ? (failed ? "fail" : "pass") : state}`}
      data-state={state}
      role="status"
      aria-label="Verdict"
    >
      <b>{title}</b>
      <span>{words}</span>
      {warnings.length > 0 && (
        <a class="caution" href="#warnings">
          {counted(warnings.length, "warning")} below{warnings.some(isUnsafe) && ": the strength may be too high"}
        </a>
      )}
      {value && <small title={scope}>{scope}</small>}
    </div>
  );
}

function Chart({ found }: { found: Bent }): JSX.Element {
  const picture = useComputed(() => {
    const chart = momentChart((bent.value.value ?? found).result);
    const before = entriesOf(pinned.value?.result ?? {}).map(([sense, { curvature, moment }]): Series => ({
      name: `${SENSE_NAMES[sense]}, pinned`,
      x: curvature,
      y: moment,
      style: "dashed",
      colour: sense === "hogging" ? SKY : ORANGE,
    }));
    return chartPicture(
      { ...chart, series: [...chart.series.filter(({ style }) => style !== "points"), ...before], marks: [] },
      ...CHART,
    );
  }).value;
  const { sense } = stage.value;
  const branch = found.result[sense]!;
  const step = stepOf(branch);
  const [x, y] = pixelOf(picture.scales, [branch.curvature[step] ?? 0, branch.moment[step] ?? 0]);
  const show = (next: typeof stage.value): void => {
    stage.value = next;
    if (colouring.value !== "stress") colouring.value = "order";
  };
  return (
    <>
      <svg class="chart" viewBox={`0 0 ${CHART.join(" ")}`} role="img" aria-label={picture.title}>
        <g dangerouslySetInnerHTML={{ __html: picture.content.source }} />
        <circle cx={x} cy={y} r="4.5" />
      </svg>
      <div class="stepper">
        <select
          aria-label="Sense"
          value={sense}
          onChange={({ currentTarget }) => show({ sense: currentTarget.value as Sense })}
        >
          {SENSES.map((one) => (
            <option value={one}>{SENSE_NAMES[one]}</option>
          ))}
        </select>
        <input
          type="range"
          aria-label="Step through the collapse"
          max={branch.moment.length - 1}
          value={step}
          onInput={({ currentTarget }) => show({ sense, step: currentTarget.valueAsNumber })}
        />
        <output>{significant(branch.moment[step])} MN·m</output>
      </div>
    </>
  );
}

function Figures({ found }: { found: Bent }): JSX.Element {
  const pin = pinned.value;
  return (
    <table class="figures">
      <thead>
        <tr>
          <th>
            <button
              onClick={() => (pinned.value = pin ? undefined : { ...found, curves: curves.value })}
              disabled={!pin && bent.value.state !== "current"}
            >
              {pin ? "Unpin" : "Pin to compare"}
            </button>
          </th>
          <th>{bent.value.state === "stale" ? "Updating…" : pin && "Now"}</th>
          {pin && <th colspan={2}>Pinned{pin.curves !== curves.value && `, ${pin.curves}`}</th>}
        </tr>
      </thead>
      <tbody>
        {FIGURES.map(([label, valueOf]) => {
          const [now, then] = [valueOf(found), pin && valueOf(pin)];
          return (
            <tr>
              <th scope="row">{label}</th>
              <td>{now === null ? "no peak" : significant(now)}</td>
              {pin && <td class="muted">{significant(then)}</td>}
              {pin && (
                <td class="muted">{now && then ? (now > then * 1.0005 ? "+" : "") + percent(now / then - 1) : ""}</td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Results(): JSX.Element {
  const { value: found, state, error } = bent.value;
  const stalled = entriesOf(found?.result ?? {}).flatMap(([sense, branch]) =>
    branch.status === "complete" ? [] : `There is no ultimate moment in ${sense}: ${branch.reason}.`,
  );
  const warnings = [
    ...new Set([...stalled, ...(found?.result.warnings ?? []), ...(judged.value.value?.warnings ?? [])]),
  ];
  return (
    <>
      <Verdict warnings={warnings} />
      <div class={state} data-state={state} aria-busy={state === "stale"} role="group" aria-label="Strength">
        {error !== undefined && <p class="bad">{error}</p>}
        {found && <Chart found={found} />}
        {found && <Figures found={found} />}
        {warnings.length > 0 && (
          <div class="warnings" id="warnings">
            {warnings.map((warning) => (
              <p dangerouslySetInnerHTML={{ __html: prose(warning.replace("--model shell", "Shells")).source }} />
            ))}
          </div>
        )}
      </div>
    </>
  );
}
