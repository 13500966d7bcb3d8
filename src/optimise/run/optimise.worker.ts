import { workerData } from "piscina";
import { Analyst, type Problem } from "../analyst.js";

const analyst = new Analyst(workerData as Problem);

export const analyse: Analyst["analyse"] = (task) => analyst.analyse(task);
export const shortlists: Analyst["shortlists"] = (task) => analyst.shortlists(task);
