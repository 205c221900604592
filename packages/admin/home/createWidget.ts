import { considerateRules } from '@claspo/common/display/considerateRules';
import type { StoredWidget, Widget } from '@claspo/common/document/types';
import { api, ApiError } from '@popsmith/ui/api';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html } from 'lit';
import { pageUrl } from '../shared/parts';

const MOST_PROBLEMS = 20;

export const blankWidget = (): Widget => ({
  name: t('Untitled widget'),
  layout: 'DETACHED',
  language: 'en',
  document: { shared: {}, views: [{ id: 'main', name: 'SysContainerComponent', props: {}, children: [] }] },
});

/** A widget that has no display rules of its own, as a project's template may not, gets considerate ones. */
export async function createAndEdit(widget: Widget): Promise<void> {
  const display = widget.display ?? considerateRules(widget.layout);
  const draft = { ...widget, display, description: undefined, goal: undefined };
  const { id } = await api<StoredWidget>('POST', '/api/widgets', draft);
  location.assign(pageUrl('editor', id));
}

/** The file goes to the server untouched, which knows its formats and encodings. Answers nothing if it was refused. */
export async function importWidget(file: File): Promise<StoredWidget | undefined> {
  try {
    return await api<StoredWidget>('POST', '/api/widgets', file);
  } catch (error) {
    const detail = messageOf(error);
    const problems = (error instanceof ApiError && error.problem.problems) || [];
    const more = problems.filter(({ message }) => !detail.includes(message)).slice(0, MOST_PROBLEMS);
    await openDialog({
      title: t('{name} was not imported', { name: file.name }),
      content: (close) => html`
        <p class="notice danger">${detail}</p>
        <ul ?hidden=${!more.length}>
          ${more.map(({ message }) => html`<li>${message}</li>`)}
        </ul>
        <div class="actions"><button autofocus @click=${() => close()}>${t('Done')}</button></div>
      `,
    });
  }
}
