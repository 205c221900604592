import { fixedAnswer } from '@claspo/common/form/fixedAnswer';
import { onInputBound } from './onInputBound';
import styles from './readOnly.css';

/** `control.readOnly`: the visitor can read, focus and copy the value, and cannot change it. */
export function installReadOnly(): void {
  onInputBound(styles, ({ input, root, context: { props, widget }, control }) => {
    if (!props.control?.readOnly) return;
    input.readOnly = true;
    // A phone's country is a part of its number.
    for (const menu of root.querySelectorAll('select')) menu.disabled = true;
    // The server stores the fixed value whatever comes, so no script may show the visitor another.
    if (fixedAnswer(props.control) && widget.options.config.mode !== 'edit') control.setValue = () => {};
  });
}
