import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { registry } from '../widget/registry';
import { afterDraw } from './afterDraw';
import styles from './floating.css';

const ANCHOR_STYLES = ':host{position:relative}';

const anchors = new WeakSet<ShadowRoot>();

/** Takes a node with `props.floating` out of the flow. The offsets in its host's styles count from its container. */
export function installFloating(): void {
  registry.extensions.push((element, context) => {
    let isStyled = false;
    afterDraw(context, () => {
      if (!context.props.floating) return element.removeAttribute('data-floating');
      if (!isStyled) adoptStyles(element.getRootElement(), styles);
      isStyled = true;

      // Without an offset it would stand wherever the container's alignment put it.
      const { top, bottom, left, right } = element.style;
      element.setAttribute('data-floating', `${top || bottom ? '' : 'top'} ${left || right ? '' : 'start'}`);
      const container = element.parentElement?.shadowRoot;
      if (!container || anchors.has(container)) return;
      anchors.add(container);
      adoptStyles(container, ANCHOR_STYLES);
    });
  });
}
