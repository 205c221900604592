import { clickActions, isSubmitAction, targetView } from '@claspo/common/document/actions';
import type { Action, ActionParams } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import { safeUrl } from '@claspo/common/utils/safeUrl';
import { checkFields, fieldsIn } from '../form/checkFields';
import { submit } from '../form/submit';
import type { LiveWidget } from './LiveWidget';
import { contexts, guard } from './NodeContext';

/** A native picker or a drag swallows the release of the mouse button, so a press counts as over after this long. */
const LONGEST_PRESS_MS = 600;

const targetIndex = ({ options, viewIndex }: LiveWidget, params?: ActionParams): number =>
  targetView(options.document.views, viewIndex, params);

/** Whether the view has fields, and all of them are empty. */
function isUnanswered(view: HTMLElement): boolean {
  const fields = fieldsIn(view);
  return fields.length > 0 && fields.every(({ control }) => control.checker.isEmpty(control.getParsedValue()));
}

/** Answers whether the actions after it may run. */
async function runAction(widget: LiveWidget, action: Action, source: HTMLElement): Promise<boolean> {
  const { type, params = {} } = action;
  if (isSubmitAction(action)) return submit(widget, params, source);
  if (type === 'GO_TO_VIEW') {
    const index = targetIndex(widget, params);
    const from = widget.viewIndex;
    const view = widget.viewAt(from) as HTMLElement;
    const checks = index > from && !params.skipValidation;
    if (checks && !(await checkFields(widget, view))) return false;
    widget.showView(widget.findView(index, index > from ? 1 : -1), true);
    // A step that was only looked at must not ask for its answers later.
    if (!checks && widget.viewIndex !== from && isUnanswered(view)) widget.discardView(from);
  }
  if (type === 'CLOSE_WIDGET') widget.events.emit('close');
  if (type === 'RESET_FORM') widget.events.emit(type, source);
  if (type === 'OPEN_LINK') {
    const newTab = params.newTab || widget.options.config.mode === 'preview';
    h('a', { href: safeUrl(params.url), target: newTab && '_blank' }).click();
  }
  return true;
}

/** Runs the document's click handlers, and lets Enter in a field press the view's main button. */
export function listenForActions(widget: LiveWidget, signal: AbortSignal): void {
  const { root } = widget;
  let busy = false;

  const run = (source: HTMLElement, actions: Action[]): void => {
    const waits = actions.some((action) => isSubmitAction(action) || action.type === 'GO_TO_VIEW');
    const context = contexts.get(source);
    if (!context || (waits && busy)) return;
    guard(context, async () => {
      if (waits) {
        busy = true;
        source.setAttribute('aria-busy', 'true');
      }
      try {
        for (const action of actions) if (!(await runAction(widget, action, source))) break;
      } finally {
        if (waits) {
          source.removeAttribute('aria-busy');
          busy = false;
        }
      }
    });
  };

  root.addEventListener('click', (event) => {
    const path = event.composedPath() as HTMLElement[];
    for (const element of path) {
      const handlers = contexts
        .get(element)
        ?.props.handlers?.filter(
          ({ relativeSelector }) =>
            !relativeSelector ||
            path.slice(0, path.indexOf(element) + 1).some((inner) => inner.matches?.(relativeSelector)),
        );
      const actions = clickActions({ handlers });
      if (!actions.length) continue;
      // The second half of a double click would press what the next step has in that place.
      const isDoubleClick = event.detail > 1;
      if (!isDoubleClick) run(element, actions);
      return;
    }
  });

  root.addEventListener('keydown', (event) => {
    const field = event.composedPath()[0];
    if (
      event.key !== 'Enter' ||
      isComposing(event) ||
      event.defaultPrevented ||
      !(field instanceof HTMLInputElement) ||
      field.type === 'file'
    )
      return;
    event.preventDefault();
    const buttons = [...(widget.views[widget.viewIndex]?.querySelectorAll<HTMLElement>('*') ?? [])]
      .map((element) => ({ element, context: contexts.get(element) }))
      .filter(({ context }) => context?.place.gate?.available !== false)
      .map(({ element, context }) => ({ element, actions: clickActions(context?.props ?? {}) }));
    const goesOn = ({ type, params }: Action): boolean =>
      type === 'GO_TO_VIEW' && !params?.skipValidation && targetIndex(widget, params) > widget.viewIndex;
    const main =
      buttons.find(({ actions }) => actions.some(goesOn)) ??
      buttons.find(({ actions }) => actions.some(isSubmitAction));
    if (main) run(main.element, main.actions);
  });

  root.addEventListener('mousedown', () => {
    widget.released = new Promise((resolve) => {
      addEventListener('mouseup', () => setTimeout(resolve), { once: true, capture: true, signal });
      setTimeout(resolve, LONGEST_PRESS_MS);
    });
  });
}
