import type { PaneModel } from '@claspo/common/manifest/controls';
import { resolveModel } from '@claspo/common/manifest/resolveModel';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { PaneElement } from '../pane/PaneElement';
import { renderItems } from '../pane/runtime/renderItems';
import type { Scope } from '../pane/scopes/Scope';
import { translationScope } from '../pane/scopes/translationScope';
import { widgetScope } from '../pane/scopes/widgetScope';
import type { EditorState } from '../state/types';

/** A pane for the widget as a whole. In another language than the widget's own it shows only its texts. */
export abstract class SettingsPane extends PaneElement {
  #scope?: { language: string; scope: Scope };

  protected abstract model(): PaneModel;
  protected abstract translationModel(): PaneModel;

  protected override watch({ language, widget }: EditorState): unknown[] {
    return [language, widget.language];
  }

  protected override render(): unknown {
    const { store, isTranslating } = this;
    const language = isTranslating ? this.state.language : '';
    if (this.#scope?.language !== language || this.#scope.scope.store !== store)
      this.#scope = { language, scope: isTranslating ? translationScope(store, undefined) : widgetScope(store) };
    const items = resolveModel(isTranslating ? this.translationModel() : this.model(), 'desktop');
    return html`<div class="items pane">
      ${isTranslating ? html`<p class="notice">${t('These settings are the same in every language. Switch to the widget’s own language to change them.')}</p>` : nothing}
      ${keyed(language, renderItems(items, this.#scope.scope))}
    </div>`;
  }
}
