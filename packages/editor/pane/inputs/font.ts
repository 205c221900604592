import { walkNodes } from '@claspo/common/document/walk';
import { fontIdsIn } from '@claspo/common/fonts/families';
import { systemFonts, type FontSelectOptions } from '@popsmith/ui/brand/FontSelect';
import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import type { ControlContext } from '../types';
import { group, row } from './layout';
import { textInput } from './text';

type Context = Pick<ControlContext, 'state' | 'refresh' | 'config' | 'widget' | 'nodeId'>;

const OTHER = 'other';

/** The node's own words, or else the widget's first heading. */
function sampleText({ widget, nodeId }: Context): string | undefined {
  const nodes = [...walkNodes(widget.document.views)].map(({ node }) => node);
  const node = nodes.find(({ id, props }) => (nodeId ? id === nodeId : /^h\d/.test(String(props?.content?.tag))));
  const text = node?.props?.content?.text;
  return typeof text === 'string' && !/[<&{]/.test(text) ? text : undefined;
}

export function fontInput(
  context: Context,
  { label, value, onChange }: { label: string; value: string; onChange(family: string | undefined): void },
  id = label,
): TemplateResult {
  const { state, refresh, config } = context;
  const key = `otherFont:${id}`;
  const isListed = fontIdsIn(value).length > 0 || systemFonts().some((font) => font.value === value);
  const isOther = value ? !isListed : !!state[key];
  const type = (name: string): void => {
    state[key] = true;
    onChange(name.trim() || undefined);
  };
  const options: FontSelectOptions = {
    label,
    value: isOther ? OTHER : value,
    unset: t('Default'),
    more: [{ label: t('Your site’s font…'), value: OTHER }],
    shelf: config.fonts && FontShelf.of(config.fonts),
    sample: () => sampleText(context),
    onChange(family) {
      state[key] = family === OTHER;
      onChange(family === OTHER ? undefined : family);
      refresh();
    },
  };
  return html`
    ${group(label, html`<ps-font-select .options=${options}></ps-font-select>`)}
    ${
      isOther
        ? html`${row(t('Font name'), textInput({ label: t('Name: {label}', { label }), value, placeholder: 'Montserrat', onInput: type }))}
            <p class="hint">${t('It shows on sites that load this font themselves.')}</p>`
        : nothing
    }
  `;
}
