// The work of `sample` and `merge`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { mergeStores } from "../../io/store/merge.js";
import { WritableStore, type Manifest } from "../../io/store/store.js";
import { LIMITS } from "../../model/limits.js";
import { correctingStudy, withCorrection, type CorrectionOptions } from "../../reliability/sampling/correction.js";
import { describe } from "../../reliability/sampling/description.js";
import {
  analysisOf,
  designOf,
  identityOf,
  type Range,
  type Sample,
  type Settings,
  type Study,
} from "../../reliability/sampling/study.js";
import { CORRECTING_MODELS, isTrustworthy, Summary, type SampleResult } from "../../reliability/sampling/summary.js";
import type { Fact } from "../../report/page.js";
import { modelInputs } from "../../report/pages/model.js";
import { samplesPage } from "../../report/pages/samples.js";
import type { OutputFlags } from "../flags.js";
import { EXIT, present } from "../present.js";
import { startProgress } from "../progress.js";
import { explainMissingPackages, queuePassword, tell, type StudyFlags } from "../study-flags.js";
import { withModel } from "../with-model.js";

interface SampleFlags extends StudyFlags, CorrectionOptions {
  method: Settings["design"]["method"];
  range?: Range;
  queue?: string;
}

/** One that has something to take back ends soon after `stop`. */
type Source = (range: Range, stop: AbortSignal) => AsyncIterable<Sample[]> | Iterable<Sample[]>;

interface Gathering {
  manifest: Manifest;
  range: Range;
  source: Source;
  folder?: string;
  keepValues: boolean;
  queued?: boolean;
}

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Takes from the store what it has, and the rest from `source`. A signal ends the process, but not before the store is free. */
async function gather({
  manifest,
  range,
  source,
  folder,
  keepValues,
  queued,
}: Gathering): Promise<{ result: SampleResult; first: Sample[]; facts: Fact[] }> {
  const total = range.end - range.first;
  if (keepValues && total > LIMITS.samplesInMemory) {
    throw new InputError(
      `--json lists every sample, and ${total} are too many. Use --out alone, which writes the statistics as JSON too.`,
    );
  }
  const summary = new Summary(manifest.description, keepValues);
  const store = folder === undefined ? undefined : new WritableStore(folder, manifest);
  const stop = new AbortController();
  const end = (): void => {
    store?.close();
    for (const signal of Object.keys(SIGNALS)) process.off(signal, onSignal);
    if (stop.signal.aborted) process.exit(stop.signal.reason as number);
  };
  const onSignal = (signal: keyof typeof SIGNALS): void => {
    stop.abort(SIGNALS[signal]);
    if (!queued) end();
  };
  for (const signal of Object.keys(SIGNALS)) process.once(signal, onSignal);
  try {
    for (const sample of store?.samples() ?? []) {
      if (sample.index === range.end) break;
      summary.add(sample);
    }
    if (summary.count > 0) tell(`${store?.file} already has ${summary.count} of the ${total} samples.`);
    if (summary.count < total) {
      const bar = startProgress("Sampling", total);
      try {
        bar.update(summary.count);
        for await (const samples of source({ first: range.first + summary.count, end: range.end }, stop.signal)) {
          store?.append(samples);
          for (const sample of samples) summary.add(sample);
          bar.update(summary.count);
        }
      } finally {
        bar.stop();
      }
    }
  } finally {
    end();
  }
  const facts: Fact[] = [...manifest.facts, ...(store ? [["Every sample", store.file] as Fact] : [])];
  return {
    result: summary.result(manifest.identity, range.first, manifest.planned),
    first: summary.firstSamples,
    facts,
  };
}

async function presentSamples(
  result: SampleResult,
  facts: Fact[],
  sources: string[],
  flags: OutputFlags,
): Promise<void> {
  const status = isTrustworthy(result) ? EXIT.done : EXIT.noResult;
  if (flags.json && result.failed > 0) tell(`${result.failed} of ${result.samples} samples gave no capacity.`);
  await present({ result, page: samplesPage(result, facts), sources, status }, flags);
}

async function queueSource(study: Study, modelData: unknown, inputs: number, url: string): Promise<Source> {
  const { serverAt } = await import("../../reliability/run/queue/connection.js").catch(explainMissingPackages);
  const { queuedSamples } = await import("../../reliability/run/queue/coordinator.js").catch(explainMissingPackages);
  const server = serverAt(url, queuePassword());
  return (range, stop) => queuedSamples({ study, modelData, inputs }, range, server, tell, stop);
}

async function poolSource(study: Study, threads: number): Promise<Source> {
  const { localSamples } = await import("../../reliability/run/pool.js");
  return (range) => localSamples(study, range, threads);
}

export async function sample(file: string, flags: SampleFlags): Promise<void> {
  const { method, seed, samples, range = { first: 0, end: samples } } = flags;
  if (range.end > samples) {
    throw new InputError(
      `--range ends at ${range.end}, but the study has ${samples} samples. Give the whole study's --samples.`,
    );
  }
  const design = designOf(method, seed, samples);
  await withModel(file, async (model, { data }) => {
    const study = { model, analysis: analysisOf(flags), design };
    const correcting = correctingStudy(study, samples, flags);
    if (correcting && flags.range) throw new InputError("A correction is of the whole study, and takes no --range.");
    const plan = async (own: Study, part: Range, planned: number, folder?: string): Promise<Gathering> => {
      const description = describe(model, own.analysis);
      const source = await (flags.queue === undefined
        ? poolSource(own, flags.threads)
        : queueSource(own, data, description.inputs.length, flags.queue));
      const facts = modelInputs(file, model, own.analysis);
      const manifest = { identity: identityOf(own), first: part.first, planned, description, facts };
      return {
        manifest,
        range: part,
        source,
        folder,
        keepValues: own !== study || flags.json === true,
        queued: flags.queue !== undefined,
      };
    };
    const other =
      correcting &&
      (await plan(
        correcting.study,
        { first: 0, end: correcting.count },
        correcting.count,
        flags.out && join(flags.out, correcting.study.analysis.model),
      ));
    const { result, first, facts } = await gather(await plan(study, range, samples, flags.out));
    await presentSamples(
      other ? withCorrection(result, first, (await gather(other)).result) : result,
      facts,
      [file],
      flags,
    );
  });
}

export async function merge(folders: string[], flags: OutputFlags): Promise<void> {
  const { manifest, range, batches } = mergeStores(folders);
  const { result, facts } = await gather({
    manifest,
    range,
    source: batches,
    folder: flags.out,
    keepValues: flags.json === true,
  });
  const corrections = folders.flatMap((folder) => CORRECTING_MODELS.map((model) => join(folder, model)));
  for (const folder of corrections.filter((one) => existsSync(one)))
    tell(`The samples in ${folder} are left out, so these figures are not corrected. Run \`sample\` again for that.`);
  await presentSamples(result, facts, [], flags);
}
