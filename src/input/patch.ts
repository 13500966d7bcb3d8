// Changes a YAML or JSON text to hold other data, and leaves every comment and every line that need not change.
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  stringify,
  visit,
  type Document,
  type Node,
  type YAMLMap,
} from "yaml";
import { readDocument, type SourceDocument } from "./document.js";

type Span = [start: number, end: number];
type Edit = [...Span, text: string];
type Data = Record<string, unknown>;

const MOST_PASSES = 500;

export const isData = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const keysOf = (data: Data): string[] => Object.keys(data).filter((key) => data[key] !== undefined);

export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  if (!isData(a) || !isData(b)) return Object.is(a, b) || a === b;
  return keysOf(a).length === keysOf(b).length && keysOf(a).every((key) => isSame(a[key], b[key]));
}

class Patcher {
  readonly edits: Edit[] = [];
  private readonly json: boolean;
  private readonly newline: string;

  constructor(
    private readonly text: string,
    private readonly tree: Document,
  ) {
    this.json = /^\s*(\/\/.*\s*)*\{\s*"/.test(text);
    this.newline = text.includes("\r\n") ? "\r\n" : "\n";
  }

  /** A collection gets one insertion or deletion in a pass, so that no two edits meet. */
  change(node: Node, now: unknown, wanted: unknown): void {
    if (isSame(now, wanted)) return;
    if (isMap(node) && isData(now) && isData(wanted) && node.items.length > 0 && keysOf(wanted).length > 0) {
      const keys = node.items.map(({ key }) =>
        String(isScalar(key) && typeof key.value !== "symbol" ? key.value : "<<"),
      );
      const spans = node.items.map(({ key, value }): Span => [
        this.spanOf(key as Node)[0],
        this.spanOf((value ?? key) as Node)[1],
      ]);
      const gone = keysOf(now).find((key) => wanted[key] === undefined);
      const added = keysOf(wanted).filter((key) => !keys.includes(key) && !isSame(now[key], wanted[key]));
      const column = node.flow ? undefined : this.columnOf(spans[0][0]);
      const entries = added.map((key) => `${this.inline(key)}:${this.afterKey(wanted[key], column)}`);
      if (added.length > 0) return this.insert(node.flow, spans, spans.length, entries, "");
      if (gone !== undefined && keys.includes(gone)) return this.remove(node.flow, spans, keys.indexOf(gone), 1);
      if (gone === undefined && node.items.every(({ value }) => isNode(value)))
        return keys.forEach((key, i) => {
          const value = node.items[i].value as Node;
          const colon = this.spanOf(node.items[i].key as Node)[1] + 1;
          const [start, end] = this.spanOf(value);
          if (this.text.slice(colon, end) === " []" && !isSame(now[key], wanted[key]))
            this.edits.push([start - 1, end, this.afterKey(wanted[key], column)]);
          else if (key !== "<<") this.change(value, now[key], wanted[key]);
        });
    }
    if (isSeq(node) && Array.isArray(now) && Array.isArray(wanted) && now.length > 0 && wanted.length > 0) {
      const items = node.items as Node[];
      const surplus = now.length - wanted.length;
      if (surplus === 0) return items.forEach((item, i) => this.change(item, now[i], wanted[i]));
      const spans = items.map((item) => this.spanOf(item));
      if (!node.flow) for (const span of spans) span[0] = this.dashBefore(span[0]);
      const [shorter, longer] = surplus > 0 ? [wanted, now] : [now, wanted];
      const differs = shorter.findIndex((item, i) => !isSame(item, longer[i]));
      const at = differs < 0 ? shorter.length : differs;
      const resumes = longer.findIndex((item, i) => i > at && i <= at + Math.abs(surplus) && isSame(item, shorter[at]));
      const count = resumes < 0 ? Math.abs(surplus) : resumes - at;
      if (surplus > 0) return this.remove(node.flow, spans, at, count);
      const asBlock = !node.flow && items.some((item) => isMap(item) && !item.flow);
      const indent = `${this.newline}${" ".repeat(this.columnOf(spans[0][0]) + 2)}`;
      const texts = wanted.slice(at, at + count).map((item: unknown) =>
        asBlock && isData(item)
          ? keysOf(item)
              .map((key) => `${this.inline(key)}: ${this.inline(item[key])}`)
              .join(indent)
          : this.inline(item),
      );
      return this.insert(node.flow, spans, at, texts, "- ");
    }
    if (isMap(node) && Array.isArray(wanted) && isData(wanted[0]) && !node.anchor) this.intoList(node);
    else this.replace(node, wanted);
  }

  private intoList(node: YAMLMap): void {
    const span = this.spanOf(node);
    const own = this.text.slice(...span);
    this.edits.push([...span, node.flow ? `[${own}]` : `- ${own.replaceAll("\n", "\n  ")}`]);
  }

  private replace(node: Node, wanted: unknown): void {
    const span = this.spanOf(node);
    if (!isScalar(node) && this.spellsOutAliases([span[0] + 1, span[1]])) return;
    const quoted = isScalar(node) && node.type === "QUOTE_DOUBLE" && typeof wanted === "string";
    // A block may stand as far left as its key, and an empty value hard against it.
    const lead = (isSeq(node) && !node.flow) || (span[0] === span[1] && this.text[span[0] - 1] !== " ") ? " " : "";
    this.edits.push([...span, lead + (quoted ? JSON.stringify(wanted) : this.inline(wanted))]);
  }

  private insert(flow: boolean | undefined, spans: Span[], at: number, entries: string[], marker: string): void {
    const [start] = spans[Math.min(at, spans.length - 1)];
    const indent = this.newline + " ".repeat(this.columnOf(start));
    if (flow) {
      const gap = this.startsLine(start) ? `,${indent}` : ", ";
      const place = at === 0 ? start : spans[at - 1][1];
      this.edits.push([place, place, entries.map((entry) => (at === 0 ? entry + gap : gap + entry)).join("")]);
    } else {
      const place = at === 0 ? start : this.lineEnd(spans[at - 1][1]);
      this.edits.push([
        place,
        place,
        entries.map((entry) => (at === 0 ? marker + entry + indent : indent + marker + entry)).join(""),
      ]);
    }
  }

  private remove(flow: boolean | undefined, spans: Span[], at: number, count: number): void {
    const [[start], [, end], next] = [spans[at], spans[at + count - 1], spans[at + count]];
    if (this.spellsOutAliases([start, end])) return;
    if (!flow && this.startsLine(start)) {
      const lineStart = start - this.columnOf(start);
      this.edits.push([lineStart, Math.min(this.text.length, this.lineEnd(end) + this.newline.length), ""]);
    } else this.edits.push(next ? [start, next[0], ""] : [spans[at - 1][1], end, ""]);
  }

  /** Before an anchor goes, what refers to it from elsewhere must have its value. Returns whether any did. */
  private spellsOutAliases([start, end]: Span): boolean {
    const before = this.edits.length;
    const within = (node?: Node): boolean => node !== undefined && node.range![0] >= start && node.range![0] < end;
    visit(this.tree, (_key, node) => {
      if (!isAlias(node) || within(node) || !within(node.resolve(this.tree))) return;
      this.edits.push([...this.spanOf(node), this.inline(node.resolve(this.tree)!.toJS(this.tree))]);
    });
    return this.edits.length > before;
  }

  /** In a block whose keys stand at `column`, a new list of maps gets a line for each. */
  private afterKey(value: unknown, column?: number): string {
    if (column === undefined || !Array.isArray(value) || value.length === 0 || !value.every(isData))
      return ` ${this.inline(value)}`;
    return value.map((item) => `${this.newline}${" ".repeat(column + 2)}- ${this.inline(item)}`).join("");
  }

  private inline(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.inline(item)).join(", ")}]`;
    if (isData(value)) {
      const entries = keysOf(value).map((key) => `${this.inline(key)}: ${this.inline(value[key])}`);
      return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
    }
    if (this.json || (typeof value === "string" && /[\n\r]/.test(value))) return JSON.stringify(value);
    return stringify([value], { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 })
      .trim()
      .slice(1, -1);
  }

  /** A block's own range runs on over the comments that follow it. */
  private spanOf(node: Node): Span {
    const [start, end] = node.range!;
    const last = isMap(node) && !node.flow ? node.items.at(-1) : undefined;
    const inner = last ? (last.value ?? last.key) : isSeq(node) && !node.flow ? node.items.at(-1) : undefined;
    return [start, isNode(inner) ? this.spanOf(inner)[1] : start + this.text.slice(start, end).trimEnd().length];
  }

  /** Of the item of a block list whose value starts there. */
  private dashBefore(offset: number): number {
    const lead = /-(\s+(&\S+|#.*))*\s+$/.exec(this.text.slice(Math.max(0, offset - 2000), offset));
    return offset - (lead?.[0].length ?? 0);
  }

  private columnOf(offset: number): number {
    return offset - (this.text.lastIndexOf("\n", offset - 1) + 1);
  }

  private startsLine(offset: number): boolean {
    return this.text.slice(offset - this.columnOf(offset), offset).trim() === "";
  }

  private lineEnd(offset: number): number {
    const found = this.text.slice(offset).search(/\r?\n/);
    return found < 0 ? this.text.length : offset + found;
  }
}

/** A value that an alias or a merge would wrongly share is spelt out in a later pass. */
export function patchText(
  given: string,
  wanted: unknown,
  read: (text: string) => SourceDocument = readDocument,
): string {
  let text = given;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { tree, data } = read(text);
    if (isSame(data, wanted)) return text;
    const patcher = new Patcher(text, tree);
    patcher.change(tree.contents as Node, data, wanted);
    let reached = Infinity;
    for (const [start, end, replacement] of patcher.edits.sort((a, b) => b[0] - a[0])) {
      if (end > reached) continue;
      text = text.slice(0, start) + replacement + text.slice(end);
      reached = start;
    }
  }
  throw new Error("the file's text could not be changed to match");
}
