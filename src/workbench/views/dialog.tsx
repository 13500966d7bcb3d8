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

export const formEntries = (form: HTMLFormElement): Record<string, string> =>
  Object.fromEntries(new FormData(form)) as Record<string, string>;

/** For `onSubmit`. It gives the form's entries by name. */
export const submitted =
  (work: (entries: Record<string, string>) => void) =>
  (event: Event): void => {
    event.preventDefault();
    work(formEntries(event.currentTarget as HTMLFormElement));
  };
