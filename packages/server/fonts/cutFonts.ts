import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { renameFamilies } from '@claspo/common/fonts/families';
import type { FontPlan } from '@claspo/common/fonts/types';
import type { ReleaseFonts } from '../bundling/joinBundle';
import { builtInSource } from './builtInFonts';
import { FamilyCutter } from './FamilyCutter';
import type { FontSource } from './types';
import { usesByLanguage } from './usesByLanguage';

const standInOf = (family: string): string => `${family}-stand-in`;

/** The widget with the release's own family names wherever it names a font. */
function withFamilies(widget: Widget, families: Map<string, string>): Widget {
  const stackOf = (id: string): string | undefined => {
    const family = families.get(id);
    return family && `${family},${standInOf(family)}`;
  };
  return JSON.parse(JSON.stringify(widget), (key, value: unknown) => {
    const namesFont = typeof value === 'string' && (/fontFamily$/i.test(key) || value.includes('font-family'));
    return namesFont ? renameFamilies(value, stackOf) : value;
  }) as Widget;
}

/** Cuts the widget's web fonts to its letters. A widget that has none comes back as it is, without `fonts`. */
export async function cutFonts(
  widget: Widget,
  build: Build,
  releaseId: string,
  uploaded: FontSource[],
): Promise<{ widget: Widget; fonts?: ReleaseFonts }> {
  const languages = [...usesByLanguage(widget, build)];
  const plan: FontPlan = { languages: {}, spares: [], merged: [] };
  const files: ReleaseFonts['files'] = {};
  const paths = new Map<Buffer, string>();
  const families = new Map<string, string>();
  const keep = (content: Buffer): string => {
    const path = paths.get(content) ?? `fonts/${paths.size}.woff2`;
    paths.set(content, path);
    files[path] = content;
    return path;
  };

  for (const id of new Set(languages.flatMap(([, uses]) => uses.map(({ fontId }) => fontId)))) {
    const source = uploaded.find((font) => font.id === id) ?? builtInSource(id);
    if (!source) continue;
    // No page, and no other release with other letters, has a family of this name.
    const family = `ps-${releaseId}-${id}`;
    const usesOfFont = languages.map(([, uses]) => uses.filter(({ fontId }) => fontId === id));
    const cutter = new FamilyCutter(source, family, usesOfFont.flat(), keep);
    families.set(id, family);
    for (const [index, [language]] of languages.entries()) {
      const faces = plan.languages[language] ?? { cuts: [], standIns: [] };
      plan.languages[language] = faces;
      faces.cuts.push(...(await cutter.cuts(usesOfFont[index] ?? [])));
      faces.standIns.push(...(await cutter.standIns(standInOf(family), usesOfFont[index] ?? [])));
    }
    plan.spares.push(...(await cutter.spares(usesOfFont)));
    const merging = usesOfFont.flat().filter(({ shows }) => shows === 'merged');
    plan.merged.push(
      ...new Set(
        merging.map(({ weights, italic }) => `${italic === 'all' ? 'italic ' : ''}${weights[0]} 1em ${family}`),
      ),
    );
    if (source.licence) files[`fonts/${id}-LICENSE.txt`] = source.licence;
  }
  return families.size ? { widget: withFamilies(widget, families), fonts: { plan, files } } : { widget };
}
