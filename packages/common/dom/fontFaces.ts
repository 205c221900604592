// Browsers pass over `@font-face` in a shadow root. The build sends an author's CSS that has one through here.

const FACE = /@font-face\s*{([^}]*)}/g;
const DESCRIPTOR = /([\w-]+)\s*:\s*((?:\([^)]*\)|[^;])+)/g;
const RULE_KEY = Symbol.for('popsmith.font');

type OwnFace = FontFace & { [RULE_KEY]?: string };

const unquoted = (name: string): string => name.trim().replace(/^["']|["']$/g, '');

/** `font-weight` is `weight`, and `unicode-range` is `unicodeRange`. */
const optionName = (descriptor: string): string =>
  descriptor.replace(/^font-/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function addFace(rule: string): void {
  const descriptors: Record<string, string> = { display: 'swap' };
  for (const [, name = '', value = ''] of rule.matchAll(DESCRIPTOR)) descriptors[optionName(name)] = value;
  const family = unquoted(descriptors.family ?? '');
  const namesakes: OwnFace[] = [...document.fonts].filter((face) => unquoted(face.family) === family);
  // A family that the page declares itself stays as the page has it.
  if (namesakes.some((face) => !face[RULE_KEY] || face[RULE_KEY] === rule)) return;
  document.fonts.add(Object.assign(new FontFace(family, descriptors.src ?? '', descriptors), { [RULE_KEY]: rule }));
}

/** Gives the page each font that the text declares. A font is fetched only once something is written in it. */
export function addFontFaces(css: string): string {
  for (const [, rule = ''] of css.replace(/\/\*[^]*?\*\//g, '').matchAll(FACE)) addFace(rule);
  return css;
}

type TemplateTag = (strings: TemplateStringsArray, ...values: unknown[]) => unknown;

export const addFontFacesOfTemplate =
  (tag: TemplateTag): TemplateTag =>
  (strings, ...values) => {
    addFontFaces(String.raw({ raw: strings }, ...values));
    return tag(strings, ...values);
  };
