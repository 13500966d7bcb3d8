import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { counted } from "../../report/format.js";
import { changedOutside, download, notice, take } from "../file.js";
import { reading, redo, text, undo } from "../text.js";
import { chooseTool, TOOLS, type Tool } from "../tools.js";
import { Checks, Problems } from "./checks.js";
import { Drawing } from "./drawing.js";
import { Editor } from "./editor.js";
import { Inspector } from "./inspector.js";
import { Jobs } from "./jobs.js";
import { Results } from "./results.js";
import { dropFile, Start } from "./start.js";
import { Table } from "./table.js";
import { saveOrName, TopBar } from "./top-bar.js";

const TABS = ["Scantlings", "Text", "Checks", "Problems"] as const;

const tab = signal<(typeof TABS)[number]>("Scantlings");
const line = signal<{ number: number } | undefined>(undefined);
const tall = signal(false);

function onKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  // What has been typed into a field, and not yet entered, is the browser's to undo.
  const typing = target instanceof HTMLInputElement && target.value !== target.defaultValue;
  const commands: Record<string, (() => void) | false> =
    event.ctrlKey || event.metaKey
      ? { s: saveOrName, z: !typing && (event.shiftKey ? redo : undo), y: !typing && redo }
      : target.closest("input, select, .cm-editor") || event.altKey
        ? {}
        : Object.fromEntries(Object.entries(TOOLS).map(([name, one]) => [one.key, () => useTool(name as Tool)]));
  const command = Object.hasOwn(commands, key) && commands[key];
  if (!command) return;
  event.preventDefault();
  if (key === "s") target.dispatchEvent(new Event("change"));
  command();
}

function useTool(name: Tool): void {
  chooseTool(name);
  if (name !== "select") document.getElementById("point")?.focus();
}

function Banners(): JSX.Element {
  const outside = changedOutside.value;
  return (
    <div class="banners" role="alert">
      {outside && (
        <p class="banner">
          {outside.name} has been {outside.text === null ? "removed" : "changed"} elsewhere, so your work cannot be
          saved over it.
          <button onClick={() => take(outside)}>Take the file as it is</button>
          <button onClick={() => download()}>Download my version</button>
        </p>
      )}
      {notice.value && (
        <p class="banner">
          <span>{notice.value}</span>
          <button onClick={() => (notice.value = undefined)}>Close</button>
        </p>
      )}
    </div>
  );
}

function Views(): JSX.Element {
  const { mistakes, warnings } = reading.value;
  const count =
    mistakes.length > 0
      ? counted(mistakes.length, "mistake")
      : warnings.length > 0 && counted(warnings.length, "warning");
  const showLine = (number: number): void => void ([tab.value, line.value] = ["Text", { number }]);
  return (
    <section class={tall.value ? "views tall" : "views"}>
      <nav role="tablist" aria-label="Views of the model">
        {TABS.map((name) => (
          <button role="tab" aria-selected={tab.value === name} onClick={() => (tab.value = name)}>
            {name}
            {name === "Problems" && count && <span class={mistakes.length > 0 ? "count bad" : "count"}>{count}</span>}
          </button>
        ))}
        <button class="end" onClick={() => (tall.value = !tall.value)}>
          {tall.value ? "Smaller" : "Larger"}
        </button>
      </nav>
      <div role="tabpanel" aria-label={tab.value}>
        {tab.value === "Scantlings" && <Table />}
        {tab.value === "Text" && <Editor line={line.value} />}
        {tab.value === "Checks" && <Checks />}
        {tab.value === "Problems" && <Problems showLine={showLine} />}
      </div>
    </section>
  );
}

export function App(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", onKey);
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", dropFile, { capture: true });
  }, []);
  return (
    <>
      <TopBar />
      <Banners />
      {text.value !== null && (
        <main>
          <Inspector />
          <div class="middle">
            <Drawing />
            <Views />
          </div>
          <aside class="results" aria-label="Results">
            <Results />
            <Jobs />
          </aside>
        </main>
      )}
      <Start />
    </>
  );
}
