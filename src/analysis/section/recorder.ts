// Watches a plane section along its path: what fails when, and where the neutral axis lies.
import { MM_PER_M, NMM_PER_MNM } from "../../base/constants.js";
import type { DividedSection } from "../../geometry/elements.js";
import { peakStrain, type PanelCurves } from "../../materials/curves/curve.js";
import { ELONGATION, SHORTENING, UNIAXIAL_HISTORY } from "../../materials/laws/uniaxial-layout.js";
import type { Point } from "../../model/model.js";
import type { PathPoint } from "../../solver/path/path.js";
import type { Failure, NeutralAxis, SectionState } from "../result.js";
import type { Fibres } from "./fibres.js";
import type { SectionSystem } from "./system.js";

export interface PreparedSection {
  section: DividedSection;
  curves: PanelCurves[];
  fibres: Fibres;
  plateNames: string[];
}

/** The line on which `strain + gradient · (point - origin)` is zero. Lengths in mm. */
export function neutralAxisOf(strain: number, gradient: Point, origin: Point): NeutralAxis {
  const [alongY, alongZ] = gradient;
  if (Math.abs(alongZ) <= 1e-9 * Math.abs(alongY)) return { height: null, rotation: 90 };
  const height = origin[1] - (strain - alongY * origin[0]) / alongZ;
  return { height: height / MM_PER_M, rotation: (Math.atan(-alongY / alongZ) * 180) / Math.PI + 0 };
}

const EVENTS = ["collapse", "yield", "rupture"] as const;

/** A failure, and how far through its step it came. */
interface Found {
  share: number;
  failure: Failure;
}

/** Mirror images, which share the fibres whose history is at `a` and `b`, and the strains at which one next fails. */
interface Watched {
  elements: number[];
  a: number;
  b: number;
  shortening: number;
  elongation: number;
}

export class SectionRecorder {
  readonly failures: Failure[] = [];
  readonly axes: NeutralAxis[] = [];
  readonly states?: SectionState[];

  private readonly prepared: PreparedSection;
  /** For each element and event: the strain at which it happens, or infinity once it has. */
  private readonly limits: Float64Array;
  private readonly watched: Watched[];
  /** The fibres' history at the last point. */
  private readonly before: Float64Array;
  private last: PathPoint = { loadFactor: 0, travel: 0 };

  constructor(prepared: PreparedSection, keepStates: boolean) {
    const { elements } = prepared.section;
    this.prepared = prepared;
    this.states = keepStates ? [] : undefined;
    this.limits = new Float64Array(EVENTS.length * elements.length);
    this.before = new Float64Array(prepared.fibres.count * UNIAXIAL_HISTORY);
    for (let index = 0; index < elements.length; index++) {
      const { ruptureStrain } = elements[index];
      const { ultimateStrain, tension } = prepared.curves[index];
      this.limits[3 * index] = ultimateStrain;
      this.limits[3 * index + 1] = peakStrain(tension);
      this.limits[3 * index + 2] = ruptureStrain;
      // Steel that takes no part in bending cannot fail in it.
      if (elements[index].area === 0) this.limits.fill(Infinity, 3 * index, 3 * index + 3);
    }
    const { first, last } = prepared.fibres;
    const byFibre: Watched[] = [];
    for (let index = 0; index < elements.length; index++) {
      const a = first[index] * UNIAXIAL_HISTORY;
      const b = last[index] * UNIAXIAL_HISTORY;
      (byFibre[first[index]] ??= { elements: [], a, b, shortening: -Infinity, elongation: -Infinity }).elements.push(
        index,
      );
    }
    this.watched = byFibre.filter(Boolean);
  }

  record(point: PathPoint, displacement: Float64Array, system: SectionSystem): void {
    const { fibres } = this.prepared;
    const axial = displacement[0];
    const vertical = displacement[1];
    const horizontal = displacement[2];
    const unloaded = vertical === 0 && horizontal === 0;
    const gradient = unloaded ? system.referenceLoad : displacement;
    const axis = neutralAxisOf(axial, [gradient[2] / fibres.radius, gradient[1] / fibres.radius], fibres.centroid);
    const neutralAxis = point.travel === 0 && axial !== 0 ? { height: null, rotation: 0 } : axis;
    this.noteFailures(point, system.committed);
    this.axes.push(neutralAxis);
    this.last = point;
    if (!this.states) return;
    const { first, last, y, z } = fibres;
    const [strain, stress]: number[][] = [[], []];
    for (let index = 0; index < first.length; index++) {
      const a = first[index];
      const b = last[index];
      strain.push(axial + (vertical * (z[a] + z[b]) + horizontal * (y[a] + y[b])) / 2);
      stress.push((system.stress[a] + system.stress[b]) / 2);
    }
    this.states.push({ strain, stress, neutralAxis });
  }

  private noteFailures(point: PathPoint, history: Float64Array): void {
    const found: Found[] = [];
    for (let i = 0; i < this.watched.length; i++) {
      const watched = this.watched[i];
      const shortening = (history[watched.a + SHORTENING] + history[watched.b + SHORTENING]) / 2;
      const elongation = (history[watched.a + ELONGATION] + history[watched.b + ELONGATION]) / 2;
      if (shortening >= watched.shortening || elongation >= watched.elongation)
        this.findFailures(watched, [shortening, elongation, elongation], point, found);
    }
    if (found.length > 1) found.sort((a, b) => a.share - b.share || a.failure.element! - b.failure.element!);
    for (const { failure } of found) this.failures.push(failure);
    this.before.set(history);
  }

  /** `reached` has the strain for each event. */
  private findFailures(watched: Watched, reached: number[], point: PathPoint, found: Found[]): void {
    const { limits } = this;
    watched.shortening = watched.elongation = Infinity;
    for (const index of watched.elements) {
      for (let event = 0; event < EVENTS.length; event++)
        if (reached[event] >= limits[3 * index + event]) found.push(this.failure(index, event, reached[event], point));
      watched.shortening = Math.min(watched.shortening, limits[3 * index]);
      watched.elongation = Math.min(watched.elongation, limits[3 * index + 1], limits[3 * index + 2]);
    }
  }

  /** Places within the step an event whose strain has passed its limit and reached `now`. */
  private failure(index: number, event: number, now: number, point: PathPoint): Found {
    const { section, curves, fibres, plateNames } = this.prepared;
    const { limits, last } = this;
    const entry = event === 0 ? SHORTENING : ELONGATION;
    const before =
      (this.before[fibres.first[index] * UNIAXIAL_HISTORY + entry] +
        this.before[fibres.last[index] * UNIAXIAL_HISTORY + entry]) /
      2;
    const share = (limits[3 * index + event] - before) / (now - before);
    limits[3 * index + event] = Infinity;
    const { plate, centroid } = section.elements[index];
    const failure: Failure = {
      kind: EVENTS[event],
      mode: event === 0 ? curves[index].mode : event === 1 ? "yield in tension" : "tearing",
      member: plateNames[plate],
      element: index,
      y: centroid[0] / MM_PER_M,
      z: centroid[1] / MM_PER_M,
      step: this.axes.length,
      curvature: (last.travel + share * (point.travel - last.travel)) * MM_PER_M,
      moment: (last.loadFactor + share * (point.loadFactor - last.loadFactor)) / NMM_PER_MNM,
    };
    return { share, failure };
  }
}
