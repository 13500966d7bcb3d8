import { assemblyJob } from "../assembly/assembly-job.js";
import { ldlJob } from "../sparse/ldl-job.js";
import { orderingJob } from "../sparse/ordering.js";
import { serve, type Shift } from "./serve.js";

export default function work(shift: Shift): void {
  serve([assemblyJob, ldlJob, orderingJob], shift);
}
