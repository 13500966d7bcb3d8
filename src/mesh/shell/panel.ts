// A single panel in shells, as one of an endless row. Its long edges stay straight and are free to move apart.
// Without shear, symmetry leaves one spacing by one span. Shear skews the buckles, so it takes two of each, repeated.
import { InputError } from "../../base/errors.js";
import { FREEDOMS, type Freedom, type Term } from "../../elements/structure.js";
import { arc, straight, type Line } from "../../geometry/line.js";
import type { Panel, PlatePanel } from "../../materials/panel.js";
import { profileArea } from "../../materials/profile.js";
import type { Point } from "../../model/model.js";
import { addFreeNode, extrude, framesOf, type Prism } from "./extrude.js";
import { fieldOf, type Field, type Pattern, type Wave } from "./fields.js";
import { addFrames } from "./frames.js";
import { outlineOf, type Outline } from "./outline.js";
import { addLeg, vertexAt, type Leg, type Strake, type Vertex } from "./plating.js";
import { sizeAlong } from "./sizes.js";
import { stationsOf, type Stations } from "./stations.js";

/** A panel is finer than a section, in which the errors of many panels at different strains even out. */
const PANEL_REFINEMENT = 1.2;

export interface PanelMeshOptions {
  bays?: number;
  refine?: number;
  /** Deflects the plating in a single half wave, in place of nearly square buckles. */
  singleHalfWave?: boolean;
}

export interface PanelPlan {
  panel: Panel;
  outline: Outline;
  stations: Stations;
  /** The two long edges, and the lines between them that stiffeners or supports hold. */
  edges: [Vertex, Vertex];
  lines: Vertex[];
  /** As it was asked for. */
  refine: number;
}

export interface PanelMesh extends Prism, PanelPlan {
  /** Of the modelled steel, mm². */
  area: number;
}

/** Curved plating and an outstand are meshed from edge to edge. Any other panel is cut in the middle of its plating. */
const standsAlone = (panel: Panel): boolean => panel.kind === "plate" && (panel.freeEdge || panel.radius !== undefined);

function legAlong(line: Line, from: Vertex, to: Vertex, strake: Strake): Leg {
  return addLeg({ ...line, from, to, strake, inside: 1 });
}

function loneField({ width, radius, freeEdge }: PlatePanel, strake: Strake): Field {
  if (radius !== undefined && width > Math.PI * radius)
    throw new InputError({
      path: ["panel", "radius"],
      message: "the shell model takes a curved panel of half a circle at most",
    });
  const half = radius === undefined ? width / 2 : radius * Math.sin(width / 2 / radius);
  const [from, to]: Point[] = [
    [-half, 0],
    [half, 0],
  ];
  const line = radius === undefined ? straight(from, to) : arc(from, to, radius, [0, radius]);
  return fieldOf(
    [legAlong(line, vertexAt(from), vertexAt(to), strake)],
    ["weld", freeEdge ? "free" : "weld"],
    1,
    () => [],
  );
}

/** Fields on both sides of `count` stiffeners, the first of which is at y = 0. */
function fieldsInRow(panel: Panel, strake: Strake, count: number): Field[] {
  const width = panel.kind === "stiffened" ? panel.spacing : panel.width;
  const vertices = Array.from({ length: 2 * count + 3 }, (_, i) => vertexAt([(i / 2 - 1) * width, 0]));
  const bow: Wave[] = [];
  if (panel.kind === "stiffened") {
    const stiffener = { strake, profile: panel.profile, steel: panel.stiffenerSteel, direction: [0, 1] as Point };
    for (let i = 0; i < vertices.length; i += 2) vertices[i].stiffeners.push(stiffener);
    bow.push({ amplitude: [0, panel.imperfections.column * panel.span], span: panel.span, halfWaves: 1 });
  }
  const legFrom = (i: number): Leg =>
    legAlong(straight(vertices[i].point, vertices[i + 1].point), vertices[i], vertices[i + 1], strake);
  return Array.from({ length: count + 1 }, (_, i) =>
    fieldOf([legFrom(2 * i), legFrom(2 * i + 1)], ["weld", "weld"], i % 2 === 0 ? 1 : -1, () => bow),
  );
}

export function planPanel(panel: Panel, options: PanelMeshOptions): PanelPlan {
  const [bays, refine] = [options.bays ?? 1, PANEL_REFINEMENT * (options.refine ?? 1)];
  const { transverseStress = 0, shearStress = 0 } = panel;
  if (panel.kind === "plate" && panel.freeEdge && (transverseStress !== 0 || shearStress !== 0)) {
    const path = ["panel", transverseStress === 0 ? "shearStress" : "transverseStress"];
    throw new InputError({ path, message: "a free edge can carry neither transverse stress nor shear" });
  }
  const strake: Strake = { name: "panel", ...panel, transverseStress: 0 };
  const repeats = shearStress === 0 ? 1 : 2;
  const alone = standsAlone(panel);
  const fields = alone ? [loneField(panel as PlatePanel, strake)] : fieldsInRow(panel, strake, repeats);
  const size = sizeAlong(fields, [panel.span]) / refine;
  if (options.singleHalfWave) for (const field of fields) field.halfWavesAlong = 1;
  const edges: PanelPlan["edges"] = [
    alone ? fields[0].legs[0].from : fields[0].legs[0].to,
    fields[fields.length - 1].legs[0].to,
  ];
  const lines = fields.slice(1).map(({ legs }) => legs[0].from);
  const pattern: Pattern = { fields, ribs: [], sideways: new Map(lines.map((line) => [line, [1, 0]])) };
  const shareAt = ([y]: Point): number => Number(alone || (y > edges[0].point[0] && y < edges[1].point[0]));
  const outline = outlineOf(pattern, { refine, staysInTension: () => false, shareAt });
  const stations = stationsOf([panel.span], repeats * Math.ceil(bays / repeats), size);
  return { panel, outline, stations, edges, lines, refine: options.refine ?? 1 };
}

