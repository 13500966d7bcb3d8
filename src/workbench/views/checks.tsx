// The assessment's checks, and the model's mistakes, as lists.
import type { JSX } from "preact";
import { fixed, significant } from "../../report/format.js";
import { judged } from "../results.js";
import { scene } from "../scene.js";
import { reading } from "../text.js";

export function Checks(): JSX.Element {
  const { value, state, error } = judged.value;
  if (!value)
    return (
      <p class="empty">
        {error ?? (state === "none" ? "There are no checks until the model has no mistakes." : "Checking…")}
      </p>
    );
  return (
    <table class={`checks ${state}`}>
      <thead>
        <tr>
          {["Check", "Utilisation", "Demand", "Capacity", "Unit", "Rule"].map((title) => (
            <th>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {value.checks
          .toSorted((a, b) => b.utilisation - a.utilisation)
          .map(({ name, utilisation, demand, capacity, unit, rule, basis, passed, working }) => (
            <tr class={passed ? undefined : "bad"} title={working}>
              <td>{name}</td>
              <td>{fixed(utilisation, 3) + (passed ? "" : " fails")}</td>
              <td>{significant(demand)}</td>
              <td>{significant(capacity)}</td>
              <td>{unit}</td>
              <td class="muted">{`${rule} (${basis})`}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

/** They have the numbers of their marks in the drawing. */
export function Problems({ showLine }: { showLine: (line: number) => void }): JSX.Element {
  const { mistakes, warnings } = reading.value;
  if (mistakes.length + warnings.length === 0) return <p class="empty">The model has no mistakes.</p>;
  return (
    <ul class="problems">
      {[...mistakes, ...warnings].map((problem) => {
        const { line, place, message } = problem;
        const mark = scene.value.faults.findIndex((fault) => fault.message === message && fault.line === line);
        return (
          <li>
            <b class={mistakes.includes(problem) ? "count bad" : "count"}>{mark < 0 ? "!" : mark + 1}</b>
            {line !== undefined && (
              <button class="link" onClick={() => showLine(line)}>
                Line {line}
              </button>
            )}
            {place ? `${place}: ${message}` : message}
          </li>
        );
      })}
    </ul>
  );
}
