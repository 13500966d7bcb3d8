// The model's text, with its mistakes marked.
import { standardKeymap, toggleComment } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import type { ChangeSpec, Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../../base/errors.js";
import { reading, setText, text } from "../text.js";

/** Typing with no pause this long is undone as one change, ms. */
const PAUSE = 800;

/** One change that leaves the two texts' common start and end, so that the cursor and the scroll stay. */
function difference(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

function diagnostic(doc: Text, { line = 1, place, message }: Problem, severity: Diagnostic["severity"]): Diagnostic {
  const { from, to, text: own } = doc.line(Math.min(line, doc.lines));
  return {
    from: Math.min(to, from + own.length - own.trimStart().length),
    to,
    severity,
    message: place ? `${place}: ${message}` : message,
  };
}

function editorIn(parent: HTMLElement): { view: EditorView; stop: () => void } {
  let [following, burst] = [false, { at: 0 }];
  const view = new EditorView({
    parent,
    doc: text.peek() ?? "",
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      yaml(),
      syntaxHighlighting(defaultHighlightStyle),
      keymap.of([...standardKeymap, ...searchKeymap, { key: "Mod-/", run: toggleComment }]),
      EditorView.contentAttributes.of({ "aria-label": "The model's text" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged || following) return;
        if (Date.now() - burst.at > PAUSE) burst = { at: 0 };
        burst.at = Date.now();
        setText(state.doc.toString(), burst);
      }),
    ],
  });
  const stop = effect(() => {
    const [wanted, { mistakes, warnings }] = [text.value ?? "", reading.value];
    following = true;
    const shown = view.state.doc.toString();
    if (shown !== wanted) view.dispatch({ changes: difference(shown, wanted) });
    following = false;
    const { doc } = view.state;
    const found = [
      ...mistakes.map((one) => diagnostic(doc, one, "error")),
      ...warnings.map((one) => diagnostic(doc, one, "warning")),
    ];
    view.dispatch(setDiagnostics(view.state, found));
  });
  return { view, stop };
}

/** Each new `line` is brought into view. */
export function Editor({ line }: { line?: { number: number } }): JSX.Element {
  const [holder, editor] = [useRef<HTMLDivElement>(null), useRef<EditorView>(null)];
  useLayoutEffect(() => {
    const { view, stop } = editorIn(holder.current!);
    editor.current = view;
    return () => (stop(), view.destroy());
  }, [holder, editor]);
  useLayoutEffect(() => {
    const view = editor.current!;
    if (!line) return;
    const { from } = view.state.doc.line(Math.min(line.number, view.state.doc.lines));
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    view.focus();
  }, [line, editor]);
  return <div class="editor" ref={holder} />;
}
