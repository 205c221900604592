import type { AbTest } from '@claspo/common/api/abTests';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { FlaskConical } from 'lucide';
import { emptyState, pageUrl } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import { testCard } from './testCard';
import { testCardStyles } from './testCardStyles';

/** The running test, and those before it. */
class TestsTab extends WidgetTab {
  static override styles = [WidgetTab.styles, testCardStyles];

  #tests = new Resource(this, () => api<{ items: AbTest[] }>('GET', this.path('/tests')));

  #changed = (): Promise<void> => {
    this.announceChange();
    return this.#tests.reload();
  };

  protected override render(): unknown {
    return this.#tests.render(({ items }) => {
      if (items.length)
        return html`<div class="sections">${items.map((test) => testCard(this.widgetId, test, this.#changed))}</div>`;
      const edit = html`<a class="button" href=${pageUrl('editor', this.widgetId)} ?hidden=${!canEdit()}
        >${t('Open the editor')}</a
      >`;
      const how = t('Press “A/B test” in the editor to add a variant, and learn which brings more leads.');
      return html`<div class="card">${emptyState(FlaskConical, t('No tests yet'), how, edit)}</div>`;
    });
  }
}

define('ps-tests-tab', TestsTab);
