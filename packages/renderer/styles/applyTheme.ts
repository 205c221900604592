import type { Shared } from '@claspo/common/document/types';
import { setCss } from './applyStyles';
import { fontStack } from './fontStack';

/** Sets what every component inherits, in place of what was set before. */
export function applyTheme(root: HTMLElement, { cssVars, linkParams, headerFontFamily, textFontFamily }: Shared): void {
  root.removeAttribute('style');
  setCss(root.style, {
    ...cssVars,
    '--ps-link': linkParams?.color,
    '--ps-heading-font': fontStack(headerFontFamily),
    fontFamily: textFontFamily,
  });
}
