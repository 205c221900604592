import type { Build } from '@claspo/common/build/types';
import type { Warning, Widget } from '@claspo/common/document/types';
import { worded } from '@claspo/common/publishing/worded';
import { builtInSource } from './builtInFonts';
import { FamilyCutter } from './FamilyCutter';
import type { FontSource } from './types';
import { usesByLanguage } from './usesByLanguage';

const LETTERS_SHOWN = 8;

/** One warning a font: this server does not have it, or it lacks letters that the widget's texts have. */
export async function fontWarnings(widget: Widget, build: Build, uploaded: FontSource[]): Promise<Warning[]> {
  const uses = [...usesByLanguage(widget, build).values()].flat();
  const warnings: Warning[] = [];
  for (const id of new Set(uses.map(({ fontId }) => fontId))) {
    const own = uses.filter(({ fontId }) => fontId === id);
    const source = uploaded.find((font) => font.id === id) ?? builtInSource(id);
    if (!source) {
      const text = worded(
        'This server does not have the font “{id}”, so visitors see a system font. Upload it or choose another',
        { id },
      );
      warnings.push({ code: 'UNKNOWN_FONT', nodeId: own[0]?.nodeId, ...text });
      continue;
    }
    const textOf = ({ samples }: (typeof own)[number]): string => samples.map(({ text }) => text).join('');
    const [first, ...others] = await new FamilyCutter(source, '', [], () => '').lacks(own.map(textOf).join(''));
    if (!first) continue;
    const letters = [first, ...others].slice(0, LETTERS_SHOWN).join(' ') + (others.length >= LETTERS_SHOWN ? ' …' : '');
    warnings.push({
      code: 'MISSING_LETTERS',
      nodeId: own.find((use) => textOf(use).includes(first))?.nodeId,
      ...worded('{font} lacks the letters {letters}, so they show in a system font', { font: source.name, letters }),
    });
  }
  return warnings;
}
