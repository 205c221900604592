import type { DisplayRules } from '@claspo/common/display/types';
import type { Layout } from '@claspo/common/document/types';
import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import type { LiveWidget } from '../widget/LiveWidget';
import { builtIn } from './builtIn';
import { contentLocker } from './contentLocker';
import { detached } from './detached';
import { floatingBar } from './floatingBar';
import { floatingBox } from './floatingBox';
import { launcher } from './launcher';
import { pushingBar } from './pushingBar';
import { withBarCloseLook } from './styleBarClose';
import { withLauncherLook } from './styleLauncher';
import type { LayoutFunction } from './types';

const LAYOUTS: Record<Layout, LayoutFunction> = {
  BUILT_IN: builtIn,
  DETACHED: detached,
  FLOATING_BOX: floatingBox,
  FLOATING_BAR: withBarCloseLook((widget, context) =>
    (context.display.pushPage ? pushingBar : floatingBar)(widget, context),
  ),
  LAUNCHER: withLauncherLook(launcher),
  CONTENT_LOCKER: contentLocker,
};

export interface LayoutPreviewOptions {
  layout: Layout;
  display?: DisplayRules;
  title?: string;
  /** Where a built-in widget goes; the body by default. */
  container?: Element;
  onClose?(): void;
}

export interface LayoutPreview {
  open(): void;
  close(): void;
  /** Destroys the widget too. */
  destroy(): void;
}

/** Opens a widget in its real layout at once, with no rules, storage or network. */
export function previewInLayout(widget: LiveWidget, options: LayoutPreviewOptions): LayoutPreview {
  const { layout, display, title, container = document.body, onClose } = options;
  const aborter = new AbortController();
  const anchor = h('template');
  container.append(anchor);
  const frame = LAYOUTS[layout](widget, {
    // The part that a locker covers is on the real site, so here it covers the page.
    display: { ...display, lockSelector: undefined },
    title,
    embed: { id: '', script: anchor },
    page: {},
    signal: aborter.signal,
    report: (state) => {
      if (state === 'closed') onClose?.();
    },
  });
  widget.events.on('close', frame.close, aborter.signal);
  frame.open(true);
  return {
    open: () => frame.open(true),
    close: frame.close,
    destroy() {
      aborter.abort();
      detach(anchor);
      widget.destroy();
    },
  };
}
