import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** With no `onClose`, it stays until it is taken away. */
export function Dialog(props: { title: string; onClose?: () => void; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={props.title} onClose={props.onClose ?? (() => dialog.current?.showModal())}>
      <h2>
        {props.title}
        {props.onClose && <button onClick={() => dialog.current?.close()}>Cancel</button>}
      </h2>
      {props.children}
    </dialog>
  );
}

/** For `onSubmit`. It gives the form's entries by name. */
export const submitted =
  (work: (entries: Record<string, string>) => void) =>
  (event: Event): void => {
    event.preventDefault();
    work(Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement)) as Record<string, string>);
  };
