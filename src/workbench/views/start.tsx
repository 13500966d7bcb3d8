// Where a model comes from: nothing, a ship's type, an example or a file.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { describeProblem } from "../../base/errors.js";
import { TEMPLATE_KINDS, type Dimensions, type TemplateKind } from "../../templates/kinds.js";
import { typed } from "../edits.js";
import { base, notice } from "../file.js";
import { hasServer } from "../server.js";
import { selection } from "../scene.js";
import { setText, text } from "../text.js";
import { chooseTool } from "../tools.js";
import { Calculator } from "../workers.js";
import { Dialog, formEntries, submitted } from "./dialog.js";
import { viewpoint } from "./drawing.js";

/** The texts of the models that come with hogsag, which the build puts here. */
declare const EXAMPLES: Record<string, string>;

const BLANK = `format: 1
name: New section
materials:
  steel: { yield: 315 }
frameSpacing: 2400
section:
  symmetric: true # draw one side, and it is mirrored
  plates: []
`;

const DIMENSIONS: [keyof Dimensions, string][] = [
  ["length", "Length (m)"],
  ["breadth", "Breadth (m)"],
  ["depth", "Depth (m)"],
  ["draught", "Draught (m)"],
];

export const starting = signal(false);
const progress = signal<{ words: string; failed?: boolean } | undefined>(undefined);
/** The file that was last tried, which may need a station or a frame spacing. */
const tried = signal<File | undefined>(undefined);
const reader = new Calculator();

const worded = (name: string): string =>
  name[0].toUpperCase() +
  name
    .slice(1)
    .replace(".yaml", "")
    .replace(/-(?!hull)/g, " ");
const numberIn = (entry: string): number | undefined => (typed(entry) === undefined ? undefined : Number(typed(entry)));

function begin(source: string, warnings: string[] = []): void {
  batch(() => {
    const replaced = text.value === null ? [] : ["This has taken the place of the whole model. Undo brings that back."];
    setText(source);
    [starting.value, selection.value] = [false, []];
    progress.value = tried.value = viewpoint.value = undefined;
    notice.value = [...replaced, ...warnings].join("\n") || undefined;
    chooseTool(source === BLANK ? "plate" : "select");
  });
}

async function generate({ kind, ...sizes }: Record<string, string>): Promise<void> {
  progress.value = { words: "Sizing the section…" };
  const dimensions = Object.fromEntries(Object.entries(sizes).map(([key, entry]) => [key, numberIn(entry)]));
  const answer = await reader.ask("template", { kind: kind as TemplateKind, dimensions });
  if (answer?.error !== undefined) progress.value = { words: answer.error, failed: true };
  else if (answer) begin(answer.value);
}

async function read(
  file: File | undefined,
  { at = "", frameSpacing = "" }: Record<string, string> = {},
): Promise<void> {
  if (!file) return;
  [starting.value, tried.value, progress.value] = [true, file, { words: `Reading ${file.name}…` }];
  const answer = await reader.ask("read", { file, at: numberIn(at), frameSpacing: numberIn(frameSpacing) });
  if (answer?.error !== undefined) progress.value = { words: answer.error, failed: true };
  else if (answer) begin(answer.value.text, answer.value.warnings.map(describeProblem));
  if (!hasServer && answer?.value && !answer.value.data)
    base.value = { ...base.value, name: file.name, text: answer.value.text };
}

export function dropFile(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  event.stopPropagation();
  void read(file);
}

export function Start(): JSX.Element | null {
  if (text.value !== null && !starting.value) return null;
  const close = text.value === null ? undefined : (): void => void (starting.value = false);
  return (
    <Dialog title="Start a section" onClose={close}>
      <div class="start">
        <form onSubmit={submitted((entries) => void generate(entries))}>
          <h3>From main dimensions</h3>
          <label>
            Type
            <select name="kind">
              {TEMPLATE_KINDS.map((kind) => (
                <option value={kind} selected={kind === "double-hull-tanker"}>
                  {worded(kind)}
                </option>
              ))}
            </select>
          </label>
          {DIMENSIONS.map(([key, label]) => (
            <label>
              {label} <input name={key} placeholder="usual" inputmode="decimal" />
            </label>
          ))}
          <button class="primary">Make the section</button>
        </form>
        <div>
          <h3>From nothing</h3>
          <button onClick={() => begin(BLANK)}>A blank sheet</button>
          <h3>From an example</h3>
          {Object.entries(EXAMPLES).map(([name, source]) => (
            <button class="link" onClick={() => begin(source)}>
              {worded(name)}
            </button>
          ))}
        </div>
        <form onSubmit={submitted((entries) => void read(tried.value, entries))}>
          <h3>From a file</h3>
          <label class="drop">
            Drop a model, a scantling table or an OCX file anywhere, or choose one.
            <input
              type="file"
              onChange={({ currentTarget: { files, form } }) => void read(files?.[0], formEntries(form!))}
            />
          </label>
          <label>
            OCX cut (m) <input name="at" placeholder="amidships" inputmode="decimal" />
          </label>
          <label>
            Frames (mm) <input name="frameSpacing" placeholder="the file's" inputmode="decimal" />
          </label>
          {progress.value?.failed && tried.value && <button>Read it again</button>}
        </form>
      </div>
      <p class={progress.value?.failed ? "bad" : "muted"} role="status">
        {progress.value?.words ?? (close && "This takes the place of the open model. It can be undone.")}
      </p>
    </Dialog>
  );
}
