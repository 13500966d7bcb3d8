// A study on disk: study.json says what it is, and samples.csv holds an unbroken run of its samples.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import * as z from "zod";
import { InputError } from "../../base/errors.js";
import { descriptionSchema } from "../../reliability/sampling/description.js";
import { sampleNumber, settingsSchema, type Identity, type Sample } from "../../reliability/sampling/study.js";
import { fileError } from "../file-error.js";
import { lock, type Lock } from "./lock.js";
import { headerLine, parseLine, sampleLine, wholeLines } from "./rows.js";

const FORMAT = 1;
const MANIFEST = "study.json";
const SAMPLES = "samples.csv";

const manifestSchema = z.object({
  identity: z.object({
    version: z.string(),
    physics: z.string().optional(),
    modelDigest: z.string(),
    ...settingsSchema.shape,
  }),
  first: sampleNumber,
  /** The size of the whole study when the store was started. */
  planned: sampleNumber,
  description: descriptionSchema,
  /** What the report says of the model. */
  facts: z.array(z.tuple([z.string(), z.string()])),
});

export type Manifest = z.output<typeof manifestSchema>;

/** Gives a refusal by the file system as bad input. */
function onDisk<Result>(file: string, use: "read" | "written", action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    throw fileError(file, use, error);
  }
}

function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file))
    throw new InputError({ file: folder, message: `it is not a store of samples: it has no ${MANIFEST}` });
  const text = onDisk(file, "read", () => readFileSync(file, "utf8"));
  let data: { format?: unknown } | null = null;
  try {
    data = JSON.parse(text.trim());
  } catch {
    // Refused below.
  }
  if (typeof data?.format === "number" && data.format !== FORMAT) {
    throw new InputError({ file, message: `it has format ${data.format}, and this hogsag reads format ${FORMAT}` });
  }
  const parsed = manifestSchema.safeParse(data);
  if (!parsed.success) throw new InputError({ file, message: "it is damaged, or hogsag did not write it" });
  return parsed.data;
}

/** Every line's checksum depends on these, their names included. */
function traits({ version, physics, modelDigest, analysis, design }: Identity): Record<string, unknown> {
  const { model, ...options } = analysis;
  const { method, seed } = design;
  const size = design.method === "latin-hypercube" ? design.strata : undefined;
  return {
    model: modelDigest,
    seed,
    method,
    "hypercube size": size,
    "kind of model": model,
    ...options,
    "hogsag version": version,
    "the solver's code": physics,
  };
}

/** For the traits whose values would mean nothing to a reader. */
const IN_WORDS: Partial<Record<string, string>> = {
  model: "another model",
  "the solver's code":
    "another build of hogsag, in which the solver's code differs. Go on with that build, or start a new folder",
};

export class Store {
  readonly file: string;
  private readonly header: string;
  private readonly salt: number;
  /** The bytes of whole lines that have been read. */
  protected soundBytes = 0;

  constructor(
    readonly folder: string,
    readonly manifest: Manifest = readManifest(folder),
  ) {
    this.file = join(folder, SAMPLES);
    this.header = headerLine(manifest.description.inputs.map(({ name }) => name));
    this.salt = crc32(JSON.stringify(traits(manifest.identity)));
  }

  refuseUnless(identity: Identity): void {
    const [own, wanted] = [traits(this.manifest.identity), traits(identity)];
    const trait = Object.keys({ ...own, ...wanted }).find((key) => own[key] !== wanted[key]);
    if (trait === undefined) return;
    const values = [own, wanted].map((side) => JSON.stringify(side[trait]) ?? "none");
    const difference = IN_WORDS[trait] ?? `${trait} ${values[0]}, not ${values[1]}`;
    throw new InputError({
      file: this.folder,
      message: `it holds another study: its samples were made with ${difference}`,
    });
  }

  *samples(): Generator<Sample> {
    if (!existsSync(this.file)) return;
    const { first, description } = this.manifest;
    const lines = wholeLines(this.file);
    try {
      for (let line = 1, index = first, next; !(next = onDisk(this.file, "read", () => lines.next())).done; line++) {
        const { text, end } = next.value;
        if (line > 1 && text === "") continue;
        const sample = line > 1 ? parseLine(text, description.inputs.length, this.salt) : undefined;
        if (line === 1 ? text !== this.header : sample?.index !== index++) {
          const message =
            "this line has been changed, or is of another study; delete it and the lines after it to compute them again";
          throw new InputError({ file: this.file, line, message });
        }
        this.soundBytes = end;
        if (sample) yield sample;
      }
    } finally {
      lines.return(undefined);
    }
  }

  protected linesOf(samples: Sample[]): string {
    const lines = samples.map((sample) => sampleLine(sample, this.salt));
    return `${[...(this.soundBytes === 0 ? [this.header] : []), ...lines].join("\n")}\n`;
  }
}

export class WritableStore extends Store {
  private readonly lock: Lock;
  private appending = false;

  /** Opens the store in `folder` if it is this study's, or else starts one. */
  constructor(folder: string, manifest: Manifest) {
    super(folder, manifest);
    this.lock = onDisk(folder, "written", () => {
      mkdirSync(folder, { recursive: true });
      return lock(join(folder, "study.lock"));
    });
    try {
      onDisk(folder, "written", () => this.claim());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.lock.release();
  }

  private claim(): void {
    const file = join(this.folder, MANIFEST);
    if (!existsSync(file) && !existsSync(this.file)) {
      writeFileSync(`${file}.new`, `${JSON.stringify({ format: FORMAT, ...this.manifest }, null, 2)}\n`, {
        flush: true,
      });
      return renameSync(`${file}.new`, file);
    }
    const existing = new Store(this.folder);
    existing.refuseUnless(this.manifest.identity);
    const [own, wanted] = [existing.manifest.first, this.manifest.first];
    if (own !== wanted) {
      throw new InputError({
        file: this.folder,
        message: `its samples start at ${own}, not ${wanted}; give each range its own folder`,
      });
    }
  }

  /** Call it only once `samples` has been read to its end. */
  append(samples: Sample[]): void {
    const text = this.linesOf(samples);
    onDisk(this.file, "written", () => {
      this.lock.check();
      if (!this.appending && existsSync(this.file)) truncateSync(this.file, this.soundBytes);
      this.appending = true;
      appendFileSync(this.file, text);
    });
    this.soundBytes += Buffer.byteLength(text);
  }
}
