// Holds visitors' stylesheets to what the oldest supported browsers have. ESLint does the same for scripts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type ChildNode } from 'postcss';
import { browsersWithout } from '../scripts/lint/browserSupport.cjs';
import { visitorFiles } from '../scripts/lint/visitorFiles.cjs';

/** The build adds the prefixes for these. */
const PREFIXED = /^(-webkit-|backdrop-filter|user-select|mask|print-color-adjust|text-size-adjust|hyphens)/;

/** A browser that ignores these shows the same content. */
const HARMLESS = /^(overscroll-behavior|contain|container-type|cursor|resize|forced-color-adjust|outline)\b/;

const namesIn = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name);

/** Paths below `css` in MDN's data. */
function featuresOf(node: ChildNode): string[] {
  if (node.type === 'atrule') return [`at-rules.${node.name}`];
  if (node.type === 'rule') return namesIn(node.selector, /:([a-z][\w-]*)/g).map((name) => `selectors.${name}`);
  if (node.type !== 'decl' || PREFIXED.test(node.prop) || HARMLESS.test(node.prop)) return [];
  const value = node.value.replace(/var\(\s*--ps-flat-tint,\s*color-mix/g, '');
  return [
    `properties.${node.prop}`,
    ...namesIn(value, /([a-z][\w-]*)/g).map((keyword) => `properties.${node.prop}.${keyword}`),
    ...namesIn(value, /([a-z][\w-]*)\(/g).flatMap((name) => [`types.${name}`, `types.color.${name}`]),
    ...namesIn(value, /\d([a-z]+)/g).map(
      (unit) => `types.length.${unit.replace(/^cq.*/, 'container_query_length_units')}`,
    ),
    ...(node.prop === 'content' && / \/ /.test(value) ? ['properties.content.alt_text'] : []),
  ];
}

function hasFallback(node: ChildNode): boolean {
  const before = node.prev();
  if (before?.type === 'comment' && before.text.startsWith('Optional:')) return true;
  // A value with `var()` is accepted unread, and so displaces the declaration before it.
  if (node.type === 'decl' && before?.type === 'decl' && before.prop === node.prop) return !node.value.includes('var(');
  return node.parent?.type === 'atrule' && node.parent.name === 'supports';
}

function unsupportedIn(css: string) {
  const found: string[] = [];
  parse(css).walk((node) => {
    if (hasFallback(node)) return;
    found.push(...featuresOf(node).filter((feature) => browsersWithout(['css', ...feature.split('.')])?.length));
  });
  return found;
}

test('newer CSS has a fallback before it, or a comment that starts with "Optional:"', () => {
  const sheets = visitorFiles().filter((path) => path.endsWith('.css'));
  expect(sheets).toContain('packages/renderer/layouts/card.css');
  const problems = sheets.flatMap((path) =>
    unsupportedIn(readFileSync(join(__dirname, '..', path), 'utf8')).map((feature) => `${path}: ${feature}`),
  );
  expect(problems).toEqual([]);
});

test.each([
  ['a:has(b) {}', 'selectors.has'],
  ['@container (width < 1px) {}', 'at-rules.container'],
  ['a { overflow: clip }', 'properties.overflow.clip'],
  ['a { height: 1lh }', 'types.length.lh'],
  ['a { color: red; color: color-mix(in srgb, var(--a), red) }', 'types.color.color-mix'],
])('the check finds %s', (css, feature) => {
  expect(unsupportedIn(css)).toEqual([feature]);
});
