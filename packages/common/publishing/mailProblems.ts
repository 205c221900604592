import { pathsWithParts } from '../document/answerParts';
import { getAtPath } from '../document/propPath';
import type { Problem, Widget } from '../document/types';
import { SHARED } from '../i18n/textPaths';
import { isMailAddress } from '../mail/isMailAddress';
import { asksForEmail, CODE_TAG, mergeFields, mergeTagsIn, welcomeCode } from '../mail/mailFields';
import { MAIL_TEXT_KEYS, mailPaths } from '../i18n/mailPaths';
import { sendsMail, sendsVisitorMail } from '../mail/sendsVisitorMail';
import { MAIL_KINDS } from '../mail/types';
import type { Manifests } from '../manifest/types';
import { prizeLabelsOf } from '../prizes/labels';
import { PRIZE_NAMES } from '../prizes/mergeTags';
import { isRecord, own } from '../utils/objects';

const TYPES: Record<string, 'object' | 'boolean' | 'string'> = {
  mail: 'object',
  'mail,confirmation': 'object',
  'mail,confirmation,enabled': 'boolean',
  'mail,welcome': 'object',
  'mail,welcome,enabled': 'boolean',
  'mail,welcome,code': 'string',
  'mail,senderName': 'string',
  'mail,replyTo': 'string',
  ...Object.fromEntries(Object.keys(MAIL_TEXT_KEYS).map((path) => [path, 'string'])),
};

const IN_WORDS = { object: 'an object', boolean: 'true or false', string: 'a text' };

function* shapeProblems(widget: Widget): Generator<Problem> {
  for (const [path, type] of Object.entries(TYPES)) {
    const value = getAtPath(widget, path);
    const fits = type === 'object' ? isRecord(value) : typeof value === type;
    if (value != null && !fits) yield { path, message: `${path.replaceAll(',', '.')} must be ${IN_WORDS[type]}` };
  }
}

/** A mail cannot be taken back, so a tag that nothing would fill is refused in every language. */
function* mergeTagProblems(widget: Widget, fieldNames: string[], hasCode: boolean): Generator<Problem> {
  for (const path of mailPaths(widget)) {
    const isWelcome = path.startsWith('mail,welcome,');
    const known = isWelcome && hasCode ? [...fieldNames, CODE_TAG] : fieldNames;
    const translated = Object.entries(widget.translations ?? {}).map(([language, byNode]) => ({
      where: ` (${language})`,
      text: own(own(byNode, SHARED), path),
    }));
    for (const { where, text } of [{ where: '', text: getAtPath(widget, path) as string | undefined }, ...translated]) {
      for (const name of mergeTagsIn(text ?? '').filter((each) => !known.includes(each))) {
        const cause = isWelcome && name === CODE_TAG ? 'it has no code' : `no field named "${name}" is sent`;
        const mail = isWelcome ? 'The welcome mail' : 'The confirmation mail';
        yield { path, message: `${mail}${where} uses {{${name}}}, but ${cause}` };
      }
    }
  }
}

export function mailProblems(widget: Widget, manifests: Manifests): Problem[] {
  const problems = [...shapeProblems(widget)];
  if (problems.length || !sendsVisitorMail(widget)) return problems;

  const fields = mergeFields(widget, manifests);
  if (!fields.some(asksForEmail)) {
    const path = `mail,${MAIL_KINDS.find((kind) => sendsMail(widget, kind))},enabled`;
    problems.push({ path, message: 'Mail to the visitor needs an Email field. Add one, or switch the mail off' });
  }
  const replyTo = widget.mail?.replyTo?.trim();
  if (replyTo && !isMailAddress(replyTo))
    problems.push({ path: 'mail,replyTo', message: `The address for replies, "${replyTo}", is not one email address` });

  const names = [...fields.flatMap(({ name, parts }) => pathsWithParts(name, parts)), ...PRIZE_NAMES];
  const hasCode = !!welcomeCode(widget, manifests) || prizeLabelsOf(widget).length > 0;
  return [...problems, ...mergeTagProblems(widget, names, hasCode)];
}
