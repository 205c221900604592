import { goesOnWhenPicked } from '@claspo/common/choices/nextOnPick';
import { sourceOf } from '@claspo/common/choices/source';
import type { NodeProps } from '@claspo/common/document/types';
import { isClaspoChoice } from '@claspo/common/manifest/isClaspoChoice';
import type { Manifest } from '@claspo/common/manifest/types';

const CLASPO_MEMBERS = /\b(getConfig|hasControl|registerControl|htmlDocumentObject|stylesAppliedToElement)\b/;
/** In CSS, in markup, or as a style that a script sets. */
const HIDES_OR_DRAWS = /visibility|opacity|display["']?\s*[:=,]\s*["'`]?none|\bhidden\b|\b(svg|img)\b/;
const TILE_LAYOUTS: unknown[] = ['buttons', 'pictures'];

const isFilled = (value: unknown): boolean => !!value && Object.keys(value).length > 0;
const namesIn = (code: string, pattern: RegExp): string[] => [...code.matchAll(pattern)].map(([, name = '']) => name);

/** Whether minified code may read one of its methods without calling it. In doubt it does. */
function passesMethods(code: string): boolean {
  if (/\bthis\[|}=this\b(?!\.)/.test(code)) return true;
  const declared = new Set(namesIn(code, /[{};\s*]([\w$]+)\(/g));
  return namesIn(code, /(?<!\.)\.([\w$]+)(?![\w$(])/g).some((name) => declared.has(name));
}

/** `FieldElement` makes an error element of its own, which is plain text. */
function mayHaveBadge(code: string): boolean {
  if (!code.includes('createControlWithValidation') || !code.includes('tooltip')) return false;
  return code.includes('renderField') ? code.includes('visibility') : HIDES_OR_DRAWS.test(code);
}

/**
 * The parts from renderer/extensions/ that a widget can use, in the order of installing. `authored` are the components
 * that are not built in, each with all its code.
 */
export function findExtensions(authored: { manifest: Manifest; code: string }[], props: NodeProps[]): string[] {
  const inCode = (test: (code: string) => boolean): boolean => authored.some(({ code }) => test(code));
  const needed = {
    boundMethods: inCode(passesMethods),
    claspoMembers: inCode((code) => CLASPO_MEMBERS.test(code) || (code.includes('getModel') && /\bpath\b/.test(code))),
    styleElements: inCode((code) => /<style\b|\(["'`]style["'`]/.test(code)),
    choiceValues: authored.some(({ manifest }) => isClaspoChoice(manifest)),
    errorBadge: inCode(mayHaveBadge),
    invalidClass: inCode((code) => code.includes('createControlWithValidation') && /\.invalid\b/.test(code)),
    mergeTagsProcessor:
      inCode((code) => code.includes('mergeTagsProcessor')) ||
      props.some(({ content }) => isFilled(content?.mergeTags)),
    textRollers: props.some(({ content }) => isFilled(content?.textrollers)),
    remoteOptions: props.some(({ control }) => control?.options && sourceOf(control)),
    choiceTiles: props.some(({ content, control }) => control?.options && TILE_LAYOUTS.includes(content?.layout)),
    nextOnPick: props.some(goesOnWhenPicked),
    floating: props.some(({ floating }) => floating),
    readOnly: props.some(({ control }) => control?.readOnly),
    affixes: props.some(({ content }) => content?.inputPrefix || content?.inputSuffix),
    autoGrow: props.some(({ content }) => content?.autoGrow),
    validMessage: props.some(({ content }) => content?.validMessage),
  };
  return Object.entries(needed).flatMap(([name, isNeeded]) => (isNeeded ? name : []));
}
