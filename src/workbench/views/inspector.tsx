// The list of what the section has, and the fields of what is selected.
import type { JSX } from "preact";
import { profileArea } from "../../materials/profile.js";
import { standardCatalogue } from "../../model/catalogue.js";
import { COMPARTMENT_KINDS } from "../../model/schema/compartments.js";
import { SHIP_TYPES } from "../../model/schema/root.js";
import { sideSchema } from "../../model/schema/scantlings.js";
import { valueAt, type KeyPath } from "../../model/schema/validate.js";
import { counted, fixed } from "../../report/format.js";
import {
  addStiffeners,
  endPath,
  listAt,
  nameOf,
  PLATES,
  removeAt,
  renamePlate,
  rowPath,
  setAt,
  type Data,
} from "../edits.js";
import { isSelected, selected, selection, spaces, type Item } from "../scene.js";
import { edit, reading } from "../text.js";
import { removeSelection, setCompartments } from "../tools.js";
import { Choice, Field, Input, Tick } from "./fields.js";

const CATALOGUE = standardCatalogue();
/** Grades that need no entry under `materials`. */
const GRADES = ["A", "AH32", "AH36", "AH40"];

const PROFILES = (
  <datalist id="profiles">
    {CATALOGUE.toSorted((a, b) => a.designation.localeCompare(b.designation, "en", { numeric: true })).map(
      ({ designation, profile }) => (
        <option value={designation}>{`${fixed(profileArea(profile) / 100, 1)} cm²`}</option>
      ),
    )}
  </datalist>
);

/** The last that the section has, or else a bulb flat that suits the span. */
function usualProfile(data: Data): string {
  const last = listAt(data, PLATES)
    .flatMap((plate) => listAt(plate, ["stiffeners"]))
    .at(-1)?.profile;
  const bulbs = CATALOGUE.filter(({ designation }) => designation.startsWith("HP "));
  const span = reading.value.model?.frameSpacing ?? 2400;
  return typeof last === "string"
    ? last
    : (bulbs.find(({ profile }) => profile.webHeight > span / 16) ?? bulbs.at(-1)!).designation;
}

function PointFields({ label, paths }: { label: string; paths: KeyPath[] }): JSX.Element {
  return (
    <div class="field">
      <span>{label} y, z</span>
      {["y", "z"].map((axis, i) => (
        <Input aria-label={`${label} ${axis}`} paths={paths.map((path) => [...path, i])} step={10} />
      ))}
    </div>
  );
}

/** Corrosion is one figure, or one for each part. */
function Corrosion({ paths }: { paths: KeyPath[] }): JSX.Element {
  const byPart = paths.every((path) => typeof valueAt(reading.value.data, path) === "object");
  if (!byPart) return <Field label="Corrosion" paths={paths} step={0.5} placeholder="mm lost" />;
  return (
    <>
      {["plate", "web", "flange"].map((part) => (
        <Field label={`Corrosion, ${part}`} paths={paths.map((path) => [...path, part])} step={0.5} />
      ))}
    </>
  );
}

function Stiffeners({ data, plates, row }: { data: Data; plates: number[]; row: number }): JSX.Element {
  const owners = plates.filter((plate) => listAt(data, [...PLATES, plate, "stiffeners"]).length > row);
  const paths = (key: string): KeyPath[] => owners.map((plate) => [...rowPath(data, plate, row), key]);
  const listed = ["at", "y", "z"].filter((key) => paths(key).some((path) => valueAt(data, path) !== undefined));
  const remove = (): void =>
    edit((changed) => owners.forEach((plate) => removeAt(changed, [...PLATES, plate, "stiffeners"], [row])));
  return (
    <fieldset>
      <legend>
        Stiffeners, row {row + 1}
        {owners.length < plates.length && `, on ${owners.length} of ${plates.length}`}
        <button class="link" onClick={remove} aria-label={`Remove row ${row + 1}`}>
          Remove
        </button>
      </legend>
      <Field label="Profile" kind="name" list="profiles" paths={paths("profile")} />
      {listed.map((key) => (
        <Field label={`Places, ${key}`} kind="list" paths={paths(key)} />
      ))}
      <Field label="Spacing" paths={paths("spacing")} step={10} />
      {(listed.length === 0 || paths("first").some((path) => valueAt(data, path) !== undefined)) && (
        <Field label="First at" paths={paths("first")} step={10} placeholder="a spacing" />
      )}
      <Field label="Count" paths={paths("count")} step={1} placeholder="all that fit" />
      <Choice label="Side" paths={paths("side")} options={sideSchema.options} none="inwards" />
      <Field label="Their steel" kind="name" list="steels" paths={paths("material")} placeholder="the plate's" />
    </fieldset>
  );
}

