// Where the one-dimensional law's numbers lie in their arrays. kernels/section.ts is compiled with this file too.

// One law in a table: this header, then each curve as (strain, stress, slope) triples and a closing infinite strain.
export const MODULUS = 0;
export const TENSION_START = 1;
export const RUPTURE_STRAIN = 2;
export const RUPTURE_SET = 3;
export const HEADER = 4;
export const POINT_STRAIN = 0;
export const POINT_STRESS = 1;
export const POINT_SLOPE = 2;
export const POINT = 3;

/** History: the furthest shortening along the compression curve. */
export const SHORTENING = 0;
/** History: the furthest elongation along the tension curve. */
export const ELONGATION = 1;
export const CRUSHED = 2; // permanent shortening
export const STRETCHED = 3; // permanent elongation
export const SEGMENT = 4; // offset of the compression segment that holds SHORTENING
export const UNIAXIAL_HISTORY = 5;
