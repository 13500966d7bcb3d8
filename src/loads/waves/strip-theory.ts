// Linear strip theory for all six motions. Units: m, t, s, kN. The axes are fixed in the ship: x forward, z up from the
// base, and y to port. A heading of 180° is a head sea. Phases are those of exp(i ωe t), from a crest amidships.
import { GRAVITY, radians } from "../../base/constants.js";
import {
  addTimes,
  complexLeastSquares,
  phasors,
  weightedSum,
  zeros,
  type Complex,
  type Phasors,
} from "../../numerics/complex.js";
import { encounterFrequency, type RegularWave } from "../sea/spectra.js";
import { ADDED, WAVE } from "./section-forces.js";
import { spacingOf, type Rolling, type Strip } from "./strips.js";

/** rad/s. A ship that keeps pace with the wave has no steady sway, so she is taken to meet it this slowly. */
const SLOWEST = 1e-3;

/** For 1 m of wave amplitude. Motions are those of the base at the middle of the hull, and loads are per length. */
export interface VerticalResponse {
  heave: Complex;
  /** Bow up. */
  pitch: Complex;
  /** On each strip, upwards. */
  load: Phasors;
}

export interface LateralResponse {
  sway: Complex;
  yaw: Complex;
  roll: Complex;
  /** On each strip: the force to port, and the moment about the baseline that lifts the port side. */
  load: Phasors;
  torque: Phasors;
}

/** How something varies along the ship: its mean over each strip, and its value at each of their ends. */
interface Shape {
  mean: Phasors;
  ends: Phasors;
}

/** A motion's displacement, and its velocity as the water sees it. */
interface Mode {
  displacement: Phasors;
  velocity: Shape;
}

const sinc = (x: number): number => (Math.abs(x) < 1e-8 ? 1 : Math.sin(x) / x);

const at = ({ re, im }: Phasors, i: number): Complex => [re[i], im[i]];

/** Solves one ship's responses, one wave after another, in the same work space. */
export class StripTheory {
  readonly strips: Strip[];
  readonly middle: number;
  private readonly density: number;
  private readonly spacing: number;
  private readonly levers: Float64Array;
  private readonly ones: Float64Array;
  private readonly added: number[][];
  private readonly waves: number[][] = [];
  private readonly modes: Record<"shift" | "turn" | "wave", Mode>;
  /** For one load of one mode: what acts on a unit displacement, and the water's momentum at a unit velocity. */
  private readonly stiffness: Phasors;
  private readonly momentum: Phasors;
  private readonly parts: Phasors[];
  private speed = 0;
  private encounter = 0;
  /** The wave number along the ship. */
  private along = 0;

  constructor(strips: Strip[], density: number) {
    const count = strips.length;
    this.strips = strips;
    this.density = density;
    this.spacing = spacingOf(strips);
    this.middle = (strips[0].x + strips[count - 1].x) / 2;
    this.levers = Float64Array.from(strips, ({ x }) => x - this.middle);
    this.ones = this.levers.map(() => 1);
    this.added = strips.map(() => zeros(ADDED.length));
    const mode = (): Mode => ({
      displacement: phasors(count),
      velocity: { mean: phasors(count), ends: phasors(count) },
    });
    this.modes = { shift: mode(), turn: mode(), wave: mode() };
    this.modes.shift.displacement.re.fill(1);
    this.modes.turn.displacement.re = [...this.levers];
    this.stiffness = phasors(count);
    this.momentum = phasors(count);
    this.parts = Array.from({ length: 6 }, () => phasors(count));
  }