function Plates({ data, plates }: { data: Data; plates: number[] }): JSX.Element {
  const paths = (key: string): KeyPath[] => plates.map((plate) => [...PLATES, plate, key]);
  const rows = Math.max(...paths("stiffeners").map((path) => listAt(data, path).length));
  const [only] = plates;
  const addRow = (): void =>
    edit((changed) => plates.forEach((plate) => addStiffeners(changed, plate, usualProfile(data))));
  return (
    <>
      <fieldset>
        <legend>{plates.length > 1 ? counted(plates.length, "plate") : "Plate"}, mm</legend>
        {plates.length === 1 && (
          <Field
            label="Name"
            kind="name"
            paths={paths("name")}
            write={(changed, name) => renamePlate(changed, only, name)}
          />
        )}
        <Field label="Thickness" paths={paths("thickness")} step={0.5} />
        <Field label="Steel" kind="name" list="steels" paths={paths("material")} />
        <Corrosion paths={paths("corrosion")} />
        {plates.length === 1 && <PointFields label="From" paths={[endPath(data, only, "from")]} />}
        {plates.length === 1 && <PointFields label="To" paths={[endPath(data, only, "to")]} />}
        <Field label="Radius" paths={paths("radius")} step={10} placeholder="flat" />
        {paths("radius").every((path) => valueAt(data, path)) && (
          <Choice label="Bulges" paths={paths("bulge")} options={sideSchema.options} none="outwards" />
        )}
        {paths("radius").every((path) => !valueAt(data, path)) && (
          <Field label="Camber" paths={paths("camber")} step={10} placeholder="of a level deck" />
        )}
        <Field label="Span" paths={paths("frameSpacing")} step={50} placeholder="the frames'" />
      </fieldset>
      {Array.from({ length: rows }, (_, row) => (
        <Stiffeners {...{ data, plates, row }} />
      ))}
      <button onClick={addRow}>Add a row of stiffeners</button>
    </>
  );
}

function Compartments({ chosen }: { chosen: number[] }): JSX.Element {
  const indices = chosen.map((space) => spaces.value[space].compartment ?? -1);
  const paths = (key: string): KeyPath[] => indices.map((index) => ["compartments", index, key]);
  return (
    <fieldset>
      <legend>{chosen.length > 1 ? counted(chosen.length, "compartment") : "Compartment"}</legend>
      <Choice
        label="Kind"
        paths={paths("kind")}
        options={COMPARTMENT_KINDS}
        none="not named"
        onChoose={setCompartments}
      />
      {!indices.includes(-1) && (
        <>
          <Field label="Name" kind="name" paths={paths("name")} />
          <Field label="Density (t/m³)" paths={paths("density")} step={0.05} placeholder="usual" />
          <Field label="Level (mm)" paths={paths("level")} step={100} placeholder="its top" />
          <Tick label="Heated" paths={paths("heated")} />
        </>
      )}
    </fieldset>
  );
}

/** A crack can tear only a steel whose toughness is known. */
function Cracks({ data, chosen }: { data: Data; chosen: number[] }): JSX.Element {
  const paths = (key: string): KeyPath[] => chosen.map((index) => ["cracks", index, key]);
  const names = paths("plate").map((path) => String(valueAt(data, path)));
  const { section, materials = {} } = reading.value.model ?? {};
  const steels = [
    ...new Set(section?.plates.filter(({ name }) => names.includes(name)).map(({ material }) => material)),
  ].filter((steel) => steel in materials);
  const write = (changed: Data, ctod: unknown): void =>
    steels.forEach((steel) =>
      setAt(changed, ["materials", steel], {
        yield: materials[steel].yield,
        ...listAt(data, ["materials", steel])[0],
        ctod,
      }),
    );
  return (
    <fieldset>
      <legend>{chosen.length > 1 ? counted(chosen.length, "crack") : "Crack"}, mm</legend>
      <Field label="Length" paths={paths("length")} step={10} />
      <Field label="Along its plate" paths={paths("at")} step={10} />
      <Field
        label="Steel's CTOD"
        paths={steels.map((steel) => ["materials", steel, "ctod"])}
        write={write}
        step={0.05}
      />
    </fieldset>
  );
}

