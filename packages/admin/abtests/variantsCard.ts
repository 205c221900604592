import type { AbTest } from '@claspo/common/api/abTests';
import type { Publication } from '@claspo/common/api/types';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import { testCard } from './testCard';
import { testCardStyles } from './testCardStyles';

class RunningTest extends WidgetTab {
  static override styles = [WidgetTab.styles, testCardStyles];

  declare changed: () => unknown;
  #tests = new Resource(this, () => api<{ items: AbTest[] }>('GET', this.path('/tests')));

  protected override render(): unknown {
    const changed = (): unknown => {
      this.announceChange();
      return this.changed();
    };
    return this.#tests.render(({ items: [test] }) => test && testCard(this.widgetId, test, changed));
  }
}

define('ps-running-test', RunningTest);

/** The result of the running test, for the tabs about other things. It is read again whenever the split differs. */
export function variantsCard(widgetId: string, { split }: Publication, changed: () => unknown): TemplateResult | '' {
  if (!split) return '';
  const card = html`<ps-running-test .widgetId=${widgetId} .changed=${changed}></ps-running-test>`;
  return html`${keyed(JSON.stringify(split), card)}`;
}
