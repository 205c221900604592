import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { registry } from '../widget/registry';
import { afterDraw } from './afterDraw';

/** A strict CSP refuses a component's `<style>` elements. Their text then goes the way of `static styles`. */
export function installStyleElements(): void {
  registry.extensions.push((element, context) => {
    const root = element.getRootElement();
    const adopted = new Set<string>();
    afterDraw(context, () => {
      for (const { sheet, isConnected, media, textContent: css } of root.querySelectorAll('style')) {
        if (sheet || !isConnected || adopted.has(css)) continue;
        adopted.add(css);
        adoptStyles(root, media ? `@media ${media}{${css}}` : css);
      }
    });
  });
}
