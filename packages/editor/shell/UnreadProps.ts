import { setAtPath } from '@claspo/common/document/propPath';
import { excerptOf, unreadProps, type UnreadProp } from '@claspo/common/publishing/unreadProps';
import { own } from '@claspo/common/utils/objects';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, nothing } from 'lit';
import { selection } from '../actions/nodeActions';
import { locate } from '../commands/locate';
import { isLocked } from '../state/locks';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { Command, EditorState } from '../state/types';

const styles = css`
  .notice {
    margin: 6px 16px 4px;
    overflow-wrap: anywhere;
  }

  ul {
    margin: 6px 0 8px;
    padding-inline-start: 18px;
  }
`;

const removeProps = (nodeId: string, unread: UnreadProp[]): Command => ({
  name: 'removeProps',
  apply(draft) {
    const props = locate(draft, nodeId)?.node.props ?? {};
    for (const { path } of unread) setAtPath(props, path, undefined);
  },
});

/** Shows what the selected node has stored and its component does not read, so that a text is not lost unseen. */
class UnreadProps extends StoreElement<Store> {
  static override styles = [StoreElement.styles, styles];

  /** By URL. Undefined while a module is being fetched, or if that failed. */
  #code = new Map<string, string | undefined>();

  protected override watch({ catalog }: EditorState): unknown[] {
    return [catalog, selection(this.store)?.node];
  }

  #codeOf(componentName: string): string | undefined {
    const url = own(this.state.catalog.components, componentName)?.url;
    if (!url) return '';
    if (!this.#code.has(url)) {
      this.#code.set(url, undefined);
      this.#fetchCode(url).catch(console.error);
    }
    return this.#code.get(url);
  }

  async #fetchCode(url: string): Promise<void> {
    const response = await fetch(url);
    if (response.ok) this.#code.set(url, await response.text());
    this.requestUpdate();
  }

  protected override render(): unknown {
    const place = selection(this.store);
    const manifest = place && own(this.state.manifests, place.node.name);
    // Code is fetched only for a node that has props which its manifest does not account for.
    if (!manifest || !unreadProps(place.node, manifest, '').length) return nothing;
    const { node, ancestors } = place;
    const code = [node, ...ancestors.slice(-1)].map(({ name }) => this.#codeOf(name));
    const unread = code.includes(undefined) ? [] : unreadProps(node, manifest, code.join('\n'));
    if (!unread.length) return nothing;

    return html`<div class="notice warning" role="note">
      <p>${t('This component does not use these stored settings:')}</p>
      <ul>
        ${unread.map(({ path, value }) => html`<li><code>${path.join('.')}</code>: ${excerptOf(value)}</li>`)}
      </ul>
      <button ?hidden=${isLocked(node, 'edit')} @click=${() => this.store.run(removeProps(node.id, unread))}>
        ${t('Remove them')}
      </button>
    </div>`;
  }
}

define('ps-unread-props', UnreadProps);
