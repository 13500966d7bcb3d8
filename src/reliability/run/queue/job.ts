// What travels through the queue. It is plain data, and each side checks what it receives.
import * as z from "zod";
import { InputError } from "../../../base/errors.js";
import { VERSION } from "../../../base/version.js";
import { parseModel } from "../../../input/parse.js";
import { identityOf, sampleNumber, settingsSchema, type Range, type Sample, type Study } from "../../sampling/study.js";
import { LARGEST_PIECE } from "../ranges.js";

const jobSchema = z.strictObject({
  version: z.string(),
  physics: z.string().optional(),
  modelDigest: z.string(),
  lease: z.string().max(100),
  ...settingsSchema.shape,
  /** As a model file holds it. */
  model: z.unknown(),
  first: sampleNumber,
  end: sampleNumber,
});

export type JobData = z.output<typeof jobSchema>;

/** Throws an `InputError` for anything but a sound piece of a study that this version would compute alike. */
export function readJob(data: unknown): Range & { study: Study; lease: string } {
  const { version } = z.object({ version: z.string().max(50) }).safeParse(data).data ?? { version: VERSION };
  if (version !== VERSION) throw new InputError(`the job is for hogsag ${version}, and this worker runs ${VERSION}`);
  const parsed = jobSchema.safeParse(data);
  if (JSON.stringify(data) === "{}") throw new InputError("Redis has lost its data, perhaps for lack of memory");
  if (!parsed.success) throw new InputError("it is not a hogsag job");
  const { analysis, design, first, end, modelDigest, lease } = parsed.data;
  if (end <= first || end - first > LARGEST_PIECE || (design.method === "latin-hypercube" && end > design.strata)) {
    throw new InputError(`the job's range ${first}:${end} is not a piece of its study`);
  }
  const study = { model: parseModel(parsed.data.model), analysis, design };
  if (identityOf(study).modelDigest !== modelDigest)
    throw new InputError("the job's model is not the one that it names");
  return { study, first, end, lease };
}

const moment = z.number().positive().nullable();

const samplesSchema = z.array(
  z.strictObject({
    index: sampleNumber,
    inputs: z.array(z.number()),
    hogging: moment,
    sagging: moment,
    failure: z
      .string()
      .regex(/^\p{L}/u)
      .optional(),
  }),
);

/** Undefined unless it is the samples of `range`, each with this many inputs. */
export function readAnswer(data: unknown, { first, end }: Range, inputs: number): Sample[] | undefined {
  const samples = samplesSchema.safeParse(data).data;
  const fits = (sample: Sample, i: number): boolean =>
    sample.index === first + i &&
    sample.inputs.length === inputs &&
    (sample.failure !== undefined) === (sample.hogging === null || sample.sagging === null);
  return samples?.length === end - first && samples.every(fits) ? samples : undefined;
}
