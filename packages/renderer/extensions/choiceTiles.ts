import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { h } from '@claspo/common/dom/h';
import { registry } from '../widget/registry';
import styles from './choiceTiles.css';

/** A picture that is missing or fails leaves its tinted frame, so that the tiles stay alike. */
function framed(src: string | undefined): HTMLElement {
  const frame = h('span', { class: 'frame' });
  if (!src) return frame;
  // A lazy image is not fetched while it is hidden. Browsers must hear of that before they hear of the address.
  const image = h('img', { loading: !src.startsWith('data:') && 'lazy', src, alt: '', decoding: 'async' });
  image.onerror = () => {
    image.hidden = true;
  };
  frame.append(image);
  return frame;
}

/** Draws radio buttons and checkboxes whose `content.layout` is `buttons` or `pictures` as tiles. */
export function installChoiceTiles(): void {
  const styled = new WeakSet<ShadowRoot>();
  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    const group = options.element;
    if (group?.matches('fieldset#field:is(.buttons,.pictures)')) {
      const { content, control: props } = context.props;
      if (!styled.has(root)) adoptStyles(root, styles);
      styled.add(root);
      group.classList.add('tiles');
      group.classList.toggle('still', context.widget.options.config.mode === 'edit');
      const count = group.children.length;
      // Four stand better as two and two than as three and one.
      const usual = group.matches('.buttons') ? 1 : count === 4 ? 2 : Math.min(count, 3);
      group.style.setProperty('--columns', String(Math.floor(Number(content?.columns)) || usual || 1));

      const images = new Map(sortedOptions(props).map((option) => [String(optionValue(option)), option.image]));
      if (group.matches('.pictures'))
        for (const input of group.querySelectorAll('input')) input.before(framed(images.get(input.value)));
    }
    return bindField(host, root, context, control, options, signal);
  };
}