  /** Sets the wave to which the responses that follow belong. */
  meet({ speed, heading, frequency }: RegularWave): this {
    const { strips, levers, spacing, modes } = this;
    const number = frequency ** 2 / GRAVITY;
    const along = number * Math.cos(radians(heading));
    const across = Math.round(1e9 * Math.sin(radians(heading))) / 1e9;
    const met = encounterFrequency({ speed, heading, frequency });
    const encounter = Math.abs(met) < SLOWEST ? SLOWEST : met;
    [this.speed, this.encounter, this.along] = [speed, encounter, along];
    const averaged = sinc((along * spacing) / 2);
    const [stepCos, stepSin] = [Math.cos((along * spacing) / 2), Math.sin((along * spacing) / 2)];
    const { shift, turn, wave } = modes;
    shift.velocity.mean.im.fill(encounter);
    shift.velocity.ends.im.fill(encounter);
    turn.velocity.mean.re.fill(-speed);
    turn.velocity.ends.re.fill(-speed);
    for (let i = 0; i < strips.length; i++) {
      const { forces } = strips[i];
      const added = this.added[i];
      forces.added(encounter ** 2 / GRAVITY, added);
      // Damping opposes the motion whichever way the waves pass.
      if (encounter < 0) for (let part = 1; part < ADDED.length; part += 2) added[part] = -added[part];
      this.waves[i] = forces.wave(number)(across);
      turn.velocity.mean.im[i] = encounter * levers[i];
      turn.velocity.ends.im[i] = encounter * (levers[i] - spacing / 2);
      const cos = Math.cos(along * levers[i]);
      const sin = -Math.sin(along * levers[i]);
      wave.displacement.re[i] = averaged * cos;
      wave.displacement.im[i] = averaged * sin;
      wave.velocity.mean.re[i] = -frequency * averaged * sin;
      wave.velocity.mean.im[i] = frequency * averaged * cos;
      wave.velocity.ends.re[i] = -frequency * (sin * stepCos + cos * stepSin);
      wave.velocity.ends.im[i] = frequency * (cos * stepCos - sin * stepSin);
    }
    return this;
  }

  vertical(): VerticalResponse {
    const { strips, density, encounter, modes, stiffness } = this;
    const [byHeave, byPitch] = this.parts;
    const atStern = this.sternShare(ADDED.heave);
    const load = this.waveLoad("heave", atStern);
    this.takeMomentum(this.added, ADDED.heave);
    stiffness.im.fill(0);
    for (let i = 0; i < strips.length; i++)
      stiffness.re[i] = encounter ** 2 * strips[i].mass - density * GRAVITY * strips[i].forces.breadth;
    this.loadOf(modes.shift, atStern, byHeave);
    this.loadOf(modes.turn, atStern, byPitch);
    const [heave, pitch] = this.balance([[byHeave], [byPitch]], [load]);
    return { heave, pitch, load };
  }

  lateral({ verticalCentre: height, rollGyradius, damping }: Rolling): LateralResponse {
    const { strips, density, encounter, modes, stiffness, parts } = this;
    const atStern = this.sternShare(ADDED.sway);
    const [load, torque] = [this.waveLoad("sway", atStern), this.waveLoad("roll", atStern)];
    const prepare = (added: number, inertia: number): void => {
      this.takeMomentum(this.added, added);
      stiffness.im.fill(0);
      for (let i = 0; i < strips.length; i++) stiffness.re[i] = encounter ** 2 * inertia * strips[i].mass;
    };
    const [bySway, byYaw, byRoll] = [parts.slice(0, 2), parts.slice(2, 4), parts.slice(4, 6)];
    prepare(ADDED.sway, 1);
    this.loadOf(modes.shift, atStern, bySway[0]);
    this.loadOf(modes.turn, atStern, byYaw[0]);
    prepare(ADDED.swayRoll, -height);
    this.loadOf(modes.shift, atStern, bySway[1]);
    this.loadOf(modes.turn, atStern, byYaw[1]);
    // In the ship's axes, roll tilts both weight and buoyancy.
    strips.forEach(({ mass, forces }, i) => (stiffness.re[i] += GRAVITY * (density * forces.area - mass)));
    this.loadOf(modes.shift, atStern, byRoll[0]);
    prepare(ADDED.roll, height ** 2 + rollGyradius ** 2);
    strips.forEach(({ mass, forces }, i) => {
      stiffness.re[i] += GRAVITY * (mass * height - density * forces.metacentricMoment);
      stiffness.im[i] = -encounter * damping[i];
    });
    this.loadOf(modes.shift, atStern, byRoll[1]);
    const [sway, yaw, roll] = this.balance([bySway, byYaw, byRoll], [load, torque]);
    return { sway, yaw, roll, load, torque };
  }