const term = (node: number, freedom: Freedom, weight: number = 1): Term => ({ node, freedom, weight });

/** Makes each of the freedoms of `node` that of `like`, plus the same freedom of `offset` where that is named too. */
function repeat({ structure }: Prism, node: number, like: number, offset: number, offsets: Freedom[]): void {
  for (const freedom of FREEDOMS) {
    const masters = [term(like, freedom), ...(offsets.includes(freedom) ? [term(offset, freedom)] : [])];
    structure.ties.push({ node, freedom, masters });
  }
}

/** An edge of plating that stands alone is held across its plane, and stays straight within it. */
function holdEdge(prism: Prism, vertex: Vertex, stations: number[], slide: Term[]): void {
  const tangent = vertex.legs[0].tangentAt(0);
  for (const station of stations) {
    const node = prism.nodeAt(prism.outline.pointOf.get(vertex) as number, station);
    (["y", "z"] as const).forEach((freedom, axis) => {
      const masters = slide.map((master) => ({ ...master, weight: master.weight * tangent[axis] }));
      prism.structure.ties.push({ node, freedom, masters });
    });
  }
}

/** The load factor is the mean compressive stress, MPa. */
export function meshPanel(plan: PanelPlan): PanelMesh {
  const { panel, outline, stations, edges, lines } = plan;
  const { transverseStress = 0, shearStress = 0 } = panel;
  const prism = extrude(outline, stations);
  const { structure, length, nodeAt } = prism;
  const hold = (node: number, ...freedoms: Freedom[]): void =>
    void structure.supports.push(...freedoms.map((freedom) => ({ node, freedom })));
  const pointOf = (vertex: Vertex): number => outline.pointOf.get(vertex) as number;
  // The far end's shortening, and the far edge's motion across the panel and along it.
  const [end, edge] = [addFreeNode(prism, [0, 0], length), addFreeNode(prism, edges[1].point)];
  const sheared = shearStress !== 0;
  const last = stations.x.length - 1;
  const own = [...stations.x.keys()].slice(0, sheared ? -1 : undefined);
  const [near, far] = edges.map(pointOf);
  addFrames(prism);

  for (const point of outline.points.keys()) {
    if (sheared) repeat(prism, nodeAt(point, last), nodeAt(point, 0), end, ["x"]);
    else {
      hold(nodeAt(point, 0), "x", "ry", "rz");
      hold(nodeAt(point, last), "ry", "rz");
      structure.ties.push({ node: nodeAt(point, last), freedom: "x", masters: [term(end, "x")] });
    }
  }
  if (panel.kind === "plate" && standsAlone(panel)) {
    holdEdge(prism, edges[0], own, panel.radius === undefined || panel.freeEdge ? [] : [term(edge, "y", -0.5)]);
    if (!panel.freeEdge) holdEdge(prism, edges[1], own, [term(edge, "y", -0.5)]);
    for (const station of sheared ? own : []) {
      const shortening = term(end, "x", stations.x[station] / length);
      structure.ties.push({ node: nodeAt(near, station), freedom: "x", masters: [shortening] });
      structure.ties.push({ node: nodeAt(far, station), freedom: "x", masters: [shortening, term(edge, "x")] });
    }
  } else {
    for (const station of own) {
      if (sheared) repeat(prism, nodeAt(far, station), nodeAt(near, station), edge, ["x", "y"]);
      else {
        hold(nodeAt(near, station), "y", "rx");
        hold(nodeAt(far, station), "rx");
        structure.ties.push({ node: nodeAt(far, station), freedom: "y", masters: [term(edge, "y")] });
      }
    }
    if (sheared) hold(nodeAt(near, 0), "x", "y");
    const held = panel.kind === "plate" ? own : framesOf(stations, panel.span).stations;
    for (const line of lines) for (const station of held) hold(nodeAt(pointOf(line), station), "z");
  }

  const side = panel.thickness * length;
  if (transverseStress !== 0)
    structure.constantLoads.push({ node: edge, freedom: "y", value: -transverseStress * side });
  if (sheared) structure.constantLoads.push({ node: edge, freedom: "x", value: shearStress * side });
  const areaOfOne =
    panel.kind === "plate"
      ? panel.width * panel.thickness
      : panel.spacing * panel.thickness + profileArea(panel.profile);
  const area = Math.max(1, lines.length) * areaOfOne;
  structure.referenceLoads.push({ node: end, freedom: "x", value: -area });
  return { ...plan, ...prism, area };
}
