import { focused } from '../../layouts/focused';

const PAUSE_MS = 3000;
/** The widget's code has only just come, so a field with text in it is listened to for this long first. */
const FIRST_LISTEN_MS = 1500;
/** Typing in a frame of another site cannot be heard, so the focus there counts for as long as a card number takes. */
const UNHEARD_MS = 30_000;

/** A video player takes the focus too, and nobody types in it. */
const FORM_FRAMES = 'iframe:not([allowfullscreen],[allow*=fullscreen],[allow*=autoplay])';

const TEXT_FIELDS =
  'textarea,input:not([type=checkbox],[type=radio],[type=submit],[type=button],[type=reset],[type=image],[type=range],[type=file])';

function textOf(element: HTMLElement | null): string | null | undefined {
  if (element?.isContentEditable) return element.textContent;
  if (element?.matches(TEXT_FIELDS)) return (element as HTMLInputElement).value;
}

/** Returns a function that answers the field or frame in which the visitor is typing, or nothing in a pause. */
export function watchTyping(signal: AbortSignal): () => HTMLElement | undefined {
  let field: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let lastFocus: HTMLElement | null;
  let unheardFrame: HTMLElement | undefined;

  const note = (element: HTMLElement, pause: number): void => {
    field = element;
    clearTimeout(timer);
    timer = setTimeout(() => (field = undefined), pause);
  };

  const listenTo = (page: Document): void => {
    const noteField = (pause: number): void => {
      const element = focused(page);
      if (element && textOf(element) !== undefined) note(element, pause);
    };
    if (textOf(focused(page))) noteField(FIRST_LISTEN_MS);
    for (const name of ['keydown', 'input'])
      page.defaultView?.addEventListener(name, () => noteField(PAUSE_MS), { capture: true, signal });
  };

  /** No event tells of the focus going from one frame to the next. */
  const followFocus = (): void => {
    const focus = focused();
    if (focus === lastFocus) return;
    lastFocus = focus;
    if (field && field === unheardFrame) note(field, PAUSE_MS);
    if (!focus?.matches(FORM_FRAMES)) return;
    const { contentDocument } = focus as HTMLIFrameElement;
    if (contentDocument) return listenTo(contentDocument);
    unheardFrame = focus;
    note(focus, UNHEARD_MS);
  };

  listenTo(document);
  return () => {
    followFocus();
    return field;
  };
}
