import { answeredParts, describeAnswer } from '@claspo/common/answers/describeAnswer';
import type { LeadField } from '@claspo/common/api/types';
import { formatBytes } from '@claspo/common/files/formatBytes';
import { describeFile, isFileList, type Attachment } from '@claspo/common/files/types';
import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { looksLikeRichText } from '@claspo/common/richText/writeRichText';
import { isRecord } from '@claspo/common/utils/objects';
import { widgetPath } from '@popsmith/ui/api';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { css, html, type TemplateResult } from 'lit';
import { Paperclip } from 'lucide';

export const answerStyles = css`
  .file {
    display: inline-flex;
    gap: 4px;
    align-items: center;
    max-width: 100%;
    min-height: 24px;
    margin-inline-end: 10px;
    vertical-align: middle;
  }

  .picture img {
    display: block;
    height: var(--picture-height, 40px);
    max-width: 100%;
    aspect-ratio: 5 / 2;
    border: 1px solid var(--ui-line);
    border-radius: 6px;
    background: #fff;
    object-fit: contain;
  }

  .formatted > * {
    margin: 0 0 6px;
  }

  .formatted :is(ul, ol) {
    padding-inline-start: 22px;
  }
`;

function fileLink(widgetId: string, file: Attachment): TemplateResult {
  const label = file.expired ? t('{name} (expired before the lead arrived)', { name: file.name }) : describeFile(file);
  const content = html`${icon(Paperclip, 14)}<bdi class="truncate">${label}</bdi>`;
  // What another endpoint called a file came by way of the visitor, so it is never made a link.
  if (!file.id) return html`<span class="file">${content}</span>`;
  const href = widgetPath(widgetId, `/uploads/${encodeURIComponent(file.id)}`);
  return html`<a class="file" href=${href} download title=${formatBytes(file.size ?? 0, editorLanguage())}
    >${content}</a
  >`;
}

function picture(widgetId: string, file: Attachment, label: string): TemplateResult {
  if (!file.id) return fileLink(widgetId, file);
  const href = widgetPath(widgetId, `/uploads/${encodeURIComponent(file.id)}`);
  return html`<a class="picture" href=${href} download
    ><img src="${href}?picture=true" alt=${label} loading="lazy"
  /></a>`;
}

const between = (items: unknown[], separator: string): unknown[] =>
  items.map((item, index) => html`${index ? separator : ''}${item}`);

/** An answer as text. Only files become links, and only to this server. */
export function answer(widgetId: string, value: unknown, field?: LeadField): unknown {
  if (value == null || value === '' || (Array.isArray(value) && !value.length))
    return html`<span class="muted">–</span>`;
  if (typeof value === 'boolean') return value ? t('Yes') : t('No');
  if (field?.isPicture && isFileList(value)) return value.map((file) => picture(widgetId, file, field.label));
  // The rows of a list carry no types, but may well have a `name`.
  const isStored = (file: Attachment): boolean =>
    !!file.expired || (typeof file.size === 'number' && !!(file.id ?? file.ref));
  if (isFileList(value) && (field ? field.valueType === 'files' : value.every(isStored)))
    return value.map((file) => fileLink(widgetId, file));
  if (isRecord(value) && field?.parts && !field.partSeparator)
    return between(
      answeredParts(value, field.parts).map(
        ([label, text]) => html`<bdi class="muted">${label}:</bdi> <bdi>${text}</bdi>`,
      ),
      ';\n',
    );
  const described = describeAnswer(value, field);
  if (described !== undefined) return html`<bdi>${described}</bdi>`;
  if (Array.isArray(value))
    return between(
      value.map((item) => answer(widgetId, item)),
      value.some(isRecord) ? ';\n' : ', ',
    );
  if (isRecord(value))
    return between(
      Object.entries(value).map(([name, item]) => html`<span class="muted">${name}:</span> ${answer(widgetId, item)}`),
      ', ',
    );
  // In the rows of a list, only its form tells a formatted answer.
  const isFormatted = !field && typeof value === 'string' && looksLikeRichText(value);
  return html`<bdi>${isFormatted ? richTextToPlain(value) : textOf(value)}</bdi>`;
}