  /** The tension in the middle of each strip. As in Akita's chain, only the undisturbed pressure acts along the ship. */
  axial({ heave, pitch }: VerticalResponse): Phasors {
    const { strips, density, levers, spacing, along, waves } = this;
    const wave = this.modes.wave.displacement;
    const tension = phasors(strips.length);
    const mass = strips.reduce((sum, strip) => sum + strip.mass, 0);
    for (const [part, other, sign] of [[0, "im", -1] as const, [1, "re", 1] as const]) {
      const [own, out] = part === 0 ? [wave.re, tension.re] : [wave.im, tension.im];
      const pushOn = (i: number): number =>
        GRAVITY *
        (density * sign * along * waves[i][WAVE.thrust] * wave[other][i] +
          (density * strips[i].forces.area - strips[i].mass) * pitch[part]);
      let [whole, aft] = [0, 0];
      for (let i = 0; i < strips.length; i++) whole += pushOn(i);
      for (let i = 0; i < strips.length; i++) {
        const rise = heave[part] + levers[i] * pitch[part];
        const onSection = density * GRAVITY * (waves[i][WAVE.thrust] * own[i] - strips[i].forces.area * rise);
        // Surge takes up what the pushes leave over.
        const net = spacing * (pushOn(i) - (whole * strips[i].mass) / mass);
        out[i] = -(onSection + aft + net / 2);
        aft += net;
      }
    }
    return tension;
  }

  /** The added mass at the stern over that in the last strip's middle: 1 at a transom, and 0 at a point. */
  private sternShare(place: number): number {
    const [last, next] = [0, 1].map((i) => Math.hypot(this.added[i][place], this.added[i][place + 1]));
    return Math.max(0, 1.5 - (0.5 * next) / last || 0);
  }

  private takeMomentum(lists: number[][], place: number): void {
    const { re, im } = this.momentum;
    for (let i = 0; i < re.length; i++) {
      re[i] = this.density * lists[i][place];
      im[i] = this.density * lists[i][place + 1];
    }
  }

  private waveLoad(motion: keyof typeof WAVE.pressure, atStern: number): Phasors {
    const { waves, stiffness, density } = this;
    const place = WAVE.pressure[motion];
    for (let i = 0; i < waves.length; i++) {
      stiffness.re[i] = density * GRAVITY * waves[i][place];
      stiffness.im[i] = density * GRAVITY * waves[i][place + 1];
    }
    this.takeMomentum(waves, WAVE.momentum[motion]);
    return this.loadOf(this.modes.wave, atStern, phasors(waves.length));
  }

  /** `stiffness` times the displacement, less the rate (iωe - V d/dx) at which the water gains `momentum`. */
  private loadOf({ displacement, velocity: { mean, ends } }: Mode, atStern: number, out: Phasors): Phasors {
    const { encounter, stiffness } = this;
    const { re, im } = this.momentum;
    const passing = this.speed / this.spacing;
    // Water enters at the bow with no momentum, passes it from strip to strip, and leaves the stern with it.
    let foreRe = 0;
    let foreIm = 0;
    for (let i = re.length - 1; i >= 0; i--) {
      const endRe = i > 0 ? (re[i] + re[i - 1]) / 2 : atStern * re[0];
      const endIm = i > 0 ? (im[i] + im[i - 1]) / 2 : atStern * im[0];
      const aftRe = endRe * ends.re[i] - endIm * ends.im[i];
      const aftIm = endRe * ends.im[i] + endIm * ends.re[i];
      out.re[i] =
        stiffness.re[i] * displacement.re[i] -
        stiffness.im[i] * displacement.im[i] +
        encounter * (re[i] * mean.im[i] + im[i] * mean.re[i]) +
        passing * (foreRe - aftRe);
      out.im[i] =
        stiffness.re[i] * displacement.im[i] +
        stiffness.im[i] * displacement.re[i] -
        encounter * (re[i] * mean.re[i] - im[i] * mean.im[i]) +
        passing * (foreIm - aftIm);
      foreRe = aftRe;
      foreIm = aftIm;
    }
    return out;
  }

  /** Finds the motions that leave no force or moment over, and adds their loads to the wave's. */
  private balance(byMotion: Phasors[][], loads: Phasors[]): Complex[] {
    const { ones, levers } = this;
    const resultants = ([force, torque]: Phasors[]): Phasors => {
      const sums = [
        weightedSum(ones, force),
        weightedSum(levers, force),
        ...(torque ? [weightedSum(ones, torque)] : []),
      ];
      return { re: sums.map(([re]) => re), im: sums.map(([, im]) => im) };
    };
    const [opposite] = complexLeastSquares(byMotion.map(resultants), [resultants(loads)]);
    return byMotion.map((own, motion) => {
      const [re, im] = at(opposite, motion);
      own.forEach((part, i) => addTimes(loads[i], part, -re, -im));
      return [-re, -im];
    });
  }
}
