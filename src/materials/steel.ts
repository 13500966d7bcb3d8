// Steel, and the elastic constants that follow from it. Units: mm and MPa.

export interface Steel {
  yield: number;
  E: number;
  poisson: number;
  /** Critical crack-tip opening displacement, mm. */
  ctod?: number;
}

export function shearModulus({ E, poisson }: Pick<Steel, "E" | "poisson">): number {
  return E / (2 * (1 + poisson));
}

/** A plate's bending stiffness D, N·mm. */
export function rigidity(thickness: number, { E, poisson }: Steel): number {
  return (E * thickness * thickness * thickness) / (12 * (1 - poisson ** 2));
}

export function slenderness(breadth: number, thickness: number, steel: Steel): number {
  return (breadth / thickness) * Math.sqrt(steel.yield / steel.E);
}

/** Its yield stress, MPa. */
export const MILD_STEEL = 235;

/** MPa. A material with a lower modulus is no steel. */
const LEAST_STEEL_MODULUS = 150_000;

export const isSteel = ({ E }: Steel): boolean => E >= LEAST_STEEL_MODULUS;
