// The few profiles of a catalogue that are worth an analysis of the whole section.
import { elementsOf } from "../geometry/divide.js";
import { curveCache } from "../materials/curves/families.js";
import { profileExcesses } from "../materials/curves/physical/range.js";
import type { StiffenedPanel } from "../materials/panel.js";
import { profileArea, type Profile } from "../materials/profile.js";
import { thicknessLost, thinned } from "../model/corrosion.js";
import type { Model } from "../model/model.js";
import type { NamedProfile } from "../model/profile.js";
import { netModel } from "../rules/iacs/net-scantlings.js";
import { utilisationOf, type Criterion } from "../studies/assessment/check.js";
import { proportionsOf } from "../studies/assessment/local-checks.js";
import type { Longitudinal } from "../studies/assessment/members.js";
import { examine, type Checker } from "./usages.js";
import type { Variable } from "./variables.js";

type ProfileVariable = Extract<Variable, { kind: "profile" }>;

/** The hull girder's stress moves with the design, so a profile that fails under it by this little is kept. */
const STRESS_SLACK = 1.03;
/** Of each band of area, so many of the stiffest profiles have their strength found. */
const MOST_COMPARED = 6;

export interface Screen {
  /** The most that a profile uses of its own limits, in the section as it stands. */
  usage(option: number): number;
  /** Of one of its panels, MPa. */
  strength(option: number): number;
}

const worst = (criteria: Criterion[]): number => criteria.reduce((most, one) => Math.max(most, utilisationOf(one)), 0);

export function screensOf(
  model: Model,
  checker: Checker,
  loading: number,
): (variable: ProfileVariable) => Screen | undefined {
  const { layout, additions, basis, elastic, members, ship } = examine(model, checker, loading);
  const [own] = elastic;
  const curvesOf = typeof checker.curves === "string" ? curveCache(checker.curves) : checker.curves;
  const shares = [0, 0.5, 1].map((share) => netModel(model, share, additions));
  const sections = shares.map((each) => elementsOf(layout, each));
  // The net model parts a group where its stiffeners' additions differ.
  const givenGroups = additions.map(({ stiffeners }) =>
    stiffeners.flatMap((each, group) => [...new Set(each)].map(() => group)),
  );
  const underLoad = (longitudinal: Longitudinal): Criterion[] =>
    model.compartments
      ? basis.cases.moments.flatMap((load) => own.onMembers(load, { platings: [], longitudinals: [longitudinal] }))
      : [];

  return ({ groups, options }) => {
    const mine = members.longitudinals.filter(({ element }) => {
      const { member, stiffener } = own.girder.slots[element];
      return (
        !stiffener!.rib &&
        groups.some(([plate, group]) => plate === member.plate && group === givenGroups[plate][stiffener!.group])
      );
    });
    if (mine.length === 0) return undefined;
    const distinct = [...new Map(mine.map((one) => [one.panel, one])).values()];
    const governing = new Map<string, { one: Longitudinal; usage: number }>();
    for (const one of mine) {
      for (const criterion of underLoad(one)) {
        const [key, usage] = [criterion.name + criterion.formula[0], utilisationOf(criterion)];
        if (usage > (governing.get(key)?.usage ?? 0)) governing.set(key, { one, usage });
      }
    }
    const loaded = [...new Set([...governing.values()].map(({ one }) => one))];
    const panelWith = ({ element }: Longitudinal, profile: Profile, share: number): StiffenedPanel => {
      const { member, stiffener } = own.girder.slots[element];
      const plate = shares[share].section!.plates[member.plate];
      const lost = thicknessLost(plate, model.age, plate.stiffeners[stiffener!.group]);
      return { ...(sections[share].elements[element].panel as StiffenedPanel), profile: thinned(profile, lost) };
    };
    const changed = (one: Longitudinal, { profile, designation }: NamedProfile): Longitudinal => ({
      ...one,
      panel: panelWith(one, profile, 2),
      bulb: designation.startsWith("HP "),
    });
    return {
      usage(index) {
        const option = options[index];
        let usage = 0;
        for (const one of distinct) {
          usage = Math.max(usage, worst(proportionsOf({ platings: [], longitudinals: [changed(one, option)] }, ship)));
          if (usage > 1) return usage;
          for (const share of [0, 1])
            for (const [range] of profileExcesses(panelWith(one, option.profile, share)))
              usage = Math.max(usage, range);
        }
        for (const one of loaded)
          if (usage <= 1) usage = Math.max(usage, worst(underLoad(changed(one, option))) / STRESS_SLACK);
        return usage;
      },
      strength: (index) => curvesOf(panelWith(mine[mine.length >> 1], options[index].profile, 1)).ultimateStress,
    };
  };
}

/** The lightest that meets its own limits, or else the one that comes nearest. */
export function lightestSound({ options }: ProfileVariable, screen: Screen): number {
  let [best, least] = [0, Infinity];
  for (let option = 0; option < options.length && least > 1; option++) {
    const usage = screen.usage(option);
    if (usage < least) [best, least] = [option, usage];
  }
  return best;
}

/** Up to `count` sound profiles within a factor `reach` of the present one's area: the lightest, and the strongest of each size. */
export function shortlist(
  variable: ProfileVariable,
  screen: Screen,
  present: number,
  reach: number,
  count: number,
): number[] {
  const areas = variable.options.map(({ profile }) => profileArea(profile));
  const lightest = lightestSound(variable, screen);
  const middle = Math.max(areas[present], areas[lightest]);
  // A catalogue may have nothing that near.
  const within = (option: number): boolean =>
    areas[option] >= areas[present] / reach && areas[option] <= middle * reach;
  const sound: number[] = [];
  for (let option = lightest; option < areas.length; option++) {
    if (areas[option] > middle * reach && sound.filter((one) => areas[one] > middle).length >= 2) break;
    if (option !== present && (option === lightest || screen.usage(option) <= 1)) sound.push(option);
  }
  const below = sound.filter((option) => areas[option] < areas[present]);
  const near = sound.filter((option) => within(option) || areas[option] > middle || below.slice(-2).includes(option));
  if (near.length <= count) return near;
  const [low, high] = [areas[near[0]], areas[near[near.length - 1]]].map(Math.log);
  const bands = Array.from({ length: count - 1 }, (): number[] => []);
  for (const option of near.slice(1))
    bands[Math.min(count - 2, Math.floor(((count - 1) * (Math.log(areas[option]) - low)) / (high - low) || 0))].push(
      option,
    );
  const slimness = (option: number): number => {
    const { webHeight, flangeWidth, flangeThickness } = variable.options[option].profile;
    return (webHeight ** 2 * (1 + (2 * flangeWidth * flangeThickness) / areas[option])) / areas[option];
  };
  const strongest = bands.flatMap((band) => {
    const ranked = band.toSorted((a, b) => slimness(b) - slimness(a));
    const compared = ranked.filter((_, i) => i % Math.ceil(ranked.length / MOST_COMPARED) === 0);
    const strengths = compared.map((option) => screen.strength(option));
    return compared[strengths.indexOf(Math.max(...strengths))] ?? [];
  });
  return [near[0], ...strongest];
}
