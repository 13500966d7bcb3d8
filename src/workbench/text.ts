// The model's text is the one source of every view. Each change to it can be undone.
import { computed, signal } from "@preact/signals";
import { InputError, type Problem } from "../base/errors.js";
import { readDocument, type SourceDocument } from "../input/document.js";
import { inspectDocument } from "../input/parse-text.js";
import type { Inspection } from "../input/parse.js";
import { isData, patchText } from "../input/patch.js";
import type { Model } from "../model/model.js";
import type { Data } from "./edits.js";

/** Null until a model has been chosen. */
export const text = signal<string | null>(null);
export const history = signal<{ past: string[]; future: string[] }>({ past: [], future: [] });

const MOST_UNDONE = 500;

let lastGesture: unknown;

/** Changes in a row with the same `gesture` are undone together. */
export function setText(next: string, gesture?: unknown): void {
  const now = text.value;
  if (next === now) return;
  if (now !== null && (gesture === undefined || gesture !== lastGesture))
    history.value = { past: [...history.value.past.slice(1 - MOST_UNDONE), now], future: [] };
  lastGesture = gesture;
  text.value = next;
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const stacks = history.value;
  if (stacks[from].length === 0) return;
  history.value = { ...stacks, [from]: stacks[from].slice(0, -1), [to]: [...stacks[to], text.value] };
  lastGesture = undefined;
  text.value = stacks[from].at(-1)!;
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

export interface Reading extends Inspection {
  /** Absent if the text is not YAML, or holds no keys. */
  data?: Data;
}

/** An edit reads the text before it and the text after, and then so do the views. */
let recent: SourceDocument[] = [];

function documentOf(source: string): SourceDocument {
  const document = recent.find((one) => one.text === source) ?? readDocument(source);
  recent = [document, ...recent.filter((other) => other !== document)].slice(0, 3);
  return document;
}

export const reading = computed((): Reading => {
  if (text.value === null) return { mistakes: [], warnings: [] };
  try {
    const document = documentOf(text.value);
    return { ...inspectDocument(document), data: isData(document.data) ? document.data : undefined };
  } catch (error) {
    const mistakes: Problem[] = error instanceof InputError ? error.problems : [{ message: String(error) }];
    return { mistakes, warnings: [] };
  }
});

/** The model, if it has no mistake. */
export const soundModel = computed((): Model | undefined =>
  reading.value.mistakes.length === 0 ? reading.value.model : undefined,
);

/** Changes a copy of the text's data, and then as little of the text as it can. A drag starts each time `from` where it began. */
export function edit(change: (data: Data) => void, gesture?: { from: string }): void {
  if (!reading.value.data) return;
  const source = gesture?.from ?? text.value!;
  const data = JSON.parse(JSON.stringify(documentOf(source).data)) as Data;
  change(data);
  setText(patchText(source, data, documentOf), gesture);
}
