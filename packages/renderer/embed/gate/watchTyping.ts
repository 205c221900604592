import { focused } from '../../layouts/focused';

const PAUSE_MS = 3000;
/** The widget's code has only just come, so a field with text in it is listened to for this long first. */
const FIRST_LISTEN_MS = 1500;

const TEXT_FIELDS =
  'textarea,input:not([type=checkbox],[type=radio],[type=submit],[type=button],[type=reset],[type=image],[type=range],[type=file])';

function textOf(element: HTMLElement | null): string | null | undefined {
  if (element?.isContentEditable) return element.textContent;
  if (element?.matches(TEXT_FIELDS)) return (element as HTMLInputElement).value;
}

/** Returns a function that answers the field in which the visitor is typing, or nothing in a pause. */
export function watchTyping(signal: AbortSignal): () => HTMLElement | undefined {
  let field: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout>;

  const note = (pause: number): void => {
    const element = focused();
    if (!element || textOf(element) === undefined) return;
    field = element;
    clearTimeout(timer);
    timer = setTimeout(() => (field = undefined), pause);
  };

  if (textOf(focused())) note(FIRST_LISTEN_MS);
  for (const name of ['keydown', 'input']) addEventListener(name, () => note(PAUSE_MS), { capture: true, signal });
  return () => field;
}
