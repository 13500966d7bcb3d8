// Prints the tables of Akita's twelve tankers in docs/verification.md.
import { parseModel } from "../../src/input/parse.js";
import { longTermMoment } from "../../src/loads/waves/wave-loads.js";
import { nk1974 } from "../../src/rules/historic/nk-1974.js";
import { ruleWaveMoments } from "../../src/rules/iacs/hull-girder.js";
import { AKITA_TANKERS, akitaStresses } from "../../test/loads/ships.js";
import { printTable } from "./table.js";

printTable(
  [
    "Ship",
    "L (m)",
    "1.4 Mw",
    "IACS hogging",
    "IACS sagging",
    "hogsag",
    "Over Mw",
    "At service speed",
    "Closed form",
    "Abrahamsen's sea",
  ],
  AKITA_TANKERS.map(({ name, ship, sea, speed }) => {
    const [Mw, rule] = [nk1974(ship).waveMoment, ruleWaveMoments(ship)];
    const direct = [{}, { speed }, { method: "closed-form" }, { area: "abrahamsen" }].map(
      (change) => longTermMoment(parseModel({ ship, sea: { ...sea, ...change } })).moment,
    );
    const figures = [ship.length, 1.4 * Mw, rule.hogging, rule.sagging, direct[0]].map((value) => value.toFixed(0));
    return [name, ...figures, ...direct.map((moment) => (moment / Mw).toFixed(2))];
  }),
);

printTable(
  [
    "Ship",
    "Mh/ρgL³B",
    "Mh/ρgL²BD",
    "Axial",
    "Deck: vertical",
    "total",
    "Keel: vertical",
    "total",
    "Gunwale: horizontal",
    "warping",
    "total",
    "Bilge: total",
  ],
  AKITA_TANKERS.map((tanker) => {
    const { overLength, overDepth, deck, keel, gunwale, bilge } = akitaStresses(tanker);
    const stresses = [deck.axial, deck.vertical, deck.total, keel.vertical, keel.total];
    stresses.push(gunwale.horizontal, gunwale.warping, gunwale.total, bilge.total);
    return [
      tanker.name,
      (1e4 * overLength).toFixed(1),
      (1e4 * overDepth).toFixed(0),
      ...stresses.map((stress) => stress.toFixed(0)),
    ];
  }),
);
