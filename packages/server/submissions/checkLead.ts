import { clickActions, isSubmitAction } from '@claspo/common/document/actions';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { NodeProps } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { LanguagePack } from '@claspo/common/i18n/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { checkSubmission, type CheckedSubmission } from '@claspo/common/submission/checkSubmission';
import { keepsSource } from '@claspo/common/submission/leadSettings';
import type { LeadSource } from '@claspo/common/submission/source';
import { isEmpty, own } from '@claspo/common/utils/objects';
import { failureMessage } from '@claspo/common/validation/failureMessage';
import { HttpError } from '../http/HttpError';
import type { Release } from '../releases/ReleaseStore';
import { dayOf } from '../stats/counts';
import { cleanRichText } from './cleanRichText';
import { cleanSource } from './cleanSource';
import { withPatterns } from './patterns';
import { hashSecret } from './steps';

export interface Submission {
  submissionId: string;
  release?: string | null;
  language?: string | null;
  today?: string | null;
  data: Record<string, unknown>;
  secret?: string | null;
  step?: number | null;
  isOpen?: boolean | null;
  isRepeat?: boolean | null;
  source?: unknown;
  /** Null from a sender that could solve a challenge, and has none. */
  proof?: unknown;
}

export interface CheckedLead extends CheckedSubmission {
  submissionId: string;
  release: Release;
  pack: LanguagePack;
  consents: Record<string, string>;
  /** Null for a lead that no later step can change. */
  secretHash: string | null;
  step: number;
  isOpen: boolean;
  source: LeadSource | null;
  /** Double opt-in holds for it, even if its own release does not ask for that. */
  mustConfirm?: boolean;
  /** It has waited in a browser for longer than a file that it cannot do without. */
  hasWaited?: boolean;
}

function packFor({ packs }: Release, language: string | null | undefined): LanguagePack {
  const offered = packs.map((pack) => pack.language);
  const match = language && (offered.includes(language) ? language : matchLanguage([language], offered));
  return (packs.find((pack) => pack.language === match) ?? packs[0]) as LanguagePack;
}

/** Every time zone is within a day of UTC. Any other day would let a visitor get round a date condition. */
const believedDay = (claimed: string | null | undefined): string =>
  claimed && [-1, 1].map((offset) => dayOf(offset)).includes(claimed) ? claimed : dayOf();

function wordingOf({ content }: NodeProps): string {
  const wording = content?.label ?? content?.text;
  return typeof wording === 'string' || typeof wording === 'number' ? String(wording) : '';
}

function consentsOf({ fields }: CheckedSubmission, { manifests }: Release): Record<string, string> {
  const agreed = fields.filter(
    ({ node, value }) => own(manifests, node.name)?.componentType === 'CONSENT' && !isEmpty(value),
  );
  return Object.fromEntries(agreed.map(({ path, props }) => [path, wordingOf(props)]));
}

/** Runs the conditions and rules of the release that the visitor saw. */
export async function checkLead(release: Release, submission: Submission): Promise<CheckedLead> {
  const { widget, manifests, rules, validators, conditions, mayBeAbsent } = release;
  const pack = packFor(release, submission.language);
  const today = believedDay(submission.today);
  const source = keepsSource(widget) ? cleanSource(submission.source) : null;
  const checked = await withPatterns((testPattern) =>
    checkSubmission(widget, submission.data, {
      manifests,
      rules,
      validators,
      conditions,
      mayBeAbsent,
      pack,
      today,
      device: source?.device,
      cleanRichText,
      testPattern,
    }),
  );
  const { submissionId, secret, step, isOpen } = submission;
  return {
    submissionId,
    release,
    pack,
    consents: consentsOf(checked, release),
    secretHash: secret ? hashSecret(secret) : null,
    step: step ?? 1,
    isOpen: !!secret && !!isOpen,
    source,
    ...checked,
  };
}

export const hasFiles = ({ fields }: CheckedLead): boolean =>
  fields.some(({ valueType, value }) => valueType === 'files' && !isEmpty(value));

/** The 422 for a lead's own errors, or for `errors` that were found after its rules had passed. */
export function refusal(lead: CheckedLead, errors = lead.errors): HttpError {
  const messages = Object.entries(errors).map(([path, key]) => {
    const validation = lead.fields.find((field) => field.path === path)?.props.control?.validation;
    return [path, own(lead.messages, path) ?? failureMessage({ key }, validation ?? {}, lead.pack)];
  });
  return new HttpError(422, 'Some answers are not valid.', { errors, messages: Object.fromEntries(messages) });
}

const withSubscribedView = new WeakMap<Release, boolean>();

/** Telling gives away who is on the list, so only a widget that has a view for it is told. */
export function tellsSubscribed(release: Release): boolean {
  const tells =
    withSubscribedView.get(release) ??
    [...walkNodes(release.widget.document.views)]
      .flatMap(({ node }) => clickActions(resolveProps(node, own(release.manifests, node.name))))
      .some((action) => isSubmitAction(action) && action.params?.viewIndexOnSubscribed != null);
  withSubscribedView.set(release, tells);
  return tells;
}
