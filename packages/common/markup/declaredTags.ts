import { isRecord } from '../utils/objects';
import { toText } from '../utils/toText';
import { MERGE_TAG } from './answers';
import type { MarkupNode, MarkupTree } from './types';

// Claspo does not publish the shape of an entry, so each of the likely keys is tried.
const FIELD_KEYS = ['field', 'fieldName', 'integrationName', 'name', 'key', 'value'];
const FALLBACK_KEYS = ['fallback', 'fallbackValue', 'defaultValue'];

const firstText = (entry: Record<string, unknown>, keys: string[]): string =>
  toText(keys.map((key) => entry[key]).find((value) => value && typeof value === 'string')).replace(/[{}|]/g, '');

/** Id → the field whose answer it shows, and what it shows without one. */
function readTags(mergeTags: unknown): Map<string, { field: string; fallback: string }> {
  const entries = mergeTags && typeof mergeTags === 'object' ? Object.entries(mergeTags) : [];
  return new Map(
    entries.flatMap(([key, given]: [string, unknown]) => {
      const entry = typeof given === 'string' ? { field: given } : given;
      if (!isRecord(entry)) return [];
      const field = firstText(entry, FIELD_KEYS);
      const id = toText(entry.id ?? (Array.isArray(mergeTags) ? field : key));
      return [[id, { field: field || id, fallback: firstText(entry, FALLBACK_KEYS) }]];
    }),
  );
}

/** Writes each placeholder that `content.mergeTags` declares, `{{id}}` or an element with that `cl-id`, as `{{field|fallback}}`. */
export function spellOutTags(tree: MarkupTree, mergeTags: unknown): MarkupTree {
  const tags = readTags(mergeTags);
  const spell = (id = '', ownFallback = ''): string | undefined => {
    const tag = tags.get(id.trim());
    return tag && `{{${tag.field}|${ownFallback || tag.fallback}}}`;
  };
  const spellNode = (node: MarkupNode): MarkupNode => {
    if (typeof node === 'string')
      return node.replace(MERGE_TAG, (written, id: string, fallback: string) => spell(id, fallback) ?? written);
    const [name, attributes, children] = node;
    const spelt = attributes['cl-type'] === 'TEXT_ROLLER' ? undefined : spell(attributes['cl-id']);
    return [name, attributes, spelt ? [spelt] : children.map(spellNode)];
  };
  return tree.map(spellNode);
}
