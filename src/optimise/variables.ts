// What the optimiser may choose. A design is one choice for each variable. Units: mm.
import { InputError } from "../base/errors.js";
import { listed } from "../base/wording.js";
import { layOut, sectionOf } from "../geometry/layout.js";
import { cross, minus } from "../geometry/line.js";
import type { Profile } from "../materials/profile.js";
import { byArea, standardCatalogue } from "../model/catalogue.js";
import { thicknessLost } from "../model/corrosion.js";
import type { Model, Plate } from "../model/model.js";
import type { NamedProfile } from "../model/profile.js";
import type { MemberInput } from "../model/schema/optimise.js";
import { evenlySpaced } from "../numerics/interpolate.js";
import { connectedGroups } from "../numerics/groups.js";
import type { Additions } from "../rules/iacs/net-scantlings.js";
import { respaced, spacingOf, stretchesOf } from "./spacing.js";

const THICKNESS_STEP = 0.5;
const THICKNESS_RANGE = [3, 100];
/** No steel is thinner than this once it has lost its corrosion. */
const LEAST_NET = 2;
const SPACINGS = 25;
/** Of the way to the next plating, which a stiffener may take up. */
const CLEARANCE = 0.45;

export type Group = [plate: number, group: number];

/** Options run from the lightest, the closest or the weakest. */
export type Variable = { plates: number[] } & (
  | { kind: "thickness"; options: number[] }
  | { kind: "profile"; groups: Group[]; options: NamedProfile[] }
  /** Each option has, for each of the plates, the places of each group. */
  | { kind: "spacing"; options: { spacing: number; places: number[][][] }[] }
  | { kind: "grade"; options: string[] }
);

/** An index into each variable's options. */
export type Design = number[];

const heightOf = ({ webHeight, flangeThickness }: Profile): number => webHeight + flangeThickness;

/** For each group: the highest and the widest that fit beside their neighbours. What the file has always fits. */
function roomOf(model: Model): { height: number; width: number }[][] {
  const { slots, nodes, plates } = layOut({ ...model, damage: [] });
  const room = plates.map(({ stiffeners }) => stiffeners.map(() => ({ height: Infinity, width: Infinity })));
  for (const own of slots) {
    const { stiffener, member, width } = own;
    if (!stiffener || stiffener.rib || member.mirrored) continue;
    const fits = room[member.plate][stiffener.group];
    const { profile } = plates[member.plate].stiffeners[stiffener.group];
    fits.width = Math.min(fits.width, Math.max(width / 2, profile.flangeWidth));
    for (const other of slots) {
      const [start, end] = other.nodes.map((node) => minus(nodes[node], stiffener.toe));
      const [before, after] = [cross(stiffener.direction, start), cross(stiffener.direction, end)];
      const reach = cross(start, end) / (after - before);
      if (other.chain !== own.chain && before * after <= 0 && reach > 1)
        fits.height = Math.min(fits.height, Math.max(CLEARANCE * reach, heightOf(profile)));
    }
  }
  return room;
}

function catalogueOf({ optimise }: Model): NamedProfile[] {
  if (typeof optimise?.catalogue !== "string")
    return optimise?.catalogue ? byArea(optimise.catalogue) : standardCatalogue();
  throw new InputError({
    path: ["optimise", "catalogue"],
    message: `the table "${optimise.catalogue}" has not been read; open the model with loadModel, or list the profiles`,
  });
}

