import { AnalysisError, InputError } from "../../base/errors.js";
import { TASKS } from "./tasks.js";

export type Answer<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string };

async function answer(name: keyof typeof TASKS, input: never): Promise<Answer<unknown>> {
  try {
    return { value: await TASKS[name](input) };
  } catch (error) {
    const known = error instanceof InputError || error instanceof AnalysisError;
    return { error: known ? error.message : `hogsag stopped on a fault of its own: ${String(error)}` };
  }
}

addEventListener("message", ({ data }: MessageEvent<Parameters<typeof answer>>) => {
  void answer(...data).then((found) => postMessage(found));
});
