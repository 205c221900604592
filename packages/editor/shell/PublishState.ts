import type { LiveContent } from '@claspo/common/api/types';
import { sameWidget } from '@claspo/common/document/sameWidget';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { imageLibraryOf } from '../state/imageLibrary';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';

type Standing = 'draft' | 'live' | 'changed' | 'paused';

const styles = css`
  :host {
    display: contents;
  }

  .state {
    gap: 6px;
    min-width: 0;
    margin-inline-start: 6px;
    padding: 2px 9px;
    border-radius: 99px;
    background: var(--ui-hover);
    color: var(--ui-muted);
    font-size: 12px;
    font-weight: 550;

    &::before {
      content: '';
      flex: none;
      width: 6px;
      height: 6px;
      border-radius: 50%;
      background: currentColor;
    }
  }

  .live {
    background: var(--ui-success-soft);
    color: var(--ui-success);
  }

  .changed {
    background: var(--ui-accent-soft);
    color: var(--ui-accent-strong);
  }

  .paused {
    background: var(--ui-warning-soft);
    color: var(--ui-warning);
  }
`;

/** Says how the draft stands to what visitors get. It goes by content, so an undo brings "Live" back. */
class PublishState extends StoreElement {
  static override properties: PropertyDeclarations = { publishing: { attribute: false }, live: { state: true } };
  static override styles = [StoreElement.styles, styles];

  declare publishing: boolean;
  declare live?: LiveContent;
  #lastAsked = 0;

  protected override watch({ widget }: EditorState): unknown[] {
    return [widget];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = this;
    // It may have been paused or rolled back in another tab.
    const comeBack = (): void => {
      if (!document.hidden) void this.#load();
    };
    document.addEventListener('visibilitychange', comeBack, { signal });
    imageLibraryOf(this.store.config).events.on('focalPoints', () => this.requestUpdate(), signal);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('publishing') && !this.publishing) void this.#load();
  }

  /** While the server cannot be reached, what was last known stays. */
  async #load(): Promise<void> {
    const asked = ++this.#lastAsked;
    const live = await this.store.config.loadLive?.().catch(() => undefined);
    if (live && asked === this.#lastAsked) this.live = live;
  }

  #standing({ state, widgets, focalPoints = {} }: LiveContent): Standing {
    if (state !== 'live') return state;
    const current = imageLibraryOf(this.store.config).focalPoints;
    const hasMoved = ([name, published]: [string, string]): boolean =>
      !!current && published !== `${current[name]?.x ?? 50}% ${current[name]?.y ?? 50}%`;
    const isSame = widgets.some((widget) => sameWidget(this.state.widget, widget));
    return isSame && !Object.entries(focalPoints).some(hasMoved) ? 'live' : 'changed';
  }

  protected override render(): unknown {
    if (!this.live) return nothing;
    const standing = this.#standing(this.live);
    const [label, meaning] = {
      draft: [t('Not published'), t('Visitors see nothing until you publish.')],
      live: [t('Live'), t('Visitors see what you see here.')],
      changed: [t('Changed since publishing'), t('Visitors see an earlier version until you publish.')],
      paused: [t('Paused'), t('Visitors see nothing until you publish or resume.')],
    }[standing];
    return html`<span class="state row ${standing}" aria-live="polite" title=${meaning ?? ''}
      ><span class="truncate">${label}</span></span
    >`;
  }
}

define('ps-publish-state', PublishState);
