import { DRAFT_VARIANT } from '@claspo/common/api/abTests';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { toastError } from '@popsmith/ui/toast';
import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { ChartColumn, Eye, House, Monitor, Redo2, Smartphone, Undo2 } from 'lucide';
import { renameWidget } from '../commands/renameWidget';
import type { Autosave } from '../save/Autosave';
import { saveState } from '../save/saveViews';
import type { Store } from '../state/Store';
import '../translations/LanguageSelect';
import type { VariantHost } from '../variants/types';
import { loadOnDemand } from './lazily';
import './PublishState';
import { firstVariantButton } from './variantBar';

export interface ToolbarHost {
  store: Store;
  autosave: Autosave;
  previewing: boolean;
  publishing: boolean;
  variantHost?: VariantHost;
  publish(): void;
}

function nameField(store: Store): unknown {
  const rename = ({ target }: Event): void =>
    store.run(renameWidget((target as HTMLInputElement).value), { gesture: 'renameWidget' });
  // An emptied field changes nothing, so the name comes back.
  const restore = ({ target }: Event): void => {
    (target as HTMLInputElement).value = store.state.widget.name;
  };
  const { name } = store.state.widget;
  // Variants share the widget's name, which its own draft holds.
  const { variantId = DRAFT_VARIANT } = store.config.variants ?? {};
  const follow = (input?: Element): void => {
    if (!(input instanceof HTMLInputElement)) return;
    const typed = input.value.trim();
    const isBeingRetyped = !typed && input.matches(':focus');
    if (typed !== name && !isBeingRetyped) input.value = name;
  };
  return html`<input
    class="name"
    aria-label=${t('Widget name')}
    maxlength="200"
    ?readonly=${variantId !== DRAFT_VARIANT}
    ${ref(follow)}
    @input=${rename}
    @blur=${restore}
  />`;
}

const languageSelect = (store: Store): unknown =>
  html`<ps-language-select
    .store=${store}
    .openLanguages=${() => loadOnDemand().then(({ openLanguages }) => openLanguages(store), toastError)}
    .openTranslations=${() => loadOnDemand().then(({ openTranslations }) => openTranslations(store), toastError)}
  ></ps-language-select>`;

export function toolbar(host: ToolbarHost): unknown {
  const { store, autosave } = host;
  const { homeUrl, resultsUrl, publish, disableLanguageSelect = true } = store.config;
  const { environment } = store.state;
  const leave = (event: MouseEvent): void => {
    if (autosave.status !== 'saving' || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { href } = event.currentTarget as HTMLAnchorElement;
    event.preventDefault();
    void autosave.saveQuietly().then(() => location.assign(href));
  };

  return html`
    <div class="row start">
      ${homeUrl ? html`<a class="button icon" href=${homeUrl} aria-label=${t('All widgets')} title=${t('All widgets')} @click=${leave}>${icon(House, 17)}</a>` : nothing}
      ${nameField(store)}
      <ps-publish-state .store=${store} .publishing=${host.publishing}></ps-publish-state> ${saveState(autosave)}
    </div>
    <div class="row">
      <div class="segmented" role="group" aria-label=${t('Device')}>
        ${iconButton(t('Desktop'), Monitor, () => store.setEnvironment('desktop'), { pressed: environment === 'desktop' })}
        ${iconButton(t('Mobile'), Smartphone, () => store.setEnvironment('mobile'), { pressed: environment === 'mobile' })}
      </div>
      <div>
        ${iconButton(t('Undo'), Undo2, () => store.undo(), { disabled: !store.history.canUndo, keys: 'Mod+Z' })}
        ${iconButton(t('Redo'), Redo2, () => store.redo(), { disabled: !store.history.canRedo, keys: 'Mod+Shift+Z' })}
      </div>
    </div>
    <div class="row end">
      ${disableLanguageSelect ? nothing : languageSelect(store)} ${firstVariantButton(host.variantHost)}
      ${resultsUrl ? html`<a class="button quiet" href=${resultsUrl} @click=${leave}>${icon(ChartColumn)}<span class="wide">${t('Leads')}</span></a>` : nothing}
      <button class="preview" aria-pressed=${host.previewing} @click=${() => (host.previewing = !host.previewing)}>
        ${icon(Eye)}<span class="wide">${t('Preview')}</span>
      </button>
      ${publish ? html`<button class="primary" aria-busy=${host.publishing} @click=${() => host.publish()}>${t('Publish')}</button>` : nothing}
    </div>
  `;
}
