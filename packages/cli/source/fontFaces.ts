// The build's half of common/dom/fontFaces.ts.
import MagicString from 'magic-string';
import { parseModule } from './syntax';
import { passThrough, textsIn, type Text } from './texts';

export const FONT_HELPERS = { __popsmith_fonts: 'addFontFaces', __popsmith_fontsOfTemplate: 'addFontFacesOfTemplate' };

/** Stands for the hash of a component's code until that is known. */
export const CODE_HASH = 'POPSMITH_CODE_HASH';

const FACE = /@font-face\s*\{[^}]*?font-family\s*:\s*\\?['"]?(\w[\w -]*\w)/g;

/** Where the text ends a family's name, in a declaration that may hold one. */
function endsOf(family: string, { pieces }: Text): number[] {
  // The name comes first, since looking back from each place of an inlined font would take minutes.
  const use = new RegExp(`(?<![\\w-])${family}(?![\\w-]| \\w)(?<=(?:font|font-family|--[\\w-]+)\\s*:[^;{}]*)`, 'g');
  return pieces.flatMap(({ start, source }) =>
    [...source.matchAll(use)].map(({ index }) => start + index + family.length),
  );
}

/**
 * Sends each text with a `@font-face` to the page. A family that only this text uses gets a name of its own, so that it
 * changes no text of the page's, nor that of another release. Lines stay where they were.
 */
export function liftFontFaces(code: string, isNamedInOtherFiles: (family: string) => boolean): string {
  if (!code.includes('@font-face')) return code;
  const edits = new MagicString(code);
  for (const text of textsIn(parseModule(code), code)) {
    const source = text.pieces.map((piece) => piece.source).join('');
    if (!source.includes('@font-face')) continue;
    const declared = [...source.matchAll(FACE)].map(([, family = '']) => family);
    const rest = code.slice(0, text.node.start) + code.slice(text.node.end);
    for (const family of new Set(declared)) {
      const ends = endsOf(family, text);
      const isUsedHere = ends.length > declared.filter((each) => each === family).length;
      if (!isUsedHere || rest.includes(family) || isNamedInOtherFiles(family)) continue;
      for (const end of ends) edits.appendLeft(end, `-${CODE_HASH}`);
    }
    passThrough(edits, text, { plain: '__popsmith_fonts', tagged: '__popsmith_fontsOfTemplate' });
  }
  return edits.toString();
}
