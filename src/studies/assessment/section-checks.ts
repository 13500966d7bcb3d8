// Every elastic check of one section, as functions of the loads.
import { elementsOf } from "../../geometry/divide.js";
import { layOut, type Layout } from "../../geometry/layout.js";
import type { Model } from "../../model/model.js";
import { corrosionAdditions, netModel, type Additions } from "../../rules/iacs/net-scantlings.js";
import type { Rulebook } from "../../rules/iacs/rulebooks.js";
import type { Criterion } from "./check.js";
import { bendingCriteria, bucklingLimit, shearCriteria, stiffnessCriteria, totalMoment } from "./girder-checks.js";
import { girderOf, type Girder } from "./girder.js";
import { IN_WORDS, type MomentCase, type ShearCase } from "./load-cases.js";
import { longitudinalUnderLoad, platingUnderLoad, proportionsOf, type GirderStress } from "./local-checks.js";
import { membersOf, type Longitudinal, type Members, type Plating } from "./members.js";

export interface SectionChecks {
  /** The one that the rules take stresses on. */
  girder: Girder;
  unloaded: Criterion[];
  /** With `among`, the local checks are only of those elements. */
  underMoment(load: MomentCase, among?: Set<number>): Criterion[];
  underShear(load: ShearCase): Criterion[];
  /** Those that the local checks are made of: none without compartments. */
  members: Members;
  /** The local checks of any members, with the stresses of this section. */
  onMembers(load: MomentCase, members: Members): Criterion[];
}

/** What a caller has already, or can do without. */
export interface Shortcuts {
  additions?: Additions[];
  /** Of the net scantlings. */
  layout?: Layout;
  /** The elements that the local checks are made of, if not all. */
  only?: Set<number>;
}

/** `heading` is the rules' factor on the wave moment at sea. */
export function sectionChecks(
  model: Model,
  rules: Rulebook,
  heading: number,
  { additions = corrosionAdditions(model), layout: laidOut, only }: Shortcuts = {},
): SectionChecks {
  const { ship, compartments } = model;
  const halved = netModel(model, 0.5, additions);
  const layout = laidOut ?? layOut(halved);
  const net = girderOf(halved, layout);
  const girder = rules.net ? net : girderOf(netModel(model, 0, additions), layout);
  const thinModel = (rules.shear || compartments) && netModel(model, 1, additions);
  const thin = thinModel && { model: thinModel, section: elementsOf(layout, thinModel) };
  const members = ship && thin && compartments ? membersOf(net, ship, thin, only) : { platings: [], longitudinals: [] };
  const factor = rules.key === "csr" ? heading : 1;

  const local = (load: MomentCase, { platings, longitudinals }: Members): Criterion[] => {
    const [acceptance, limit] = [load.share === 0 ? "static" : "dynamic", bucklingLimit(rules, load)] as const;
    const place = `${load.sense} ${IN_WORDS[load.situation]}${load.share === 0 ? ", in still water" : ""}`;
    const stressIn = ({ point, steel, element }: Plating | Longitudinal): GirderStress => {
      const bending = totalMoment(load, factor) * net.stressAt(point);
      const axial = bending * net.axialStress >= 0 ? net.axialStress : 0;
      return {
        acceptance,
        limit,
        place,
        direct: net.section.elements[element].area && ((bending + axial) * steel.E) / net.stiffest,
        shear: load.shear * (net.shear?.unitStress[element] ?? 0),
      };
    };
    return [
      ...platings.flatMap((one) => platingUnderLoad(one, stressIn(one))),
      ...longitudinals.flatMap((one) => longitudinalUnderLoad(one, stressIn(one))),
    ];
  };
  const onMembers = (load: MomentCase, some: Members): Criterion[] =>
    load.fullLoad
      ? []
      : [
          ...local(load, some),
          // The pressures are static, so they must also meet the static criteria, without the waves.
          ...(load.share > 0 && load.situation !== "flooded" ? local({ ...load, share: 0, shear: 0 }, some) : []),
        ];
  const membersAmong = (elements: Set<number>): Members => ({
    platings: members.platings.filter(({ element }) => elements.has(element)),
    longitudinals: members.longitudinals.filter(({ element }) => elements.has(element)),
  });
  return {
    girder,
    members,
    onMembers,
    unloaded: ship ? proportionsOf(members, ship) : [],
    underMoment: (load, among) =>
      load.fullLoad || !ship
        ? []
        : [
            ...stiffnessCriteria(girder, ship, rules, load),
            ...bendingCriteria(girder, rules, load, factor),
            ...onMembers(load, among ? membersAmong(among) : members),
          ],
    underShear: (load) => shearCriteria(rules.shear ? girder : net, rules, load, thin?.section),
  };
}
