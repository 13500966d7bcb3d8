// YAML or JSON text as data, with the line of every value.
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from "yaml";
import { InputError, type Problem } from "../base/errors.js";
import { LIMITS } from "../model/limits.js";
import type { KeyPath } from "../model/schema/validate.js";

export interface SourceDocument {
  text: string;
  /** @internal Users have no `yaml` package for its type. Its offsets are those of the text. */
  tree: Document;
  data: unknown;
  /** Adds the file and line to each problem, and puts them in the file's order. */
  locate(problems: Problem[]): Problem[];
}

const TOO_DEEP = `values are nested more than ${LIMITS.nesting} deep`;

/** Finds what would take the parser too much time or memory: runaway nesting, or far too many values. */
function runaway(text: string): { offset: number; message: string } | undefined {
  // The entries so far of each list that is open, and of the file.
  const open: number[] = [];
  let values = 0;
  for (const { 0: token, index: offset } of text.matchAll(
    /"(?:[^"\\\n]|\\.)*"|(?<=^|\s)#.*|(?:[-?] +){64}|[[\]{},\n]/g,
  )) {
    if (token === "[" || token === "{") open.push(0);
    else if (token === "]" || token === "}") open.pop();
    else if (token === "," && open.length > 0 && ++open[open.length - 1] > LIMITS.entries)
      return { offset, message: `a list has more than ${LIMITS.entries} entries` };
    if (token === (open.length > 0 ? "," : "\n") && ++values > LIMITS.values)
      return { offset, message: `there are more than ${LIMITS.values} values` };
    if (open.length > 8 * LIMITS.nesting || /^[-?]/.test(token)) return { offset, message: TOO_DEEP };
  }
  return undefined;
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
  }
  return offset;
}

function structuralFaults(document: Document): { offset: number; message: string }[] {
  const faults: { offset: number; message: string }[] = [];
  let aliases = 0;
  visit(document, (_key, node, ancestors) => {
    if (!isNode(node)) return undefined;
    const offset = node.range?.[0] ?? 0;
    if (isAlias(node) && ++aliases > LIMITS.aliases) {
      faults.push({ offset, message: `there are more than ${LIMITS.aliases} aliases` });
      return visit.BREAK;
    }
    if (
      isAlias(node) &&
      ancestors.some((ancestor) => isNode(ancestor) && !isAlias(ancestor) && ancestor.anchor === node.source)
    ) {
      faults.push({ offset, message: `the alias *${node.source} refers to a value that contains it` });
    }
    if (ancestors.length > LIMITS.nesting && ancestors.filter(isNode).length > LIMITS.nesting) {
      faults.push({ offset, message: TOO_DEEP });
      return visit.BREAK;
    }
    if (node.tag && !node.tag.startsWith("tag:yaml.org,2002:"))
      faults.push({
        offset,
        message: `the tag ${node.tag} means nothing here; a unit goes after its number, as in "16 in"`,
      });
    const seen = new Set<string>();
    for (const { key } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) faults.push({ offset, message: "a key must be a plain name" });
      else if (seen.has(String(key.value)))
        faults.push({ offset: key.range?.[0] ?? offset, message: `"${String(key.value)}" is given twice` });
      else seen.add(String(key.value));
    }
    return undefined;
  });
  return faults;
}

const blank = (text: string): string => " ".repeat(text.length);

/** Undoes what pasting and editors add, keeping every offset: no-break spaces, a code fence, and JSON's comments. */
function tidied(text: string): string {
  const plain = text.replace(/[\u00a0\u202f]/g, " ").replace(/^```\w*[ \t]*$/gm, blank);
  const bare = plain.replace(/^[ \t]*\/\/.*$/gm, blank);
  return bare.trimStart().startsWith("{") ? bare : plain;
}

export function readDocument(given: string, file?: string): SourceDocument {
  const text = tidied(given);
  const refuse = (faults: { offset: number; message: string }[]): never => {
    const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
    throw new InputError(faults.slice(0, 20).map(({ offset, message }) => ({ file, line: lineAt(offset), message })));
  };
  if (text.length > LIMITS.fileBytes) refuse([{ offset: 0, message: `is over ${LIMITS.fileBytes / 2 ** 20} MiB` }]);
  const excess = runaway(text);
  if (excess) refuse([excess]);

  const lineCounter = new LineCounter();
  const options = { lineCounter, prettyErrors: false, uniqueKeys: false, merge: true, logLevel: "error" } as const;
  const document = parseDocument(text, options);
  if (document.errors.length > 0) {
    // The first syntax error causes most of those after it.
    const [{ pos, code, message }] = document.errors;
    const cause = code === "MULTIPLE_DOCS" ? "the file holds more than one document" : message;
    refuse([{ offset: pos[0], message: `not valid YAML or JSON: ${cause}` }]);
  }
  const faults = structuralFaults(document);
  if (faults.length > 0) refuse(faults);

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: LIMITS.aliases });
  } catch (error) {
    const { message } = error as Error;
    refuse([
      { offset: 0, message: /excessive/i.test(message) ? `aliases expand more than ${LIMITS.aliases} times` : message },
    ]);
  }
  if (data === null || data === undefined) refuse([{ offset: 0, message: "the file is empty" }]);
  const lineOf = ({ path }: Problem): number | undefined => path && lineCounter.linePos(offsetOf(document, path)).line;
  return {
    text: given,
    tree: document,
    data,
    locate: (problems) =>
      problems
        .map((problem) => ({ ...problem, file, line: lineOf(problem) }))
        .sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}
