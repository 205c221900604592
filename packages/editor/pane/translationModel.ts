import { parsePath } from '@claspo/common/document/propPath';
import type { WidgetNode } from '@claspo/common/document/types';
import { WidgetTexts, type TextRow } from '@claspo/common/i18n/WidgetTexts';
import {
  BUILT_IN_CONTROLS,
  type PaneControlModel,
  type PaneModel,
  type TextBlock,
} from '@claspo/common/manifest/controls';
import { controlsIn, resolveModel, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { resolvePane } from '@claspo/common/manifest/resolvePane';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { placeOf } from '../state/nodeIndex';
import type { EditorState } from '../state/types';
import { messageLabel } from './controls/validation/messageLabel';
import { stacked } from './inputs/layout';
import { hasMarkup, plainText, richTextInput } from './inputs/richText';
import { textInput } from './inputs/text';
import { ownControl } from './ownControl';
import { tabsOf } from './paneModels';
import { pathOf } from './runtime/Control';
import type { Registry } from './runtime/Registry';
import type { ControlDefinition } from './types';

const translation: ControlDefinition<string, { label?: string; rich?: boolean; hasLinks?: boolean }> = {
  render({ value = '', label, params, path, nodeId, language, watch, set }) {
    const { source, status, text } = watch((state) => {
      const texts = new WidgetTexts(state.widget, state);
      const row = texts.row(placeOf(state.widget, nodeId)?.node, path.join());
      return { source: row.source, ...texts.cell(row, state.language) };
    });
    const options = {
      label,
      value,
      language,
      placeholder: plainText(status === 'inherited' ? text : source),
      onInput: set,
    };
    return html`
      ${
        params.rich || hasMarkup(source)
          ? html`<div class="field">
              <span class="label">${label}</span>${richTextInput({ ...options, hasLinks: params.hasLinks })}
            </div>`
          : stacked(label, textInput({ ...options, multiline: source.length > 40 || source.includes('\n') }))
      }
      ${value ? html`<p class="hint">${t('Original: {text}', { text: plainText(source) })}</p>` : nothing}
      ${status === 'outdated' ? html`<p class="notice warning">${t('The original has changed since this was translated.')}</p>` : nothing}
    `;
  },
};

export const translationControl = (
  path: string,
  label?: string,
  rich?: boolean,
  hasLinks?: boolean,
): PaneControlModel =>
  ownControl('TRANSLATION', translation, { propPath: parsePath(path), params: { label, rich, hasLinks } });

/** The pane in another language: the node's texts, under the labels that its controls give them. */
export function translationItems(state: EditorState, node: WidgetNode, registry: Registry): ResolvedItem[] {
  const manifest = own(state.manifests, node.name);
  if (!manifest) return [];
  const model = manifest.i18nPropertyPaneModel;
  const controls = controlsIn(
    model
      ? resolvePane(model, manifest, state.environment)
      : Object.values(tabsOf(manifest, state.environment, registry.additions)).flat(),
  ).map((control) => ({ control, path: pathOf(control, registry.controls.get(control.name)).join() }));
  const indexOf = (row: TextRow): number =>
    controls.findIndex(({ path }) => path && `${row.path},`.startsWith(`${path},`));

  const rows = new WidgetTexts(state.widget, state).ofNode(node);
  const texts = rows.filter((row) => row.kind === 'content' && row.source && (!model || indexOf(row) >= 0));
  const place = (row: TextRow): number => (indexOf(row) < 0 ? controls.length : indexOf(row));
  const content = texts
    .sort((a, b) => place(a) - place(b))
    .map((row) => {
      const { control, path } = controls[indexOf(row)] ?? {};
      if (!control) return translationControl(row.path);
      if (path !== row.path) return translationControl(row.path, plainText(row.source).slice(0, 40));
      // An author's control that is listed for translations edits them itself.
      if (model && !(BUILT_IN_CONTROLS as readonly string[]).includes(control.name))
        return {
          type: 'CONTROL',
          name: control.name,
          params: control.params,
          propPath: parsePath(path),
        } as PaneControlModel;
      const { label = registry.controls.get(control.name)?.label, isLinkAvailable } = (control.params ??
        {}) as TextBlock;
      return translationControl(row.path, label, control.name === 'INSERT_BLOCK', isLinkAvailable);
    });
  const errors = rows
    .filter((row) => row.kind === 'error')
    .map(({ path }) => translationControl(path, messageLabel(path.split(',').at(-1) ?? '')));
  const section: PaneModel = errors.length ? [{ type: 'SECTION', label: 'Error messages', children: errors }] : [];
  return resolveModel([...content, ...section], state.environment);
}
