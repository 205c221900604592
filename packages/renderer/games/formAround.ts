import { clickActions, isSubmitAction } from '@claspo/common/document/actions';
import type { Action } from '@claspo/common/document/types';
import { fieldsIn } from '../form/checkFields';
import type { LiveWidget } from '../widget/LiveWidget';
import { contexts } from '../widget/NodeContext';

/** The view that a game stands in. */
interface FormAround {
  index: number;
  /** The button that sends the form, or else one that leads on to it. */
  button?: HTMLElement;
  /** Where that button takes the visitor once the lead is stored. */
  nextView?: number | null;
  /** Dims the view's fields and that button, and takes them out of reach, or gives them back. */
  lock(isLocked: boolean): void;
}

const LOCKED_OPACITY = '0.35';

const leadsOn = ({ type, params }: Action): boolean =>
  type === 'GO_TO_VIEW' && params?.direction !== 'back' && !params?.skipValidation;

export function formAround(game: HTMLElement, { views }: LiveWidget): FormAround {
  const index = views.findIndex((view) => view?.contains(game));
  const view = views[index] ?? game;
  const actions = [...view.querySelectorAll<HTMLElement>('*')].flatMap((element) => {
    const context = contexts.get(element);
    const isAvailable = context && context.place.gate?.available !== false;
    return isAvailable ? clickActions(context.props).map((action) => ({ ...action, element })) : [];
  });
  const sending = actions.find(isSubmitAction);
  return {
    index,
    button: (sending ?? actions.find(leadsOn))?.element,
    nextView: sending?.params?.viewIndexOnSuccess,
    lock(isLocked) {
      if (!sending) return;
      // Its spinner would say that the widget is at work, while it is the visitor's turn.
      sending.element.removeAttribute('aria-busy');
      for (const { element } of [sending, ...fieldsIn(view)]) {
        element.toggleAttribute('inert', isLocked);
        element.style.opacity = isLocked ? LOCKED_OPACITY : '';
      }
    },
  };
}
