import { describeAnswer } from '@claspo/common/answers/describeAnswer';
import type { Lead } from '@claspo/common/api/types';
import { labelsName } from '@claspo/common/choices/source';
import { evaluateConditions } from '@claspo/common/conditions/evaluate';
import { partsOf, pathsWithParts, readAnswer } from '@claspo/common/document/answerParts';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { resolveProps } from '@claspo/common/document/resolveProps';
import { describeFile, isFileList } from '@claspo/common/files/types';
import type { VisitorMailParts } from '@claspo/common/mail/composeVisitorMail';
import { fillMergeTags } from '@claspo/common/markup/fillMergeTags';
import { CODE_TAG, mergeFields, welcomeCode } from '@claspo/common/mail/mailFields';
import { colorsOf } from '@claspo/common/mail/mailLayout';
import { MERGE_TAG } from '@claspo/common/markup/answers';
import { PRIZE_TAG, prizeValues } from '@claspo/common/prizes/mergeTags';
import { isRecord, own } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { Release, ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { asksToConfirm } from './mustConfirm';

/**
 * The release whose mail a lead gets: the one that the visitor began with, if it has that mail. Otherwise the live one
 * or the newest stands in, so that a link goes on working when double opt-in is switched off again.
 */
export async function releaseWithMail(
  db: Database,
  releases: ReleaseStore,
  widgetId: string,
  lead: Lead,
): Promise<Release> {
  const hasMail = (release: Release): boolean =>
    lead.status === 'active' ? !!release.mailTexts : asksToConfirm(release);
  const first = await releases.get(widgetId, lead.release);
  if (hasMail(first)) return first;
  const { live_release_id: live } = await findWidget(db, widgetId);
  const ids = live ? [live] : [];
  if (lead.status !== 'active') ids.push(...(await releaseIdsNewestFirst(db, widgetId)));
  for (const id of ids) {
    const release = await releases.get(widgetId, id);
    if (hasMail(release)) return release;
  }
  return first;
}

async function releaseIdsNewestFirst(db: Database, widgetId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('releases')
    .select('id')
    .where('widget_id', '=', widgetId)
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ id }) => id);
}

/** An answer as the visitor knows it: a choice by its label in their language, and a file by its name. */
function answerText(value: unknown, labels: Map<string, string>): string {
  if (typeof value === 'boolean') return value ? '✓' : '';
  if (!isRecord(value) && !Array.isArray(value)) return labels.get(toText(value)) ?? toText(value);
  const parts = Object.values(value).map((part) => answerText(part, labels));
  return parts.filter(Boolean).join(', ');
}

const prizeText = ({ prize }: Lead, name: string): string => own(prizeValues(prize), name) ?? '';

/** As on the page, a code that stands in for the prize's is not for those who drew a blank or had played. */
function codeFor(lead: Lead, written: string): string {
  if (lead.prize?.code) return lead.prize.code;
  if (!PRIZE_TAG.test(written)) return written;
  const isOwed = !lead.draw || lead.draw === 'won' || lead.draw === 'allGone';
  return isOwed ? fillMergeTags(written, (name) => prizeText(lead, name)) : '';
}

/** The welcome is written for winners: to this visitor it would read "Your code is", and then nothing. */
export function promisesMissingPrize({ draw }: Lead, parts: Omit<VisitorMailParts, 'link'>): boolean {
  const { texts, code, answerTo } = parts;
  if (!draw || draw === 'won' || code) return false;
  return [...`${texts.WELCOME_SUBJECT}\n${texts.WELCOME_TEXT}`.matchAll(MERGE_TAG)].some(
    ([tag, name = '']) =>
      (PRIZE_TAG.test(tag) || name.trim() === CODE_TAG) && !tag.includes('|') && !answerTo(name.trim()),
  );
}

/** All that a mail or the confirmation page says to one visitor. Nothing for a release that sends no mail. */
export function partsFor(release: Release, lead: Lead): Omit<VisitorMailParts, 'link'> | undefined {
  const { widget, manifests, packs, mailTexts, conditions } = release;
  const index = Math.max(
    0,
    packs.findIndex(({ language }) => language === lead.language),
  );
  const texts = mailTexts?.[index];
  if (!texts) return;

  const answerOf = (name: string): unknown => readAnswer(lead.data, name);
  const environment = { conditions: conditions ?? {}, today: lead.createdAt.slice(0, 10) };
  const written = welcomeCode(widget, manifests, (gates) => evaluateConditions(gates, answerOf, environment));
  const code = codeFor(lead, written);
  const fields = mergeFields(widget, manifests);

  function answerTo(name: string): string {
    const named = fields.filter((field) => pathsWithParts(field.name, field.parts).includes(name));
    if (!named.length) return name === CODE_TAG ? code : prizeText(lead, name);
    const labels = labelsName(name, named[0]?.props.control);
    const value = (labels && answerOf(labels)) || answerOf(name);
    if (named[0]?.valueType === 'files' && isFileList(value)) return value.map(describeFile).join(', ');
    const translated = named.map((field) => {
      const manifest = own(manifests, field.node.name);
      const props = resolveProps(field.node, manifest, own(packs[index]?.texts, field.node.id));
      return { ...field, props, parts: partsOf(props, manifest) };
    });
    const described = describeAnswer(value, translated[0], '; ');
    if (described !== undefined) return described;
    const options = translated.flatMap(({ props }) => sortedOptions(props.control));
    return answerText(value, new Map(options.map((option) => [optionValue(option), option.label])));
  }
  return {
    texts,
    colors: colorsOf(widget),
    code,
    prize: lead.draw === 'won' ? lead.prize?.label : undefined,
    answerTo,
  };
}
