import { TextLookup } from '@claspo/common/i18n/TextLookup';
import { errorPath } from '@claspo/common/i18n/textPaths';
import type { Message } from '@claspo/common/i18n/types';
import type { ValidationProps } from '@claspo/common/validation/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { stacked } from '../../inputs/layout';
import { textInput } from '../../inputs/text';
import type { ControlContext } from '../../types';
import { messageKeys } from './messageKeys';
import { messageLabel } from './messageLabel';

export const messageText = (message: Message | undefined): string =>
  typeof message === 'object' ? (message.other ?? '') : (message ?? '');

/** The field's own wording of each error, over the wording that applies without it. */
export function messagesInput(
  { manifest, state, watch, setMany, path }: ControlContext,
  rules: ValidationProps,
): unknown {
  // A key that is listed only for its text stays while that text is being replaced.
  state.wordedKeys = [
    ...new Set([...((state.wordedKeys ?? []) as string[]), ...Object.keys(rules.validationErrors ?? {})]),
  ];
  const keys = [...new Set([...messageKeys(rules, manifest), ...(state.wordedKeys as string[])])];
  const inherited = watch((editor) => {
    const lookup = new TextLookup(editor.widget, editor.widget.language, editor);
    const find = (key: string): string =>
      messageText(lookup.find({ id: '', name: manifest?.name ?? '' }, errorPath(key))?.message);
    return keys.map((key) => find(key) || find('INVALID'));
  });
  const field = (key: string, index: number): unknown => {
    const label = messageLabel(key);
    const value = rules.validationErrors?.[key] ?? (key === 'PATTERN' ? rules.patternMessage : undefined);
    const onInput = (text: string): void => {
      setMany([
        [[...path, 'validationErrors', key], text || undefined],
        ...(key === 'PATTERN' ? [[[...path, 'patternMessage'], undefined] as [string[], undefined]] : []),
      ]);
    };
    return stacked(
      label,
      textInput({ label: t('Message: {label}', { label }), value, placeholder: inherited[index], onInput }),
    );
  };
  return keys.length
    ? html`<details class="more">
        <summary>${t('Error messages')}</summary>
        <div class="items">${repeat(keys, (key) => key, field)}</div>
      </details>`
    : nothing;
}
