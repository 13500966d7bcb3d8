// Physical constants, and the factors between the units inside (N and mm) and those of results (MN and m).

/** m/s², as ship hydrostatics and the rules round it. */
export const GRAVITY = 9.81;

/** m/s². It defines the tonne-force and the kilogram-force. */
export const STANDARD_GRAVITY = 9.80665;

/** t/m³. */
export const SEA_WATER = 1.025;

/** t/m³. */
export const STEEL_DENSITY = 7.85;

/** m/s. */
export const KNOT = 1852 / 3600;

export const MM_PER_M = 1e3;
export const MM2_PER_M2 = 1e6;
export const MM3_PER_M3 = 1e9;
export const MM4_PER_M4 = 1e12;
export const KN_PER_MN = 1e3;
export const N_PER_MN = 1e6;
export const NMM_PER_MNM = 1e9;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
