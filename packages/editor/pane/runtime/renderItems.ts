import type { ResolvedItem, ResolvedSection } from '@claspo/common/manifest/resolveModel';
import { icon } from '@popsmith/ui/icon';
import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronDown } from 'lucide';
import { localize } from '../../state/labels';
import type { Scope } from '../scopes/Scope';

/** By label, so that a section which the marketer opened stays open on the next node. */
const opened = new Map<string, boolean>();

function renderSection({ label, collapsed, children }: ResolvedSection, scope: Scope): unknown {
  const remember = ({ currentTarget }: Event): unknown =>
    opened.set(label, !(currentTarget as Element).closest('details')?.open);
  return html`
    <details class="section" ?open=${opened.get(label) ?? !collapsed}>
      <summary @click=${remember}>${localize(label ?? '')}${icon(ChevronDown, 14)}</summary>
      <div class="items">${renderItems(children, scope)}</div>
    </details>
  `;
}

function renderItem(item: ResolvedItem, scope: Scope): unknown {
  if (item.type === 'SEPARATOR') return html`<hr />`;
  if (item.type === 'SECTION') return item.children.length ? renderSection(item, scope) : '';
  return html`<ps-control data-control=${item.name} .scope=${scope} .model=${item}></ps-control>`;
}

function nameOf(item: ResolvedItem): string {
  if (item.type === 'CONTROL') return [item.name, ...item.path].join();
  return item.type === 'SECTION' ? String(item.label) : item.type;
}

/** Keyed, so that a control keeps its element, and the focus, when others are added around it. */
export function renderItems(items: ResolvedItem[], scope: Scope): unknown {
  const names = items.map(nameOf);
  const keyAt = (index: number): string =>
    `${names.slice(0, index).filter((name) => name === names[index]).length}:${names[index]}`;
  return repeat(
    items,
    (_, index) => keyAt(index),
    (item) => renderItem(item, scope),
  );
}
