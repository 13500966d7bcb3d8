// Fills in what a model file leaves to defaults, and finds what its schema cannot.
import type { Problem } from "../base/errors.js";
import { distance, type Line } from "../geometry/line.js";
import { JOINT_TOLERANCE, plateLine, sectionCentre, sideSign } from "../geometry/members.js";
import type { Curve } from "../materials/curves/curve.js";
import { gradeYield } from "../model/grades.js";
import { LIMITS } from "../model/limits.js";
import type { Model, Plate, Point, Scantlings, Section, StiffenerGroup, Wastage } from "../model/model.js";
import type { ModelInput, PanelInput, PlateInput, StiffenerGroupInput } from "../model/schema/root.js";
import { IMPERFECTION_LEVELS, steelSchema } from "../model/schema/scantlings.js";
import { suggestion, type KeyPath } from "../model/schema/validate.js";
import { withCamber } from "./camber.js";
import { openingPlace, stiffenerPlaces } from "./places.js";

const DEFAULT_COATING_LIFE = 7.5;

function wastageOf(...levels: ModelInput["wastage"][]): Wastage {
  let wastage = { plate: 0, web: 0, flange: 0, coatingLife: DEFAULT_COATING_LIFE };
  for (const { rate, ...parts } of levels.filter((level) => level !== undefined)) {
    wastage = { ...wastage, ...(rate !== undefined && { plate: rate, web: rate, flange: rate }), ...defined(parts) };
  }
  return wastage;
}

/** Without the keys that a program has set to undefined, which would hide a default. */
function defined<Value extends object>(value: Value | undefined): Partial<Value> {
  return Object.fromEntries(Object.entries(value ?? {}).filter(([, entry]) => entry !== undefined)) as Partial<Value>;
}

class Resolver {
  readonly problems: Problem[] = [];
  private readonly input: ModelInput;
  private stiffenerCount = 0;

  constructor(input: ModelInput) {
    this.input = input;
  }

  report(path: KeyPath, message: string): void {
    this.problems.push({ path, message });
  }

  material(name: string, path: KeyPath): string {
    const known = Object.keys(this.input.materials);
    const alike = known.filter((key) => key.toLowerCase() === name.trim().toLowerCase());
    if (known.includes(name)) return name;
    if (alike.length === 1) return alike[0];
    this.report(path, `material "${name}" is not under \`materials\`${suggestion(name, known)}`);
    return name;
  }

  curve({ strain, stress }: Curve, path: KeyPath): Curve | undefined {
    if (strain.length !== stress.length) this.report(path, "curve needs as many stresses as strains");
    else if (strain.some((value, i) => i > 0 && value <= strain[i - 1]))
      this.report(path, "the curve's strains must rise");
    else if (strain[0] === 0 && stress[0] !== 0) this.report(path, "the curve must have no stress at zero strain");
    else if (!stress.some((value) => value > 0)) this.report(path, "the curve carries no stress");
    else return strain[0] === 0 ? { strain, stress } : { strain: [0, ...strain], stress: [0, ...stress] };
    return undefined;
  }

  scantlings(own: PlateInput | PanelInput, name: string, path: KeyPath): Omit<Scantlings, "stiffeners"> {
    const { input } = this;
    return {
      name,
      thickness: own.thickness,
      material: this.material(own.material, [...path, "material"]),
      frameSpacing: own.frameSpacing ?? input.frameSpacing ?? NaN,
      imperfections: { ...IMPERFECTION_LEVELS.average, ...defined(input.imperfections), ...defined(own.imperfections) },
      corrosion: { plate: 0, web: 0, flange: 0, ...defined(input.corrosion), ...defined(own.corrosion) },
      wastage: wastageOf(input.wastage, own.wastage),
      pressure: own.pressure,
      transverseStress: own.transverseStress,
      shearStress: own.shearStress,
      curve: own.curve && this.curve(own.curve, [...path, "curve"]),
    };
  }

  positions(group: StiffenerGroupInput, line: Line, filled: number, path: KeyPath): number[] {
    const { length } = line;
    const room = Math.max(0, LIMITS.stiffeners + 1 - this.stiffenerCount);
    const positions = stiffenerPlaces(group, line, { room, filled }, (message) => this.report(path, message));
    const before = this.stiffenerCount;
    this.stiffenerCount += positions.length;
    if (this.stiffenerCount > LIMITS.stiffeners) {
      if (before <= LIMITS.stiffeners) this.report(path, `there are more than ${LIMITS.stiffeners} stiffeners`);
      return [];
    }
    const beyond = positions.find((along) => along > length + JOINT_TOLERANCE);
    if (beyond !== undefined) {
      this.report(
        path,
        `a stiffener at ${beyond} mm is beyond the end of the plate, which is ${+length.toFixed(1)} mm long`,
      );
    }
    return positions.filter((along) => along <= length + JOINT_TOLERANCE);
  }

