// What the page and the process of `hogsag open` say to each other.
import type { CurveFamily } from "../materials/curves/curve.js";
import type { Model } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";

export interface OnDisk {
  /** The whole path. Null until a new model has been given a name. */
  path: string | null;
  name: string | null;
  /** Null if there is no such file yet. The version changes with its bytes. */
  text: string | null;
  version: string | null;
}

export interface SaveRequest {
  text: string;
  /** Of the file that the text was made from. */
  version: string | null;
  /** For a new model, in the folder where the command was started. */
  name?: string;
}

/** The blocks of a model, with the tables that they name read into them. */
export type Tables = Pick<Model, "loading" | "sea">;

export const JOB_KINDS = ["3d", "shell", "sample", "optimise"] as const;

export interface JobRequest {
  kind: (typeof JOB_KINDS)[number];
  text: string;
  curves: CurveFamily;
  /** Frame spaces, or samples. */
  count?: number;
}

export interface JobStatus {
  id: string;
  kind: JobRequest["kind"];
  state: "running" | "done" | "failed" | "cancelled";
  /** Of the work that is done, where that is known. */
  share?: number;
  /** Its progress, its result in a line, or why it failed. */
  note: string;
  hasReport: boolean;
  /** The optimiser's. */
  section?: ModelFile["section"];
}

/** The status of a save that would overwrite a change made elsewhere. */
export const CONFLICT = 409;
