import { ENERGY_CONCENTRATION } from "./hulls.js";
import { duration, figure, hogsag, inTurns, note, verdict } from "./measure.js";

/** Runs the command on one thread and on two, and returns how many times as fast two are. */
async function speedUp(name: string, rounds: number, ...args: string[]): Promise<number> {
  const outputs = new Set<string>();
  const on = (threads: string) => (): number => {
    const { seconds, stdout } = hogsag("run", ...args, "--model", "3d", "--json", "--threads", threads);
    outputs.add(stdout);
    return seconds;
  };
  const [one, two] = await inTurns(rounds, [on("1"), on("2")]);
  if (outputs.size > 1) throw new Error(`${name}: the results differ between runs`);
  const { hull, hogging, sagging } = JSON.parse([...outputs][0]);
  const total = (count: string): string => `${hogging[count] + sagging[count]} ${count}`;
  note(`${name}: ${hull.unknowns} unknowns, ${total("iterations")}, ${total("factorisations")}`);
  note(`one thread ${duration(one)}, two ${duration(two)}, with the same bits`);
  return one / two;
}

const nineBays = await speedUp("Energy Concentration, nine bays", 3, ENERGY_CONCENTRATION, "--bays", "9");
note(`${figure(nineBays)} times as fast`);
const long = await speedUp("Energy Concentration, 27 bays", 5, ENERGY_CONCENTRATION, "--bays", "27");
verdict(long, "times as fast", "at least", 1.5);
