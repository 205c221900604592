import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { SHADES } from '@claspo/common/theme/palette';
import { resolveTheme } from '@claspo/common/theme/resolveTheme';
import { own } from '@claspo/common/utils/objects';

/** The widget with its theme worked out, and with only those shades that it or its components name. */
export function themedWidget(widget: Widget, build: Build): Widget {
  const names = new Set([...walkNodes(widget.document.views)].map(({ node }) => node.name));
  const code = [...names].flatMap((name) => {
    const part = own(build.components, name)?.part;
    return part ? [part.code, ...part.files.map((path) => Buffer.from(own(build.files, path) ?? []))] : [];
  });
  // A copy, since a caller may change its widget in place and `resolveTheme` remembers what it has seen.
  const document = structuredClone(widget.document);
  const mentions = JSON.stringify([resolveTheme(document, []), widget.translations]) + code.join();
  const shades = SHADES.filter((name) => new RegExp(`${name}(?![\\w-])`).test(mentions));
  return { ...widget, document: resolveTheme(document, shades) };
}
