import { checkDisplay } from '@claspo/common/display/checkDisplay';
import { namedWidgets } from '@claspo/common/display/namedWidgets';
import type { DisplayRules } from '@claspo/common/display/types';
import type { Layout } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { ownControl } from '../../pane/ownControl';
import { describeRules } from './describeRules';

/** A setting that is null or blank is not set, as it is for publishing. */
const withoutBlanks = (display: unknown): DisplayRules =>
  JSON.parse(JSON.stringify(display ?? {}), (_, value: unknown) =>
    value === '' ? undefined : (value ?? undefined),
  ) as DisplayRules;

export const summary = ownControl('RULES_SUMMARY', {
  render({ get, request }) {
    const display = get('display');
    const { value: widgets } = request(({ config, watch }) =>
      watch(({ widget }) => namedWidgets(widget).length > 0) ? config.loadWidgets?.() : undefined,
    );
    const isUnfinished = checkDisplay(display).some(({ path = '' }) =>
      /^display(,(trigger|targeting|frequency)|$)/.test(path),
    );
    const sentence = isUnfinished
      ? t('A rule below is not finished yet.')
      : describeRules(
          { layout: get('layout') as Layout, display: withoutBlanks(display) },
          (id) => widgets?.find((widget) => widget.id === id)?.name,
        );
    return html`<p class="notice rules-summary" role="note" tabindex="0" aria-label=${t('The rules in short')}>
      ${sentence}
    </p>`;
  },
});
