// Prints the tables of strip theory in docs/verification.md. For Wigley's hull, name a CSV file of Journée's results,
// with the columns froude, wavelength_over_length, heave and pitch.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { againstPdstrip, QUANTITIES, wigley } from "./ships.js";
import { printTable } from "./table.js";

printTable(
  ["Knots", "Heading", ...QUANTITIES],
  againstPdstrip().cases.map(({ knots, heading, compared }) => [
    String(knots),
    `${heading}°`,
    ...QUANTITIES.map((name) => compared.find((one) => one.name === name)?.peak.toFixed(2) ?? ""),
  ]),
);

if (process.argv[2]) {
  const all = parse<Record<string, number>>(readFileSync(process.argv[2]), { columns: true, cast: true });
  // At rest in waves of half its length, the report's pitch is four times that of its neighbours.
  const runs = all.filter((run) => run.froude > 0 || run.wavelength_over_length !== 0.5);
  const ours = wigley();
  printTable(
    ["Froude number", "Runs", "Heave: peak", "RMS error", "Pitch: peak", "RMS error"],
    [...new Set(runs.map(({ froude }) => froude))].map((froude) => {
      const own = runs.filter((run) => run.froude === froude);
      const figures = (["heave", "pitch"] as const).flatMap((motion) => {
        const found = own.map((run) => ours(froude, run.wavelength_over_length)[motion]);
        const peak = Math.max(...own.map((run) => run[motion]));
        const error = Math.hypot(...own.map((run, i) => found[i] - run[motion])) / Math.sqrt(own.length);
        return [(Math.max(...found) / peak).toFixed(2), `${((100 * error) / peak).toFixed(0)}%`];
      });
      return [String(froude), String(own.length), ...figures];
    }),
  );
}
