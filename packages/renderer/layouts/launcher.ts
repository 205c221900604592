import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import { float } from './float';
import { floatingBox } from './floatingBox';
import { hideFromHydration } from './hideFromHydration';
import styles from './launcher.css';
import type { LayoutFunction } from './types';
import { watchPage } from './watchPage';

/** Keeps the box clear of the button. */
const BOX_STYLES = '.layer{max-height:calc(100% - 64px)}.layer.bottom{bottom:64px}.layer.top{top:64px}';

/** A button in a corner. Rules bring the button; the visitor or the page opens the box beside it. */
export const launcher: LayoutFunction = (widget, context) => {
  const { display, signal, report } = context;
  const sides = display.position ?? '';
  const position = `${sides.includes('top') ? 'top' : 'bottom'}-${sides.includes('left') ? 'left' : 'right'}` as const;
  const button = h(
    'button',
    { popover: 'manual', class: position.replace('-', ' '), lang: widget.root.lang, dir: widget.root.dir },
    widget.options.pack.launcherLabel || widget.translate('OPEN'),
  );
  const host = h('div');
  const root = host.attachShadow({ mode: 'open' });
  let open = false;
  let expanded = false;

  const reportBox = (state: string): void => {
    expanded = state === 'showing';
    button.setAttribute('aria-expanded', String(expanded));
    report(expanded ? 'showing' : 'launcher');
  };
  const box = floatingBox(widget, { ...context, display: { ...display, position }, report: reportBox });
  const place = (): void => {
    if (open && !host.isConnected && document.body) float(host, button, context.embed.parent?.());
  };

  adoptStyles(root, styles);
  adoptStyles(widget.host.getRootNode() as ShadowRoot, BOX_STYLES);
  const { cssVars } = widget.options.document.shared;
  button.style.setProperty('--ps-accent', cssVars?.['--ps-accent'] ?? '#4f46e5');
  button.style.setProperty('--ps-on-accent', cssVars?.['--ps-on-accent'] ?? '#fff');
  button.style.fontFamily = widget.root.style.fontFamily;
  button.onclick = () => (expanded ? box.close() : box.open(true));
  root.append(button);
  watchPage(place, signal);
  hideFromHydration(host, signal);
  signal.addEventListener('abort', () => detach(host));
  return {
    host: box.host,
    buttonHost: host,
    open(asked) {
      open = true;
      place();
      if (asked || expanded) box.open(asked);
      else reportBox('closed');
    },
    close: box.close,
  };
};
