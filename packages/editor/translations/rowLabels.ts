import { errorKeyOf, LAUNCHER_LABEL, messageKeyOf, TEASER_TEXT } from '@claspo/common/i18n/textPaths';
import type { TextRow } from '@claspo/common/i18n/WidgetTexts';
import { isMailPath } from '@claspo/common/i18n/mailPaths';
import type { Manifests } from '@claspo/common/manifest/types';
import { isPrizeLabelPath } from '@claspo/common/prizes/labels';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { componentLabel } from '../state/labels';

function propLabel(path: string): string {
  if (path.startsWith('control,options,')) return t('Option');
  if (path.startsWith('control,rows,')) return t('Row');
  const name = path.split(',').at(-1) ?? '';
  const known = {
    text: t('Text'),
    label: t('Label'),
    placeholder: t('Placeholder'),
    description: t('Description'),
    title: t('Title'),
    subject: t('Subject'),
    button: t('Button text'),
    alt: t('Alternative text'),
    inputPrefix: t('Prefix'),
    inputSuffix: t('Suffix'),
    validMessage: t('Message on success'),
    startLabel: t('Label of the start'),
    endLabel: t('Label of the end'),
    typeLabel: t('Prompt for typing'),
  };
  return own(known, name) ?? name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** Where a text stands, in words for a marketer. `key` is the error or message key, if it has one. */
export function rowLabel(
  { node, path }: TextRow,
  manifests: Manifests,
): { title?: string; detail?: string; key?: string } {
  if (!node && isPrizeLabelPath(path)) return { title: t('Prize') };
  if (!node && isMailPath(path))
    return {
      title: path.startsWith('mail,welcome,') ? t('Welcome mail') : t('Double opt-in'),
      detail: propLabel(path),
    };
  if (!node && path === TEASER_TEXT) return { title: t('Teaser') };
  if (!node) return path === LAUNCHER_LABEL ? { title: t('Launcher button') } : { key: messageKeyOf(path) };
  const [title, key] = [componentLabel(node.name, manifests), errorKeyOf(path)];
  const detail = key ? undefined : propLabel(path);
  return { title, key, detail: detail === title ? undefined : detail };
}
