import { packageFile } from "../../src/base/package-files.js";
import { hogsag, note, verdict } from "./measure.js";
import { scratch } from "./scratch.js";

const model = packageFile("models/double-hull-tanker.yaml");
for (const [curves, most] of [
  ["csr", 30],
  ["physical", 180],
] as const) {
  const { seconds, stdout } = hogsag(
    "optimise",
    model,
    scratch(`${curves}.yaml`),
    "--curves",
    curves,
    "--threads",
    "2",
    "--json",
  );
  const { before, after } = (JSON.parse(stdout) as { mass: { before: number; after: number } }).mass;
  note(`${curves}: from ${before.toFixed(2)} to ${after.toFixed(2)} t/m`);
  verdict(seconds, "s", "at most", most);
}
