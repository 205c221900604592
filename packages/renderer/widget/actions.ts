import { clickActions, isSubmitAction } from '@claspo/common/document/actions';
import type { Action, ActionParams } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import { safeUrl } from '@claspo/common/dom/safeUrl';
import { checkFields } from '../form/checkFields';
import { submit } from '../form/submit';
import type { LiveWidget } from './LiveWidget';
import { contexts, guard } from './NodeContext';

/** Where a GO_TO_VIEW points, before conditions have their say. */
function targetIndex(
  { viewIndex: current, options }: LiveWidget,
  { viewId, viewIndex, direction }: ActionParams = {},
): number {
  if (viewId) return options.document.views.findIndex(({ id }) => id == viewId);
  return viewIndex ?? current + (direction == 'back' ? -1 : 1);
}

/** Answers whether the actions after it may run. */
async function runAction(widget: LiveWidget, action: Action, source: HTMLElement): Promise<boolean> {
  const { type, params = {} } = action;
  if (isSubmitAction(action)) return submit(widget, params, source);
  if (type == 'GO_TO_VIEW') {
    const index = targetIndex(widget, params);
    const forward = index > widget.viewIndex;
    if (forward && !params.skipValidation && !(await checkFields(widget, widget.views[widget.viewIndex]))) return false;
    widget.showView(widget.findView(index, forward ? 1 : -1), true);
  }
  if (type == 'CLOSE_WIDGET') widget.events.emit('close');
  if (type == 'OPEN_LINK') {
    const newTab = params.newTab || widget.options.config.mode == 'preview';
    h('a', { href: safeUrl(params.url), target: newTab && '_blank' }).click();
  }
  return true;
}

/** Runs the document's click handlers, and lets Enter in a field press the view's main button. */
export function listenForActions(widget: LiveWidget, signal: AbortSignal): void {
  const { root } = widget;
  let busy: HTMLElement | undefined;

  const run = (source: HTMLElement, actions: Action[]): void => {
    const waits = actions.some((action) => isSubmitAction(action) || action.type == 'GO_TO_VIEW');
    const context = contexts.get(source);
    if (!context || (waits && busy)) return;
    guard(context, async () => {
      if (waits) (busy = source).setAttribute('aria-busy', 'true');
      try {
        for (const action of actions) if (!(await runAction(widget, action, source))) break;
      } finally {
        if (waits) busy = void source.removeAttribute('aria-busy');
      }
    });
  };

  root.addEventListener('click', (event) => {
    const path = event.composedPath() as HTMLElement[];
    for (const [depth, element] of path.entries()) {
      const handlers = contexts
        .get(element)
        ?.props.handlers?.filter(
          ({ relativeSelector }) =>
            !relativeSelector || path.slice(0, depth + 1).some((inner) => inner.matches?.(relativeSelector)),
        );
      const actions = clickActions({ handlers });
      if (actions.length) return run(element, actions);
    }
  });

  root.addEventListener('keydown', (event) => {
    const field = event.composedPath()[0];
    if (
      event.key != 'Enter' ||
      event.isComposing ||
      event.defaultPrevented ||
      !(field instanceof HTMLInputElement) ||
      field.type == 'file'
    )
      return;
    event.preventDefault();
    const buttons = [...(widget.views[widget.viewIndex]?.querySelectorAll<HTMLElement>('*') ?? [])]
      .map((element) => ({ element, context: contexts.get(element) }))
      .filter(({ context }) => context?.place.gate?.available !== false)
      .map(({ element, context }) => ({ element, actions: clickActions(context?.props ?? {}) }));
    const goesOn = ({ type, params }: Action): boolean =>
      type == 'GO_TO_VIEW' && !params?.skipValidation && targetIndex(widget, params) > widget.viewIndex;
    const main =
      buttons.find(({ actions }) => actions.some(goesOn)) ??
      buttons.find(({ actions }) => actions.some(isSubmitAction));
    if (main) run(main.element, main.actions);
  });

  // Outside the shadow root these look like keys pressed on a plain box, and would fire the page's shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    root.addEventListener(type, (event) => event.key != 'Escape' && event.key != 'Tab' && event.stopPropagation());
  }

  root.addEventListener('mousedown', () => {
    widget.released = new Promise((resolve) => {
      addEventListener('mouseup', () => setTimeout(resolve), { once: true, capture: true, signal });
      // A native picker or a drag swallows the release.
      setTimeout(resolve, 600);
    });
  });
}
