// Prints the table of the open-hatch ship in torsion in docs/verification.md.
import { parseModel } from "../../src/input/parse.js";
import { example } from "../../test/support/sections.js";
import { beamOverHull } from "./torsion-model.js";

const ship = example("open-hatch-ship.yaml");
const three = (first: number): number[][] => [0, 10, 20].map((offset) => [first + offset, first + offset + 7]);
const CASES = {
  "One hatch of 58 m between closed ends": {
    bays: 44,
    openings: [[11, 34]],
    bulkheads: [0, 5, 10, 18, 26, 34, 39, 44],
  },
  "Three of 19 m, with deck strips": { bays: 48, openings: three(11), bulkheads: [0, 10, 19, 29, 38, 48] },
  "The same between rigid ends": { bays: 28, openings: three(1), bulkheads: [9, 19], endWarping: "restrained" },
  "Three between closed ends, with no bulkhead": { bays: 48, openings: three(11), bulkheads: [] },
};

for (const [name, { openings, bulkheads, ...rest }] of Object.entries(CASES)) {
  const { webs, webFrames, hatches } = ship.hull;
  const hull = {
    ...rest,
    webs,
    webFrames,
    hatches: { ...hatches, openings },
    bulkheads: bulkheads.map((frames) => ({ ...ship.hull.bulkheads[0], frames })),
  };
  const ratios = Object.values(beamOverHull(parseModel({ ...ship, hull, loads: { torque: 100 } })));
  console.log(`| ${[name, ...ratios.map((ratio) => ratio.toFixed(2))].join(" | ")} |`);
}