function WholeModel({ data }: { data: Data }): JSX.Element {
  const moments = (key: string): JSX.Element[] =>
    ["hogging", "sagging"].map((sense) => (
      <Input
        aria-label={`${key === "wave" ? "Wave" : "Still water"}, ${sense}`}
        paths={[["loads", key, sense]]}
        placeholder={data.ship ? "rule" : sense}
      />
    ));
  const sizes = {
    length: "Length",
    breadth: "Breadth",
    depth: "Depth",
    draught: "Draught",
    blockCoefficient: "Block coeff.",
  };
  return (
    <>
      <fieldset>
        <legend>The model, mm and MPa</legend>
        <Field label="Name" kind="name" paths={[["name"]]} />
        <Field label="Frame spacing" paths={[["frameSpacing"]]} step={50} />
        <Corrosion paths={[["corrosion"]]} />
        <Tick label="Mirrored" paths={[["section", "symmetric"]]} />
        {Object.keys(listAt(data, ["materials"])[0] ?? {}).map((steel) => (
          <Field label={`Yield of ${steel}`} paths={[["materials", steel, "yield"]]} step={5} />
        ))}
      </fieldset>
      <fieldset>
        <legend>Hogging and sagging, MN·m</legend>
        <div class="field">
          <span>Still water</span>
          {moments("stillWater")}
        </div>
        <div class="field">
          <span>Wave</span>
          {moments("wave")}
        </div>
      </fieldset>
      <fieldset>
        <legend>The ship, m</legend>
        <Choice label="Type" paths={[["ship", "type"]]} options={SHIP_TYPES} none="none" />
        {Object.entries(sizes).map(([key, label]) => (
          <Field label={label} paths={[["ship", key]]} />
        ))}
      </fieldset>
    </>
  );
}

export function Inspector(): JSX.Element {
  const { data = {} } = reading.value;
  const names: Record<Item["kind"], string[]> = {
    plate: listAt(data, PLATES).map(nameOf),
    space: spaces.value.map(
      ({ at, kind }) => `${kind ?? "space"} at ${at.map((mm) => fixed(mm / 1000, 1)).join(", ")} m`,
    ),
    crack: listAt(data, ["cracks"]).map(({ plate }) => `crack in ${String(plate)}`),
    damage: listAt(data, ["damage"]).map((_, i) => `damage ${i + 1}`),
  };
  const kinds = Object.keys(names) as Item["kind"][];
  const items = kinds.flatMap((kind) => names[kind].map((_, index): Item => ({ kind, index })));
  const [plates, chosen, cracks, damage] = kinds.map((kind) =>
    selected(kind).filter((index) => index < names[kind].length),
  );
  const any = plates.length + chosen.length + cracks.length + damage.length > 0;
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "Delete") removeSelection();
    if (key === "Escape") selection.value = [];
  };
  return (
    <aside class="inspector" aria-label="Selection">
      <select
        multiple
        aria-label="Parts of the section"
        onChange={({ currentTarget }) =>
          (selection.value = [...currentTarget.selectedOptions].map(({ index }) => items[index]))
        }
        onKeyDown={onKeyDown}
      >
        {items.map(({ kind, index }) => (
          <option class={kind} selected={isSelected(kind, index)}>
            {names[kind][index]}
          </option>
        ))}
      </select>
      <fieldset class="fields" disabled={!reading.value.data}>
        {plates.length > 0 && <Plates {...{ data, plates }} />}
        {chosen.length > 0 && <Compartments chosen={chosen} />}
        {cracks.length > 0 && <Cracks data={data} chosen={cracks} />}
        {damage.length > 0 && (
          <fieldset>
            <legend>Damage, mm</legend>
            <PointFields label="From" paths={damage.map((index) => ["damage", index, "from"])} />
            <PointFields label="To" paths={damage.map((index) => ["damage", index, "to"])} />
          </fieldset>
        )}
        {any ? (
          <p class="actions">
            <button onClick={removeSelection}>Delete</button>
            <button onClick={() => (selection.value = [])}>Deselect</button>
          </p>
        ) : (
          <WholeModel data={data} />
        )}
      </fieldset>
      {PROFILES}
      <datalist id="steels">
        {[...new Set([...Object.keys(listAt(data, ["materials"])[0] ?? {}), ...GRADES])].map((steel) => (
          <option value={steel} />
        ))}
      </datalist>
    </aside>
  );
}
