import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { CurveFamily } from "../../materials/curves/curve.js";
import { CURVE_FAMILIES } from "../../materials/curves/curve.js";
import { base, complain, save, unsaved } from "../file.js";
import { curves } from "../results.js";
import { hasServer } from "../server.js";
import { history, redo, text, undo } from "../text.js";
import { Dialog, submitted } from "./dialog.js";
import { starting } from "./start.js";

/** Why the last name was refused, while a name is being asked for. */
const naming = signal<string | undefined>(undefined);

export function saveOrName(): void {
  if (base.value.name === null) naming.value = "";
  else save().catch(complain);
}

function NameDialog(): JSX.Element {
  const saveAs = ({ name }: Record<string, string>): void =>
    void save(/\.(ya?ml|json)$/i.test(name) ? name : `${name}.yaml`).then(
      () => (naming.value = undefined),
      ({ message }: Error) => (naming.value = message),
    );
  return (
    <Dialog title="Save the model" onClose={() => (naming.value = undefined)}>
      <form onSubmit={submitted(saveAs)}>
        <p>{hasServer ? "It goes into the folder where you started hogsag." : "Your browser will download it."}</p>
        <label>
          File name <input name="name" defaultValue="model.yaml" required autofocus />
        </label>
        <button class="primary">Save</button>
        <p class="bad">{naming.value}</p>
      </form>
    </Dialog>
  );
}

export function TopBar(): JSX.Element {
  const { name, path } = base.value;
  const { past, future } = history.value;
  document.title = `${unsaved.value ? "• " : ""}${name ?? "New model"} – hogsag`;
  return (
    <header>
      <b class="brand">hogsag</b>
      <span class="file" title={path ?? undefined}>
        {name ?? "New model"}
      </span>
      <span class="state" role="status">
        {text.value === null ? "" : unsaved.value ? "Unsaved" : "Saved"}
      </span>
      <button onClick={() => (starting.value = true)}>Start from…</button>
      <button onClick={saveOrName} disabled={text.value === null} title="Ctrl+S">
        Save
      </button>
      <button onClick={undo} disabled={past.length === 0} title="Ctrl+Z">
        Undo
      </button>
      <button onClick={redo} disabled={future.length === 0} title="Ctrl+Y">
        Redo
      </button>
      <label class="end">
        Curves
        <select
          value={curves.value}
          onChange={({ currentTarget }) => (curves.value = currentTarget.value as CurveFamily)}
        >
          {CURVE_FAMILIES.map((family) => (
            <option>{family}</option>
          ))}
        </select>
      </label>
      {naming.value !== undefined && <NameDialog />}
    </header>
  );
}