export function variablesOf(model: Model, additions: Additions[]): Variable[] {
  const section = sectionOf(model);
  const { plates } = section;
  const entries = model.optimise?.members ?? [];
  const names = (entry: MemberInput, plate: number): boolean => entry.plates?.includes(plates[plate].name) ?? true;
  const settings = plates.map((_, plate): MemberInput =>
    Object.assign({}, ...entries.filter((entry) => names(entry, plate))),
  );
  const refuse = (some: number[], message: string): never => {
    const place = `plate ${listed(some.map((plate) => plates[plate].name))}`;
    throw new InputError({ path: ["optimise"], place, message });
  };
  /** The items in sets that share one choice, without those that are fixed. */
  const sets = <Item>(items: Item[], plateOf: (item: Item) => number, part: "thickness" | "profile"): Item[][] => {
    const links = (item: Item): MemberInput[] =>
      entries.filter((entry) => entry.linked?.[part] && names(entry, plateOf(item)));
    return connectedGroups(items, links).filter((set) => {
      const fixed = set.filter((item) => settings[plateOf(item)].fixed?.[part]);
      if (fixed.length > 0 && fixed.length < set.length)
        refuse(fixed.map(plateOf), `its ${part} is fixed, and also linked to one that is free`);
      return fixed.length === 0;
    });
  };

  const thicknesses = sets([...plates.keys()], (plate) => plate, "thickness").map((own): Variable => {
    const ranges = own.map((plate) => settings[plate].thickness ?? THICKNESS_RANGE);
    const lost = own.map((plate) => Math.max(additions[plate].plate, thicknessLost(plates[plate], model.age).plate));
    const least = Math.ceil(
      Math.max(...ranges.map(([low]) => low), ...lost.map((loss) => loss + LEAST_NET)) / THICKNESS_STEP - 1e-9,
    );
    const most = Math.floor(Math.min(...ranges.map(([, high]) => high)) / THICKNESS_STEP + 1e-9);
    if (most < least) refuse(own, "no thickness in half millimetres lies within its bounds and outlasts its corrosion");
    return {
      kind: "thickness",
      plates: own,
      options: Array.from({ length: most - least + 1 }, (_, i) => (least + i) * THICKNESS_STEP),
    };
  });

  const [catalogue, room] = [catalogueOf(model), roomOf(model)];
  const suits = ([plate, group]: Group): ((one: NamedProfile) => boolean) => {
    const { shapes, height: [low, high] = [0, room[plate][group].height] } = settings[plate];
    const { web, flange } = thicknessLost(plates[plate], model.age);
    const lost = Math.max(web, flange, ...additions[plate].stiffeners[group]);
    return ({ designation, profile }) =>
      (shapes?.some((shape) => designation.startsWith(`${shape} `)) ?? true) &&
      heightOf(profile) >= low - 1e-6 &&
      heightOf(profile) <= high + 1e-6 &&
      profile.flangeWidth <= room[plate][group].width &&
      Math.min(profile.webThickness, profile.flangeThickness || Infinity) >= lost + LEAST_NET;
  };
  const allGroups = plates.flatMap(({ stiffeners }, plate) => stiffeners.map((_, group): Group => [plate, group]));
  const profiles = sets(allGroups, ([plate]) => plate, "profile").map((groups): Variable => {
    const [own, tests] = [[...new Set(groups.map(([plate]) => plate))], groups.map(suits)];
    const options = catalogue.filter((one) => tests.every((test) => test(one)));
    if (options.length === 0)
      refuse(own, "no profile of the catalogue lies within its bounds, fits, and outlasts its corrosion");
    return { kind: "profile", plates: own, groups, options };
  });

  /** The plates whose key is freed, with those of a linked entry together. */
  const freed = (key: "spacing" | "grades"): number[][] =>
    connectedGroups(
      [...plates.keys()].filter(
        (plate) =>
          settings[plate][key] &&
          !(settings[plate].fixed?.thickness && settings[plate].fixed.profile) &&
          (key === "grades" || plates[plate].stiffeners.length > 0),
      ),
      (plate) =>
        entries.filter(
          (entry) => entry[key] === settings[plate][key] && entry.linked?.thickness && entry.linked.profile,
        ),
    );
  const stretches = [false, true].map((central) => stretchesOf(section, central));
  const spacings = freed("spacing").map((own): Variable => {
    const [least, most] = settings[own[0]].spacing!;
    const given = own.map((plate) => plates[plate].stiffeners.map(({ at }) => at));
    const layouts = evenlySpaced(least, most, SPACINGS)
      .flatMap((target) => stretches.map((all) => own.map((plate, i) => respaced(given[i], all[plate], target))))
      .filter((places): places is number[][][] => !places.includes(undefined));
    const within = [...layouts, given].filter((places) =>
      places.every(
        (one) => (one.flat().length === 1 && places !== given) || (spacingOf(one) >= least && spacingOf(one) <= most),
      ),
    );
    const distinct = new Map((within.length > 0 ? within : layouts).map((places) => [JSON.stringify(places), places]));
    const options = [...distinct.values()]
      .map((places) => ({ spacing: places.reduce((sum, one) => sum + spacingOf(one), 0) / own.length, places }))
      .sort((a, b) => b.places.flat(2).length - a.places.flat(2).length || a.spacing - b.spacing);
    if (options.length === 0) refuse(own, "at these spacings one of its groups would have no stiffener");
    return { kind: "spacing", plates: own, options };
  });
  const grades = freed("grades").map((own): Variable => {
    const options = [...new Set(settings[own[0]].grades)].sort(
      (a, b) => model.materials[a].yield - model.materials[b].yield,
    );
    return { kind: "grade", plates: own, options };
  });
  return [...thicknesses, ...profiles, ...spacings, ...grades];
}

export function withDesign(model: Model, variables: Variable[], design: Design): Model {
  const section = sectionOf(model);
  const plates = section.plates.map((plate): Plate => ({
    ...plate,
    stiffeners: plate.stiffeners.map((group) => ({ ...group })),
  }));
  variables.forEach((variable, i) => {
    if (variable.kind === "profile") {
      for (const [plate, group] of variable.groups)
        Object.assign(plates[plate].stiffeners[group], variable.options[design[i]]);
      return;
    }
    variable.plates.forEach((index, k) => {
      const plate = plates[index];
      if (variable.kind === "thickness") plate.thickness = variable.options[design[i]];
      else if (variable.kind === "grade")
        for (const member of [plate, ...plate.stiffeners]) member.material = variable.options[design[i]];
      else plate.stiffeners.forEach((group, g) => (group.at = variable.options[design[i]].places[k][g]));
    });
  });
  return { ...model, section: { ...section, plates } };
}

/** The model's own scantlings as a design, if they are all among the options. */
export function givenDesign(model: Model, variables: Variable[]): Design | undefined {
  const own = JSON.stringify(sectionOf(model).plates);
  const design = variables.map((variable) => {
    const { thickness, material, stiffeners } = sectionOf(model).plates[variable.plates[0]];
    if (variable.kind === "thickness") return variable.options.indexOf(thickness);
    if (variable.kind === "grade") return variable.options.indexOf(material);
    if (variable.kind === "profile")
      return variable.options.findIndex(
        ({ designation }) => designation === stiffeners[variable.groups[0][1]].designation,
      );
    const places = JSON.stringify(
      variable.plates.map((plate) => sectionOf(model).plates[plate].stiffeners.map(({ at }) => at)),
    );
    return variable.options.findIndex((option) => JSON.stringify(option.places) === places);
  });
  const found = !design.includes(-1) && JSON.stringify(sectionOf(withDesign(model, variables, design)).plates) === own;
  return found ? design : undefined;
}
