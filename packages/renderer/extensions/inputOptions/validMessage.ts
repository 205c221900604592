import { h } from '@claspo/common/dom/h';
import { toText } from '@claspo/common/utils/toText';
import { describeBy, onInputBound } from './onInputBound';
import styles from './validMessage.css';

/** `content.validMessage`: shown and announced where an error would be, once an answer has passed every check. */
export function installValidMessage(): void {
  onInputBound(styles, ({ input, root, context, control, signal }) => {
    const message = toText(context.props.content?.validMessage);
    if (!message) return;
    const note = root.appendChild(h('div', { id: 'valid', 'aria-live': 'polite' }));
    const show = (): void => {
      const hasPassed = control.touched && control.status === 'valid' && !!input.value.trim();
      const text = hasPassed ? message : '';
      // Writing the same words again would announce them again.
      if (note.textContent !== text) note.textContent = text;
    };
    describeBy(input, note);
    control.on('statusChanged', show, signal);
    show();
  });
}
