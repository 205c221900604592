import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { keyName } from '@popsmith/ui/keyName';
import { css, html } from 'lit';

const styles = css`
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 9px 24px;
    margin: 0;
  }

  dd {
    display: flex;
    gap: 4px;
    align-items: start;
    justify-content: end;
    margin: 0;
  }

  kbd {
    padding: 1px 6px;
    border: 1px solid var(--ui-line);
    border-radius: 5px;
    background: var(--ui-sunken);
    font-family: inherit;
  }
`;

export function showShortcuts(): Promise<unknown> {
  const rows = [
    [t('Undo, redo'), 'Mod+Z', 'Mod+Shift+Z'],
    [t('Copy, cut, paste'), 'Mod+C', 'Mod+X', 'Mod+V'],
    [t('Duplicate'), 'Mod+D'],
    [t('Delete'), 'Del'],
    [t('Select the previous or next component'), '↑', '↓'],
    [t('Select one more, or all in the container'), 'Shift+↑', 'Shift+↓', 'Mod+A'],
    [t('Select parent'), 'Esc'],
    [t('Move, also into and out of containers'), 'Alt+↑', 'Alt+↓'],
    [t('Edit the text'), 'Enter'],
    [t('Bold, italic, link'), 'Mod+B', 'Mod+I', 'Mod+K'],
    [t('Save now'), 'Mod+S'],
  ];
  return openDialog({
    title: t('Keyboard shortcuts'),
    width: 480,
    styles,
    content: () =>
      html`<dl>
        ${rows.map(
          ([label, ...keys]) =>
            html`<dt>${label}</dt>
              <dd>${keys.map((key) => html`<kbd>${keyName(key)}</kbd>`)}</dd>`,
        )}
      </dl>`,
  });
}
