// Envelopes of ultimate moment: vertical against horizontal, against axial force, and against torque.
import { capacitiesBy, capacityNotes, type CapacityOf, type MethodOptions } from "../analysis/capacities.js";
import { END_WARPING } from "../analysis/hull/notes.js";
import { meshOptions, type TorqueCapacity } from "../analysis/method.js";
import { methodNamed, type MethodName } from "../analysis/methods.js";
import type { Notes } from "../analysis/notes.js";
import { checkOptionNames, checkThreads } from "../analysis/options.js";
import { tensionSide } from "../analysis/section/path.js";
import { InputError } from "../base/errors.js";
import { SENSES } from "../base/sense.js";
import { figure } from "../base/wording.js";
import { sectionProperties } from "../geometry/properties.js";
import { LIMITS } from "../model/limits.js";
import type { Model } from "../model/model.js";
import { withTeam } from "../solver/threads/team.js";

/** Moments in MN·m, null where the analysis gave no trustworthy peak. */
export interface EnvelopePoint {
  /** Degrees: 0 is hogging, 90 stretches positive y, 180 is sagging. */
  angle: number;
  moment: number | null;
  /** Hogging is positive. */
  vertical: number | null;
  horizontal: number | null;
  reason?: string;
}

export interface AxialPoint {
  /** MN, tension positive. */
  axialForce: number;
  hogging: number;
  sagging: number;
}

export interface TorquePoint {
  /** MN·m. */
  torque: number;
  /** Null where there is no trustworthy peak. */
  hogging: number | null;
  sagging: number | null;
}

export interface TorqueInteraction {
  /** With no moment added. Null if the hull had not given way when the analysis ended. */
  ultimateTorque: number | null;
  points: TorquePoint[];
}

export interface Interaction {
  envelope: EnvelopePoint[];
  /** Only the forces under which both senses have a peak. */
  axial: AxialPoint[];
  /** From a 3-D hull alone. */
  torsion?: TorqueInteraction;
}

/** Axial forces are tried at this many steps from zero to the squash load, each way. */
const AXIAL_STEPS = 10;

/** Torques are tried at these shares of the largest. */
const TORQUE_SHARES = [0, 0.2, 0.4, 0.6, 0.75, 0.9];

export const interactionRuns = (points: number, method?: MethodName): number =>
  points + 2 * (2 * AXIAL_STEPS - 1) + (methodNamed(method).torqueCapacity ? 2 * TORQUE_SHARES.length : 0);

/** `points` directions, a multiple of four. The ship is taken upright, since the envelope holds every heel. */
export async function interaction(model: Model, capacities: CapacityOf, points: number): Promise<Interaction> {
  const upright = { ...model, loads: { ...model.loads, heel: 0 } };
  const envelope: EnvelopePoint[] = [];
  for (let i = 0; i < points; i++) {
    const angle = (360 * i) / points;
    const capacity = await capacities(upright, angle < 180 ? "hogging" : "sagging", angle % 180);
    const [horizontal, vertical] = tensionSide("hogging", angle).map(
      (part) => capacity.ultimateMoment && part * capacity.ultimateMoment,
    );
    envelope.push({
      angle,
      moment: capacity.ultimateMoment,
      vertical,
      horizontal,
      ...("reason" in capacity && { reason: capacity.reason }),
    });
  }
  const { squashLoad } = sectionProperties(model);
  const axial: AxialPoint[] = [];
  for (let step = 1 - AXIAL_STEPS; step < AXIAL_STEPS; step++) {
    const axialForce = (squashLoad * step) / AXIAL_STEPS;
    const moments: (number | null)[] = [];
    for (const sense of SENSES)
      moments.push(
        (await capacities({ ...upright, loads: { ...upright.loads, axialForce } }, sense, 0)).ultimateMoment,
      );
    const [hogging, sagging] = moments;
    if (hogging !== null && sagging !== null) axial.push({ axialForce, hogging, sagging });
  }
  return { envelope, axial };
}

export async function againstTorque(
  model: Model,
  capacities: CapacityOf,
  options: MethodOptions,
): Promise<Notes & Pick<Interaction, "torsion">> {
  const method = methodNamed(options.model);
  const { curves = "physical", threads } = options;
  const upright = (torque: number): Model => ({ ...model, loads: { ...model.loads, heel: 0, torque } });
  let most: TorqueCapacity | undefined;
  try {
    most = await withTeam(threads, (team) =>
      method.torqueCapacity?.(model, curves, meshOptions(method, options), team),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { assumptions: [], warnings: [`There is no curve of moment against torque: ${error.problems[0].message}.`] };
  }
  if (!most) return { assumptions: ["Moment against torque needs a 3-D analysis."], warnings: [] };
  const points: TorquePoint[] = [];
  for (const share of TORQUE_SHARES) {
    const torque = share * most.torque + 0;
    const hogging = (await capacities(upright(torque), "hogging", 0)).ultimateMoment;
    points.push({ torque, hogging, sagging: (await capacities(upright(torque), "sagging", 0)).ultimateMoment });
  }
  return {
    torsion: { ultimateTorque: most.peaked ? most.torque : null, points },
    assumptions: [END_WARPING[model.hull?.endWarping ?? "free"]],
    warnings: most.peaked
      ? []
      : [`The torque alone had no peak by ${figure(most.torque)} MN·m, where the hull could be twisted no further.`],
  };
}

export interface InteractionOptions extends MethodOptions {
  /** Directions of the moment, a multiple of four. Default 36. */
  points?: number;
}

export type InteractionResult = { name: string } & Required<Pick<MethodOptions, "model" | "curves">> &
  Interaction &
  Notes;

export async function analyseInteraction(model: Model, options: InteractionOptions = {}): Promise<InteractionResult> {
  const { points = 36, model: method = "section", curves = "physical" } = options;
  if (!(points >= 4 && points <= LIMITS.directions && points % 4 === 0))
    throw new InputError(`points must be a multiple of 4, from 4 to ${LIMITS.directions}`);
  checkOptionNames(options, ["curves", "model", "bays", "refine", "threads", "points", "onProgress"]);
  checkThreads(options.threads);
  const notes = capacityNotes(model, options);
  const capacities = capacitiesBy(options);
  const found = await interaction(model, capacities, points);
  const { torsion, assumptions, warnings } = await againstTorque(model, capacities, options);
  return {
    name: model.name,
    model: method,
    curves,
    ...found,
    ...(torsion && { torsion }),
    assumptions: [...notes.assumptions, ...assumptions],
    warnings: [...notes.warnings, ...warnings],
  };
}
