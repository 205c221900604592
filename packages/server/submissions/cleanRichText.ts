import { readRichText } from '@claspo/common/richText/readRichText';
import { asMarkup, LONGEST_RICH_TEXT, writeRichText } from '@claspo/common/richText/writeRichText';
import { MarkupLimitError, parseMarkup } from '../bundling/parseMarkup';

/** A formatted answer as it is stored, whatever the browser sent. Nothing for one that is too large or too deep. */
export function cleanRichText(markup: string): string | undefined {
  if (markup.length > LONGEST_RICH_TEXT) return;
  try {
    const cleaned = writeRichText(readRichText(parseMarkup(asMarkup(markup)).tree));
    return cleaned.length > LONGEST_RICH_TEXT ? undefined : cleaned;
  } catch (error) {
    if (!(error instanceof MarkupLimitError)) throw error;
  }
}
