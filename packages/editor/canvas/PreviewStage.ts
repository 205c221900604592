import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import { prizeLabelsOf } from '@claspo/common/prizes/labels';
import type { StartingPrize } from '@claspo/common/prizes/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { toast } from '@popsmith/ui/toast';
import { html, nothing, unsafeCSS, type PropertyDeclarations, type PropertyValues } from 'lit';
import { assetsUrl } from '../state/resources';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import { Frame } from './Frame';
import pageStyles from './previewPage.css';
import { showFonts } from './showFonts';
import styles from './stage.css';
import { showFocalPoints } from './showFocalPoints';

/** The widget in its real layout on a stand-in page. Rules and conditions run; nothing is sent. */
class PreviewStage extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { run: {}, failure: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  /** A new value starts the preview again. */
  declare run: number;
  declare failure?: string;
  #frame?: Frame;
  #shown: unknown[] = [];

  protected override watch({ widget, language, catalog, catalogs, environment }: EditorState): unknown[] {
    return [widget, language, catalog, catalogs, environment];
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const inputs = [...this.watch(this.state), this.run];
    if (inputs.every((input, index) => input === this.#shown[index])) return;
    this.#shown = inputs;
    this.failure = undefined;
    const frame = new Frame(t('Preview'), this.state.catalog.sdkUrl);
    this.#frame = frame;
    this.#open(frame, this.state).catch((error: unknown) => {
      if (frame === this.#frame) this.failure = messageOf(error);
    });
  }

  protected override render(): unknown {
    return html`
      <div class="device ${this.state.environment}">${this.#frame?.element}</div>
      ${this.failure ? html`<p class="notice danger" role="alert">${this.failure}</p>` : nothing}
    `;
  }

  async #open(frame: Frame, state: EditorState): Promise<void> {
    const { widget, catalog, environment } = state;
    const sdk = await frame.sdk;
    await Promise.all([frame.load(widget.document.views, catalog), sdk.loadMergeTags()]);
    frame.addStyles(pageStyles);
    showFocalPoints(frame, this.store.config);
    showFonts(frame, this.store);
    const container = frame.document.body.appendChild(frame.document.createElement('div'));
    const components = frame.components(catalog);
    const live = new sdk.LiveWidget({
      document: sdk.drawnDocument(widget.document, components),
      components,
      pack: buildLanguagePack(widget, state.language, state),
      config: { mode: 'preview', assetsUrl: assetsUrl(this.store.config) },
      validateOn: catalog.validateOn,
      environment,
    });
    const { prizes } = this.store.config;
    const loadPrizes = async (): Promise<StartingPrize[]> =>
      (await prizes?.load())?.prizes ??
      widget.startingPrizes ??
      prizeLabelsOf(widget).map((prize) => ({ ...prize, weight: 1 }));
    if (prizeLabelsOf(widget).length) sdk.playInPreview(live, loadPrizes);
    live.events.on('CONTACT_DATA_SUBMIT', () => toast(t('The form works. In the preview no lead is stored.')));
    const { layout, display, name: title } = widget;
    sdk.previewWithTeaser(live, { layout, display, title, container, teaserFirst: true });
  }
}

define('ps-preview-stage', PreviewStage);
