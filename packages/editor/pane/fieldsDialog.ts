import { resolveModel } from '@claspo/common/manifest/resolveModel';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { paneStyles } from './paneStyles';
import { checkItems } from './runtime/checkControl';
import { focusControl } from './runtime/focusControl';
import { renderItems } from './runtime/renderItems';
import { draftScope } from './scopes/draftScope';
import type { Scope } from './scopes/Scope';
import type { FieldsDialog } from './types';

/** Edits a copy of the value. Save leads to the first problem, if there is one, and else answers with the copy. */
export async function fieldsDialog<T>(outer: Scope, { title, fields, value }: FieldsDialog<T>): Promise<T | undefined> {
  const scope = draftScope(outer, value);
  const items = resolveModel(fields, outer.store.state.environment);
  const saved = await openDialog<boolean>({
    title,
    styles: paneStyles,
    content(close) {
      const save = async ({ target }: Event): Promise<void> => {
        const root = (target as Element).getRootNode() as ShadowRoot;
        const [problem] = await checkItems(items, scope);
        if (problem) await focusControl(root, problem.path);
        else close(true);
      };
      return html`
        <div class="items">${renderItems(items, scope)}</div>
        <div class="actions">
          <button @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary" @click=${save}>${t('Save')}</button>
        </div>
      `;
    },
  });
  outer.store.endGesture();
  return saved ? (scope.read([]) as T) : undefined;
}
