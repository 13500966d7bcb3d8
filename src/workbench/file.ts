// Opening and saving, and the draft that outlives a reload.
import { batch, computed, effect, signal } from "@preact/signals";
import { CONFLICT, type OnDisk } from "./protocol.js";
import { curves, saves } from "./results.js";
import { hasServer, Refusal, request } from "./server.js";
import { setText, text } from "./text.js";

/** The file as it was when the text was made from it, or last saved to it. */
export const base = signal<OnDisk>({ path: null, name: null, text: null, version: null });
/** The file as it is, if it has been changed elsewhere while there is unsaved work. */
export const changedOutside = signal<OnDisk | undefined>(undefined);
export const notice = signal<string | undefined>(undefined);
export const unsaved = computed(() => text.value !== base.value.text);

export const complain = ({ message }: Error): void => void (notice.value = message);

const draftKey = ({ path }: OnDisk): string => `hogsag draft ${path ?? ""}`;

/** A browser may refuse its storage, or have no room. */
function inStorage<Value>(work: (storage: Storage) => Value): Value | undefined {
  try {
    return work(localStorage);
  } catch {
    notice.value ??= "This browser keeps no draft, so unsaved work will not survive a reload.";
    return undefined;
  }
}

export function take(file: OnDisk): void {
  batch(() => {
    [base.value, changedOutside.value] = [file, undefined];
    if (file.text !== null) setText(file.text);
  });
}

let saving = false;

async function lookAtFile(): Promise<void> {
  const before = base.value;
  const file = await request<OnDisk>("GET", "model");
  if (saving || base.value !== before) return;
  if (file.version === before.version) changedOutside.value = undefined;
  else if (unsaved.value && file.text !== text.value) changedOutside.value = file;
  else take(file);
}

export async function openFile(): Promise<void> {
  const file = hasServer ? await request<OnDisk>("GET", "model") : base.value;
  type Draft = { text: string; base: OnDisk } | null;
  const draft = inStorage((storage) => JSON.parse(storage.getItem(draftKey(file)) ?? "null") as Draft);
  if (inStorage((storage) => storage.getItem("hogsag curves")) === "csr") curves.value = "csr";
  take(draft?.base ?? file);
  if (draft) setText(draft.text);
  let kept = false;
  effect(() => {
    const [key, own] = [draftKey(base.value), { text: text.value, base: base.value }];
    // Without a server there is no file to go back to. A tab with nothing of its own leaves another's draft alone.
    const wanted = own.text !== null && (unsaved.value || !hasServer);
    if (wanted) inStorage((storage) => storage.setItem(key, JSON.stringify(own)));
    else if (kept) inStorage((storage) => [key, draftKey(file)].forEach((one) => storage.removeItem(one)));
    kept = wanted;
  });
  effect(() => inStorage((storage) => storage.setItem("hogsag curves", curves.value)));
  if (!hasServer) return;
  await lookAtFile();
  addEventListener("focus", () => void lookAtFile().catch(complain));
}

export function download(name: string = base.value.name ?? "model.yaml"): void {
  const href = URL.createObjectURL(new Blob([text.value ?? ""], { type: "text/yaml" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** `name` is for a model that has none yet. */
export async function save(name?: string): Promise<void> {
  const own = text.value;
  if (own === null || saving) return;
  if (!hasServer) {
    base.value = { ...base.value, name: name ?? base.value.name, text: own };
    return download();
  }
  saving = true;
  try {
    const file = await request<OnDisk>("PUT", "model", { text: own, version: base.value.version, name });
    if (text.value === own) take(file);
    else base.value = file;
    notice.value = undefined;
    saves.value++;
  } catch (error) {
    if (!(error instanceof Refusal && error.status === CONFLICT)) throw error;
    changedOutside.value = await request<OnDisk>("GET", "model");
  } finally {
    saving = false;
  }
}
