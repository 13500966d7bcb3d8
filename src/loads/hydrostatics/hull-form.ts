// The form that a model describes: from its table, checked against the main dimensions, or else generated.
import { InputError } from "../../base/errors.js";
import type { Ship } from "../../model/model.js";
import type { Grid, GridSource } from "../../model/schema/grid.js";
import type { LoadingInput } from "../../model/schema/loading.js";
import {
  betweenStations,
  bonjeanSection,
  immersion,
  offsetSection,
  shapedSection,
  sliceHull,
  type HullForm,
  type HullSection,
} from "./form.js";
import { generatedForm } from "./generated-form.js";

/** The table, which must not still be a file's name. */
export function tableOf(source: GridSource, path: string[]): Grid {
  if (typeof source !== "string") return source;
  throw new InputError({
    path,
    message: `the table "${source}" has not been read; open the model with loadModel, or give the table in the model itself`,
  });
}

/** The error for a table that was read and makes no sense. */
export function tableError(path: string[], message: string): InputError {
  return new InputError({ path, place: path.join(" "), message });
}

function areaSections({ rows, columns, values }: Grid, { breadth }: Ship): HullSection[] {
  const refuse = (message: string): InputError => tableError(["loading", "areas"], message);
  if (columns[0] === 0 && values.some(([area]) => area > 0)) throw refuse("there can be no area at a draught of 0");
  const falling = values.findIndex((areas) => areas.some((area, i) => i > 0 && area < areas[i - 1]));
  if (falling >= 0) throw refuse(`at station ${rows[falling]} the area falls as the draught rises`);
  const draughts = columns.filter((draught) => draught > 0);
  const curves = values.map((areas) => areas.slice(-draughts.length));
  if (draughts.length > 1) return curves.map((areas) => bonjeanSection([0, ...draughts], [0, ...areas]));
  const largest = Math.max(...curves.flat());
  return curves.map(([area]) => {
    // The waterline is fuller than the area curve, by about as much as in a generated form.
    const width = Math.max(area / draughts[0], breadth * (1 - (1 - area / largest) ** 1.6));
    return shapedSection(width, draughts[0], width > 0 ? area / (width * draughts[0]) : 1);
  });
}

export interface FormSummary {
  source: "generated" | "offsets" | "areas";
  /** At the ship's draught, on an even keel. */
  blockCoefficient: number;
  waterplaneCoefficient: number;
  centreOfBuoyancy: number;
}

export function hullForm(ship: Ship, loading?: LoadingInput): { form: HullForm; summary: FormSummary } {
  const { length, breadth, depth, draught } = ship;
  const source = loading?.offsets !== undefined ? "offsets" : loading?.areas !== undefined ? "areas" : "generated";
  const summarised = (form: HullForm): { form: HullForm; summary: FormSummary } => {
    const slices = sliceHull(form, 400);
    const { volume, centre } = immersion(slices, depth, () => draught);
    const waterplane = slices.reduce((sum, { from, to, section }) => sum + (to - from) * section.breadth(draught), 0);
    const blockCoefficient = volume / (length * breadth * draught);
    const waterplaneCoefficient = waterplane / (length * breadth);
    return { form, summary: { source, blockCoefficient, waterplaneCoefficient, centreOfBuoyancy: centre } };
  };
  if (source === "generated") return summarised(generatedForm(ship, loading?.centreOfBuoyancy));

  const path = ["loading", source];
  const table = tableOf(loading![source]!, path);
  const [aft, fore] = [table.rows[0], table.rows.at(-1)!];
  if (Math.abs(aft) > 0.12 * length || Math.abs(fore - length) > 0.12 * length) {
    throw tableError(
      path,
      `the stations run from ${aft} to ${fore}, but must be m forward of the aft perpendicular and cover the ship's ${length} m`,
    );
  }
  const sections =
    source === "areas" ? areaSections(table, ship) : table.values.map((row) => offsetSection(table.columns, row));
  const found = summarised({ aft, fore, length, depth, sectionAt: betweenStations(table.rows, sections) });
  if (Math.abs(found.summary.blockCoefficient / ship.blockCoefficient - 1) > 0.15) {
    const meant = source === "areas" ? "the areas of whole sections, in m²" : "half-breadths, in m";
    throw tableError(
      path,
      `the table gives a block coefficient of ${found.summary.blockCoefficient.toFixed(3)}, and \`ship\` says ${ship.blockCoefficient}; it must hold ${meant}`,
    );
  }
  return found;
}
