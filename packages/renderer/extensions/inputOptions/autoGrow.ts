import styles from './autoGrow.css';
import { onInputBound } from './onInputBound';

/** `content.autoGrow`: a text area is as tall as its text, from its `rows` up to half the screen. Few browsers have `field-sizing`. */
export function installAutoGrow(): void {
  onInputBound(styles, ({ input, root, context, control, signal }) => {
    if (!context.props.content?.autoGrow) return;
    const host = root.host as HTMLElement;
    const fit = (): void => {
      if (!input.offsetWidth) return;
      // The field keeps its place while the area is measured, or what scrolls around it would jump.
      const { minHeight } = host.style;
      const { scrollTop } = input;
      host.style.minHeight = `${host.offsetHeight}px`;
      input.style.height = '';
      input.style.height = `${input.scrollHeight + input.offsetHeight - input.clientHeight}px`;
      input.scrollTop = scrollTop;
      host.style.minHeight = minHeight;
    };
    // Lines wrap anew with the width. Resizing within the callback would be an error.
    const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
    input.classList.add('growing');
    sizes.observe(input);
    control.on('statusChanged', fit, signal);
    signal.addEventListener('abort', () => sizes.disconnect());
  });
}
