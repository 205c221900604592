import { goesOnWhenPicked } from '@claspo/common/choices/nextOnPick';
import { clickActions, isSubmitAction, targetView } from '@claspo/common/document/actions';
import type { Action } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import { checkFields, fieldsIn } from '../form/checkFields';
import type { LiveWidget } from '../widget/LiveWidget';
import { contexts, guard } from '../widget/NodeContext';
import { registry } from '../widget/registry';

/** Long enough to see the pick, and for the second half of a double click to land on it. */
const PAUSE_MS = 300;

/** Where the view's own "Next" leads, or else the next view. Nothing where the visitor has more to do here. */
function targetOf(widget: LiveWidget, view: HTMLElement): number | undefined {
  const from = widget.viewIndex;
  const leadsTo = ({ type, params }: Action): number =>
    type === 'GO_TO_VIEW' && !params?.skipValidation ? targetView(widget.options.document.views, from, params) : from;
  const buttons = [view, ...view.querySelectorAll('*')]
    .flatMap((element) => contexts.get(element) ?? [])
    .map(({ props, place }) => ({ actions: clickActions(props), isShown: place.gate?.available !== false }));
  const onward = buttons
    .filter(({ actions, isShown }) => isShown && !actions.some(isSubmitAction))
    .flatMap(({ actions }) => actions.map(leadsTo))
    .find((index) => index > from);
  // Sending is the visitor's to ask for, and going on without it would lose the lead.
  if (onward === undefined && buttons.some(({ actions }) => actions.some(isSubmitAction))) return;

  // With no button to go on by, a field that may stay empty must not hold the visitor up.
  const awaitsAnswer = fieldsIn(view).some(
    ({ control, element }) =>
      control.checker.isEmpty(control.getParsedValue()) &&
      !control.definition.control.disabled &&
      !!element.shadowRoot?.querySelector(':is(input:not([type=hidden]),select,textarea,button,[tabindex])') &&
      (onward !== undefined || control.checker.validation.required),
  );
  return awaitsAnswer ? undefined : (onward ?? from + 1);
}

async function goOn(widget: LiveWidget, host: HTMLElement): Promise<void> {
  const view = widget.views[widget.viewIndex];
  const target = view?.contains(host) ? targetOf(widget, view) : undefined;
  if (target === undefined || !(await checkFields(widget, view))) return;
  // The visitor may have left during a slow check.
  if (view === widget.views[widget.viewIndex]) widget.showView(widget.findView(target, 1), true);
}

/** Calls back for a click, a tap, Space and Enter, also on the option that is chosen already. Arrow keys only move. */
function listenForPicks(group: HTMLElement, onPick: () => void, onMove: () => void): void {
  // A browser reports an arrow key's move as a click too.
  let isArrowDown = false;
  group.addEventListener('keydown', (event) => {
    isArrowDown = event.key.startsWith('Arrow');
    if (isArrowDown) onMove();
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    if (!event.repeat) (event.target as HTMLElement).click();
  });
  for (const type of ['keyup', 'pointerdown']) {
    group.addEventListener(type, () => {
      isArrowDown = false;
    });
  }
  group.addEventListener('click', (event) => {
    if (!(event.target instanceof HTMLInputElement) || isArrowDown) return;
    if (event.detail < 2) onPick();
  });
}

/** Takes the visitor to the next step when they pick among radio buttons that have `content.nextOnPick`. */
export function installNextOnPick(): void {
  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    const { widget, props } = context;
    const group = options.element;
    if (group?.matches('[role=radiogroup]') && goesOnWhenPicked(props) && widget.options.config.mode !== 'edit') {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const cancel = (): void => clearTimeout(timer);
      const pick = (): void => {
        cancel();
        timer = setTimeout(() => guard(context, () => goOn(widget, host)), PAUSE_MS);
      };
      listenForPicks(group, pick, cancel);
      signal.addEventListener('abort', cancel);
      root.append(h('span', { id: 'goes-on', hidden: true }, widget.translate('PICK_ADVANCES')));
      group.setAttribute('aria-describedby', `${group.getAttribute('aria-describedby') ?? ''} goes-on`.trim());
    }
    return bindField(host, root, context, control, options, signal);
  };
}
