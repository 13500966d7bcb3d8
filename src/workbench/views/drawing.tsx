// The section to scale, which the pointer and the keys edit.
import { signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { distance, minus, mirror, moved } from "../../geometry/line.js";
import type { Point } from "../../model/model.js";
import { fitted, pathData, sheetAt, type Viewpoint } from "../../report/draw/sheet.js";
import { plain } from "../../report/format.js";
import { endPath, moveJoint, pointAt, rounded } from "../edits.js";
import { notice } from "../file.js";
import { colourBands, colouring, COLOURINGS, labelLayer, sectionLayers } from "../picture.js";
import { gridStep, inBox, itemAt, jointAt, jointsOf, memberAt, snapped } from "../pointer.js";
import { isSelected, scene, selection, type Item } from "../scene.js";
import { reading } from "../text.js";
import {
  anchor,
  chooseTool,
  moveSelection,
  asWritten,
  removeSelection,
  reshaper,
  select,
  selectAllPlates,
  tool,
  TOOLS,
  typedPoint,
  usePoint,
  type Tool,
} from "../tools.js";
import { submitted } from "./dialog.js";

/** Without one, the section is fitted to the sheet. */
export const viewpoint = signal<Viewpoint | undefined>(undefined);

/** How near counts as on a thing, and how far a press must move to be a drag, px. */
const [REACH, SLIP] = [9, 4];
/** Names are placed once the drawing has been still this long, ms. */
const STILL = 120;
/** What a blank sheet shows, mm. */
const BLANK_SHEET: Point[] = [
  [-3000, 0],
  [3000, 3000],
];
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** What the pointer does until it is let go. */
interface Drag {
  move?: (at: Point, free: boolean) => void;
  end?: (at: Point) => void;
}

/** A press on a joint drags it, on a selected item drags the selection, and anywhere else draws a frame round plates. */
function selectingDrag(start: Point, reach: number, adding: boolean, showFrame: (box?: Point[]) => void): Drag {
  const [drawn, reshape, { data }] = [scene.value, reshaper(), reading.value];
  const joint = jointAt(drawn, start, reach);
  const written = joint && data && pointAt(data, endPath(data, drawn.inFile(joint.member.plate), joint.end));
  if (joint && written) {
    const still = drawn.members.filter(
      (member) => !jointsOf([member]).some(({ at }) => distance(at, joint.at) < reach / 4),
    );
    const others = jointsOf(drawn.members).flatMap(({ at }) => (distance(at, joint.at) < reach / 4 ? [] : [at]));
    return {
      move(at, free) {
        const target = free ? rounded(at) : snapped(still, at, reach, others);
        const level = asWritten(data, drawn, target);
        const by: Point = [
          target[0] - Math.round(joint.at[0]),
          level === target ? target[1] - Math.round(joint.at[1]) : level[1] - written[1],
        ];
        reshape((changed) => moveJoint(changed, written, joint.member.mirrored ? mirror(by) : by));
      },
    };
  }
  const item = itemAt(drawn, start, reach);
  if (item && !adding && ["plate", "damage"].includes(item.kind)) {
    const mirrored = item.kind === "plate" && memberAt(drawn, start, reach)?.mirrored;
    return {
      move(at, free) {
        if (!isSelected(item.kind, item.index)) select(item, false);
        const [step, run] = [free ? 1 : gridStep(reach), minus(at, start)];
        const straight = (value: number, axis: number): number =>
          !free && Math.abs(value) < Math.abs(run[1 - axis]) / 3 ? 0 : value;
        const by = run.map(straight).map((value) => step * Math.round(value / step)) as Point;
        reshape((changed) => moveSelection(changed, drawn, mirrored ? mirror(by) : by, by));
      },
    };
  }
  return {
    move: (at) => showFrame([start, at]),
    end(at) {
      const within = drawn.members.filter((member) => jointsOf([member]).every((one) => inBox(one.at, start, at)));
      const plates = [...new Set(within.map(({ plate }) => drawn.inFile(plate)))];
      const added = plates
        .filter((index) => !(adding && isSelected("plate", index)))
        .map((index): Item => ({ kind: "plate", index }));
      selection.value = [...(adding ? selection.value : []), ...added];
      showFrame();
    },
  };
}

function nudge(by: Point): void {
  const drawn = scene.value;
  reshaper()((data) => moveSelection(data, drawn, by));
}

const corners = ([from, to]: Point[]): Point[] => [from, [from[0], to[1]], to, [to[0], from[1]], from];

export function Drawing(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const press = useRef<{ pixel: Point; drag: Drag; moved: boolean } | undefined>(undefined);
  const size = useSignal<Point>([700, 400]);
  const [cursor, frame, labels] = [
    useSignal<Point | undefined>(undefined),
    useSignal<Point[] | undefined>(undefined),
    useSignal(""),
  ];
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([{ contentRect: box }]) => (size.value = [box.width, Math.max(120, box.height)]),
    );
    observer.observe(holder.current!);
    return () => observer.disconnect();
  }, [size]);

  const view = useComputed((): Viewpoint => {
    const points = scene.value.outlines.flatMap(({ plating }) => plating.flat());
    return viewpoint.value ?? fitted(points.length > 0 ? points : BLANK_SHEET, ...size.value, [60, 32]);
  });
  const sheet = useComputed(() => sheetAt(view.value, ...size.value, 8));
  const colours = useComputed(colourBands);
  const layers = useComputed(() => sectionLayers(sheet.value, colours.value).source);
  useSignalEffect(() => {
    labels.value = labelLayer(sheet.value, false).source;
    const timer = setTimeout(() => (labels.value = labelLayer(sheet.value, true).source), STILL);
    return () => clearTimeout(timer);
  });

  const reach = REACH / view.value.scale;
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const box = holder.current!.getBoundingClientRect();
    return [clientX - box.left, clientY - box.top];
  };
  const pointOf = (pixel: Point): Point => {
    const [left, top] = minus(pixel, sheet.value.toPixel([0, 0]));
    return [left / view.value.scale, -top / view.value.scale];
  };
  const aimedAt = (event: MouseEvent): Point => {
    const at = pointOf(pixelOf(event));
    if (event.altKey || tool.value === "select") return rounded(at);
    return snapped(scene.value.members, at, reach, anchor.value && [anchor.value]);
  };
  const zoom = (factor: number, about: Point): void => {
    const { centre, scale } = view.value;
    const next = Math.min(20, Math.max(1e-4, scale * factor));
    viewpoint.value = { centre: moved(about, minus(centre, about), scale / next), scale: next };
  };

  const onPointerDown = (event: PointerEvent): void => {
    const pixel = pixelOf(event);
    const start = pointOf(pixel);
    holder.current!.setPointerCapture(event.pointerId);
    const pan: Drag = {
      move: (at) => (viewpoint.value = { ...view.value, centre: minus(view.value.centre, minus(at, start)) }),
    };
    const selecting = event.button === 0 && tool.value === "select";
    const drag = selecting
      ? selectingDrag(start, reach, event.shiftKey, (box) => (frame.value = box))
      : event.button === 0
        ? {}
        : pan;
    press.current = { pixel, drag, moved: false };
    // The sheet must not move under the pointer as the section changes.
    if (!selecting) viewpoint.value = view.value;
    if (!selecting && event.button === 0) usePoint(aimedAt(event), reach);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [pixel, own] = [pixelOf(event), press.current];
    cursor.value = aimedAt(event);
    if (!own || !(own.moved ||= distance(pixel, own.pixel) > SLIP)) return;
    viewpoint.value ??= view.value;
    own.drag.move?.(pointOf(pixel), event.altKey);
  };
  const onPointerUp = (event: PointerEvent): void => {
    const own = press.current;
    press.current = undefined;
    if (!own || event.button !== 0) return;
    if (own.moved && own.drag.move) own.drag.end?.(pointOf(pixelOf(event)));
    else if (own.moved ? anchor.value : own.drag.move)
      usePoint(aimedAt(event), reach, event.shiftKey || event.ctrlKey || event.metaKey);
  };
  const escape = (): void => {
    if (anchor.value) anchor.value = undefined;
    else if (tool.value === "select") select(undefined, false);
    else chooseTool("select");
    if (tool.value === "select") holder.current!.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const { centre, scale } = view.value;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "a") return;
      selectAllPlates();
    } else if (key in ARROWS && selection.value.length > 0) nudge(moved([0, 0], ARROWS[key], shiftKey ? 100 : 10));
    else if (key in ARROWS) viewpoint.value = { centre: moved(centre, ARROWS[key], 40 / scale), scale };
    else if (key === "Delete" || key === "Backspace") removeSelection();
    else if (["+", "=", "-"].includes(key)) zoom(key === "-" ? 0.8 : 1.25, centre);
    else if (key === "f") viewpoint.value = undefined;
    else if (key === "Escape") escape();
    else if (/^[\d@]$/.test(key)) return document.getElementById("point")!.focus();
    else return;
    event.preventDefault();
  };
  const enter = ({ point: entry }: Record<string, string>): void => {
    const at = typedPoint(entry);
    notice.value = at
      ? undefined
      : "Type a point as y, z in mm, such as 1500, 0. With @ in front it is measured from the last one.";
    if (!at) return;
    viewpoint.value = undefined;
    usePoint(at, reach, true);
    document.querySelector<HTMLInputElement>("#point")!.value = "";
  };

  const { toPixel, rulers, frame: box } = sheet.value;
  const path = (points: Point[]): string => pathData([points.map(toPixel)]);
  const [at, from] = [cursor.value, anchor.value];
  const handles = jointsOf(
    scene.value.members.filter(({ plate }) => isSelected("plate", scene.value.inFile(plate))),
  ).map((joint) => joint.at);
  const rings = [...handles, ...(from ? [from] : []), ...(at && tool.value !== "select" ? [at] : [])];
  return (
    <section class="drawing" aria-label="Drawing">
      <div class="bar" role="toolbar" aria-label="Tools">
        <span class="joined">
          {Object.entries(TOOLS).map(([name, one]) => (
            <button
              aria-pressed={tool.value === name}
              title={one.key.toUpperCase()}
              onClick={() => chooseTool(name as Tool)}
            >
              {one.name}
            </button>
          ))}
        </span>
        <form onSubmit={submitted(enter)}>
          <input
            id="point"
            name="point"
            aria-label="Point"
            placeholder="y, z"
            autocomplete="off"
            onKeyDown={({ key }) => key === "Escape" && escape()}
          />
        </form>
        <button onClick={() => (viewpoint.value = undefined)} title="F">
          Fit
        </button>
        <label class="end">
          Colour
          <select
            value={colouring.value}
            onChange={({ currentTarget }) => (colouring.value = currentTarget.value as "plain")}
          >
            {Object.entries(COLOURINGS).map(([value, name]) => (
              <option value={value}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      <div
        class={`sheet ${tool.value}`}
        ref={holder}
        tabindex={0}
        role="application"
        aria-label="The section"
        {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
        onPointerLeave={() => (cursor.value = undefined)}
        onContextMenu={(event) => event.preventDefault()}
        onWheel={(event) => (event.preventDefault(), zoom(Math.exp(-event.deltaY / 500), pointOf(pixelOf(event))))}
      >
        <svg width={size.value[0]} height={size.value[1]}>
          <g dangerouslySetInnerHTML={{ __html: rulers.source }} />
          <svg x={box.left} width={box.width} height={box.height} viewBox={`${box.left} 0 ${box.width} ${box.height}`}>
            <g dangerouslySetInnerHTML={{ __html: layers.value }} />
            <g dangerouslySetInnerHTML={{ __html: labels.value }} />
            <g class="guides">
              {frame.value && <path d={path(corners(frame.value))} />}
              {from && at && <path d={path(tool.value === "damage" ? corners([from, at]) : [from, at])} />}
              {rings.map(toPixel).map(([x, y]) => (
                <circle cx={x} cy={y} r="4" />
              ))}
            </g>
          </svg>
        </svg>
        {!reading.value.data && <p class="over">The text cannot be read. Mend it, or undo.</p>}
      </div>
      <div class="foot">
        <span class={colours.value.stale ? "key stale" : "key"}>
          {tool.value !== "select" || colours.value.bands.length === 0
            ? TOOLS[tool.value].hint
            : colours.value.bands.map(({ name, colour }) => (
                <span>
                  <i style={{ background: colour }} />
                  {name}
                </span>
              ))}
        </span>
        <span class="where">{at?.map(plain).join(", ")}</span>
      </div>
    </section>
  );
}
