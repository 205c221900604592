import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import type { Load, VisitorPack } from './types';

/** `others` holds each further language's pack, or the file that does. Nothing chosen means the widget's own. */
export const packChooser =
  (own: string, others: Record<string, VisitorPack | string>, load: Load) =>
  async (script: HTMLScriptElement): Promise<VisitorPack | undefined> => {
    const wanted = [script.dataset.language ?? '', document.documentElement.lang, ...navigator.languages];
    const pack = others[matchLanguage(wanted.filter(Boolean), [own, ...Object.keys(others)]) ?? own];
    // A form in another language is better than none.
    return typeof pack === 'string' ? (await load<VisitorPack>(pack).catch(console.error))?.default : pack;
  };