  plate(own: PlateInput, index: number, centre: Point): Plate {
    const path = ["section", "plates", index];
    const { from, to } = own;
    const chord = distance(from, to);
    const tooTight = own.radius !== undefined && own.radius < chord / 2 - JOINT_TOLERANCE;
    if (tooTight)
      this.report(
        [...path, "radius"],
        `radius must be at least half the distance between the ends, ${+(chord / 2).toFixed(1)} mm`,
      );
    const radius = own.radius === undefined || tooTight ? undefined : Math.max(own.radius, chord / 2);
    const { bulge } = own;
    if (bulge && own.radius === undefined) this.report([...path, "bulge"], "`bulge` is for a plate with a `radius`");
    else if (bulge && sideSign(own, bulge, [0, 0], centre) === 0)
      this.report([...path, "bulge"], `bulge "${bulge}" points along the plate, not to one of its sides`);
    const line = plateLine({ from, to, bulge, radius: chord > 0 ? radius : undefined }, centre);
    const listed = Array.isArray(own.stiffeners);
    const scantlings = this.scantlings(own, own.name ?? `plate ${index + 1}`, path);
    const stiffeners = [own.stiffeners ?? []].flat().map((group, i): StiffenerGroup => {
      const groupPath = [...path, "stiffeners", ...(listed ? [i] : [])];
      return {
        ...group.profile,
        at: this.positions(group, line, own.camber ? Math.abs(to[0] - from[0]) : line.length, groupPath),
        side: group.side,
        material:
          group.material === undefined
            ? scantlings.material
            : this.material(group.material, [...groupPath, "material"]),
      };
    });
    const openings = own.openings?.flatMap((opening, i) =>
      openingPlace(opening, line, (message) => this.report([...path, "openings", i], message)),
    );
    const { arrestsCracks, effectiveness, onPillars } = own;
    return { ...scantlings, from, to, radius, bulge, stiffeners, arrestsCracks, effectiveness, openings, onPillars };
  }

  section({ symmetric, plates: level }: NonNullable<ModelInput["section"]>): Section {
    const { plates, problems } = withCamber(level);
    this.problems.push(...problems);
    if (plates.every(({ effectiveness }) => effectiveness === 0))
      this.report(["section"], "no plate has an `effectiveness` above 0");
    const centre = sectionCentre({ plates, symmetric });
    return { symmetric, plates: plates.map((plate, index) => this.plate(plate, index, centre)) };
  }

  panel(own: PanelInput): Model["panel"] {
    const { spacing, radius, freeEdge, profile, stiffenerMaterial } = own;
    if (profile && (freeEdge || radius !== undefined))
      this.report(["panel"], "`radius` and `freeEdge` are for plating with no `profile`");
    const scantlings = this.scantlings(own, "panel", ["panel"]);
    const material =
      stiffenerMaterial === undefined
        ? scantlings.material
        : this.material(stiffenerMaterial, ["panel", "stiffenerMaterial"]);
    const stiffeners = profile ? [{ ...profile, at: [spacing / 2], material }] : [];
    return { ...scantlings, spacing, radius, freeEdge, stiffeners };
  }
}

/** Every name under a key for a material, with its path. */
function materialsNamed(value: unknown, path: KeyPath): [string, KeyPath][] {
  if (typeof value === "string") return /^(stiffenerM|m)aterial$/.test(String(path.at(-1))) ? [[value, path]] : [];
  if (!value || typeof value !== "object") return [];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([key, inner]) => (typeof inner === "number" ? [] : materialsNamed(inner, [...path, key])));
}

/** A grade such as AH36 needs no entry under `materials`. */
function withGrades(input: ModelInput): { input: ModelInput; warnings: Problem[] } {
  const { section, panel, hull } = input;
  const known = new Set(Object.keys(input.materials).map((name) => name.toLowerCase()));
  const [materials, warnings] = [{ ...input.materials }, [] as Problem[]];
  for (const [name, path] of materialsNamed({ section, panel, hull }, [])) {
    const stress = known.has(name.trim().toLowerCase()) ? undefined : gradeYield(name);
    if (stress === undefined) continue;
    known.add(name.trim().toLowerCase());
    materials[name.trim()] = steelSchema.parse({ yield: stress });
    warnings.push({ path, message: `grade "${name}" was taken to yield at ${stress} MPa` });
  }
  return { input: { ...input, materials }, warnings };
}

export function resolveModel(file: ModelInput): { model: Model; problems: Problem[]; warnings: Problem[] } {
  const { input, warnings } = withGrades(file);
  const resolver = new Resolver(input);
  const { name, ship, materials, frameSpacing, age, cracks, damage, loads } = input;
  const { compartments, hull, assessment, uncertainty, loading, sea, torsion, optimise } = input;
  const section = input.section && resolver.section(input.section);
  const panel = input.panel && resolver.panel(input.panel);
  if (section && panel) resolver.report(["panel"], "give a `section` or a `panel`, not both");
  if (!section && !panel && !ship) resolver.report([], "the model needs a `section`, a `panel` or a `ship`");
  if ([...(section?.plates ?? []), ...(panel ? [panel] : [])].some((plate) => Number.isNaN(plate.frameSpacing))) {
    resolver.report([], "frameSpacing is missing: give it for the model, or for every plate");
  }
  const given = {
    name,
    ship,
    materials,
    frameSpacing,
    age,
    cracks,
    damage,
    loads,
    compartments,
    hull,
    assessment,
    uncertainty,
    loading,
    sea,
    torsion,
    optimise,
  };
  return { model: { ...given, section, panel, warnings: [] }, problems: resolver.problems, warnings };
}
