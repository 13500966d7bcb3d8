/** The most that is accepted, each well above real use. */
export const LIMITS = {
  fileBytes: 4 * 2 ** 20,
  ocxBytes: 256 * 2 ** 20,
  nesting: 32,
  entries: 250_000,
  values: 750_000,
  aliases: 1000,
  plates: 2000,
  stiffeners: 20_000,
  flaws: 1000,
  bays: 500,
  /** Samples of a 3-D or shell model that correct the section's. */
  corrections: [5, 1000],
  refine: [0.25, 8],
  directions: 1440,
  samples: 100_000_000,
  samplesInMemory: 5_000_000,
  threads: 256,
} as const;
