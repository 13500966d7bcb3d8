// The analyses that follow each edit. An answer knows the question that it is to, so a stale one cannot pass for current.
import { computed, effect, signal, type Signal } from "@preact/signals";
import type { Sense } from "../base/sense.js";
import type { CurveFamily } from "../materials/curves/curve.js";
import type { Model } from "../model/model.js";
import type { Tables } from "./protocol.js";
import { hasServer, request } from "./server.js";
import { soundModel, text } from "./text.js";
import type { Answer } from "./worker/main.js";
import type { Bent, Judged, Question } from "./worker/tasks.js";
import { Calculator } from "./workers.js";

export const curves = signal<CurveFamily>("physical");
export const pinned = signal<(Bent & { curves: CurveFamily }) | undefined>(undefined);
/** The point of the collapse that the drawing shows. With no step it is the peak. */
export const stage = signal<{ sense: Sense; step?: number }>({ sense: "sagging" });
/** Counts the saves, since one may bring a table within reach. */
export const saves = signal(0);

const question = computed((): Question | undefined => {
  const model = soundModel.value;
  return model?.section && { model, curves: curves.value };
});

export type Shown<Value> = Partial<Answer<Value>> & { state: "none" | "stale" | "current" | "failed" };

function shown<Value>(answers: Signal<(Answer<Value> & { to: Question }) | undefined>): Shown<Value> {
  const answer = answers.value;
  if (!question.value) return { state: "none" };
  if (answer?.to !== question.value) return { state: "stale", value: answer?.value } as Shown<Value>;
  return { ...answer, state: answer.error === undefined ? "current" : "failed" };
}

const bends = signal<(Answer<Bent> & { to: Question }) | undefined>(undefined);
const verdicts = signal<(Answer<Judged> & { to: Question }) | undefined>(undefined);

export const bent = computed(() => shown(bends));
export const judged = computed(() => shown(verdicts));

async function withTables(model: Model, source: string): Promise<Model> {
  const { loading, sea } = model;
  if (![loading?.offsets, loading?.areas, sea?.scatter, sea?.response].some((table) => typeof table === "string"))
    return model;
  if (!hasServer) throw new Error("The model names tables, which this page cannot read. Open it with `hogsag open`.");
  return { ...model, ...(await request<Tables>("POST", "tables", { text: source })) };
}

export function followEdits(): void {
  const [bender, judge] = [new Calculator(), new Calculator()];
  effect(() => {
    const to = question.value;
    if (to) void bender.ask("bend", to).then((answer) => answer && (bends.value = { ...answer, to }));
    else bends.value = verdicts.value = undefined;
  });
  effect(() => {
    // The curves come first, and have the processor to themselves.
    const [to] = [bends.value?.to, saves.value];
    if (!to || to !== question.peek()) return;
    void withTables(to.model, text.peek()!)
      .then((model) => (to === question.peek() ? judge.ask("judge", { ...to, model }) : undefined))
      .catch(({ message }: Error) => ({ error: message }))
      .then((answer) => answer && (verdicts.value = { ...answer, to }));
  });
}
