import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { LONGEST_RICH_TEXT } from '@claspo/common/richText/writeRichText';
import { toText } from '@claspo/common/utils/toText';
import type { FieldRules } from '@claspo/common/validation/types';

export const plainText = (markup: unknown): string => richTextToPlain(toText(markup), false);

const rules: FieldRules = {
  plainText,
  check: (markup) => (toText(markup).length > LONGEST_RICH_TEXT ? 'TEXT_TOO_LONG' : undefined),
};

export default rules;
