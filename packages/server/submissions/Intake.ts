import { sendsVisitorMail } from '@claspo/common/mail/sendsVisitorMail';
import { needsProof } from '@claspo/common/submission/leadSettings';
import { DAY_MS } from '@claspo/common/utils/durations';
import { HttpError } from '../http/HttpError';
import { emailOf } from '../leads/leadText';
import { mustConfirm } from '../mail/mustConfirm';
import type { Proofs } from '../proofs/Proofs';
import type { Publications, PublishedWidget } from '../releases/Publications';
import type { Release, ReleaseStore } from '../releases/ReleaseStore';
import type { LeadQuota } from '../space/LeadQuota';
import type { Sender } from '../space/refusals';
import { splitOf } from '../releases/splits';
import type { Database } from '../storage/tables';
import { takeInlinePictures, type InlinePictures } from '../uploads/inlinePictures';
import { findWidget } from '../widgets/WidgetStore';
import { checkLead, refusal, type CheckedLead, type Submission } from './checkLead';
import { dropExpiredFiles } from './dropExpiredFiles';
import { answerBytesOf } from './entries';
import type { LeadWriter } from './LeadWriter';
import { findStored, receiptOf, type Receipt, type StoredLead } from './receipts';
import { closesLead, isLaterStep } from './steps';
import { storeWithPictures } from './storeWithPictures';

/** How long open tabs and cached scripts may go on without a proof of work once a widget asks for one. */
const GRACE_MS = 7 * DAY_MS;

const GONE = 410;
const PROOF_REQUIRED = 428;
/** A release that cannot solve a challenge keeps its lead after this status, for a later release to send. */
const TRY_LATER = 429;

interface IntakeNeeds {
  db: Database;
  releases: ReleaseStore;
  publications: Publications;
  proofs: Proofs;
  leadWriter: LeadWriter;
  leadQuota: LeadQuota;
  inlinePictures: InlinePictures;
}

/** Decides what becomes of a submission: it is stored, answered as a repeat, or refused. */
export class Intake {
  constructor(private needs: IntakeNeeds) {}

  async receive(widget: PublishedWidget, submission: Submission, sender: Sender): Promise<Receipt> {
    const { db, publications, releases } = this.needs;
    const seen = await publications.releaseSeen(widget, submission.release);
    const lead = await dropExpiredFiles(db, await checkLead(seen, submission), submission);
    if (submission.isRepeat && !(await this.#findStored(lead)))
      throw new HttpError(GONE, 'The lead that this step repeats is gone. Send it with a new submissionId and secret.');
    if (!lead.valid) return this.#repeatOrRefuse(lead);
    lead.mustConfirm = await mustConfirm(releases, widget, seen);

    const live = await releases.get(widget.id, widget.live_release_id);
    const asksForProof = needsProof(seen.widget) || (await this.#graceIsOver(seen, live));
    if (!asksForProof || (await this.#isProven(lead, submission.proof))) return this.#store(lead, sender);

    const stored = await this.#findStored(lead);
    if (stored && !isLaterStep(lead, stored) && !closesLead(lead, stored)) return receiptOf(stored, lead);
    // The work was done for this lead, and only another address could bring more mail.
    if (stored && stored.email === emailOf(lead.data)) return this.#store(lead, sender);

    // The lead has waited in a browser that now runs a release without a solver. Its own release must send no mail.
    if (submission.proof === undefined && !needsProof(live.widget)) {
      const unproven = sendsVisitorMail(seen.widget) ? await checkLead(live, submission) : lead;
      if (unproven.valid) return this.#store(unproven, sender);
    }
    throw await this.#demandProof(seen, submission.proof);
  }

  async #store(lead: CheckedLead, sender: Sender): Promise<Receipt> {
    const { leadQuota, leadWriter, inlinePictures } = this.needs;
    const { data, pictures } = takeInlinePictures(lead.release, lead.data);
    if (!pictures.length) {
      await leadQuota.admit(sender, answerBytesOf(lead));
      return leadWriter.store(lead);
    }
    // A copy is weighed, since what is worked out for a lead's data is remembered, and the files have no ids yet.
    const answerBytes = answerBytesOf({ ...lead, data: { ...data } });
    await leadQuota.admit(
      sender,
      pictures.reduce((sum, { bytes }) => sum + bytes.length, answerBytes),
    );
    return storeWithPictures(inlinePictures, lead, pictures, () => leadWriter.store({ ...lead, data }));
  }

  async #findStored(lead: CheckedLead): Promise<StoredLead | undefined> {
    return (await findStored(this.needs.db, lead.release.widgetId, [lead])).get(lead.submissionId);
  }

  /** A retry of a stored lead succeeds even if its answers no longer pass, as after midnight. */
  async #repeatOrRefuse(lead: CheckedLead): Promise<Receipt> {
    const stored = await this.#findStored(lead);
    if (!stored || isLaterStep(lead, stored)) throw refusal(lead);
    return receiptOf(stored, lead);
  }

  #isProven({ release, submissionId, data }: CheckedLead, proof: unknown): Promise<boolean> {
    return this.needs.proofs.spend(release.widgetId, proof, [submissionId, emailOf(data)]);
  }

  /** Without an end to the grace, a script could get round the proof for ever by naming an old release. */
  async #graceIsOver(seen: Release, live: Release): Promise<boolean> {
    if (!needsProof(live.widget)) return false;
    const { db, releases } = this.needs;
    const liveBefore = await db
      .selectFrom('releases')
      .select('id')
      .where('widget_id', '=', seen.widgetId)
      .where('created_at', '<', new Date(Date.now() - GRACE_MS).toISOString())
      .orderBy('number', 'desc')
      .limit(1)
      .executeTakeFirst();
    const then = liveBefore && (await releases.get(seen.widgetId, liveBefore.id));
    if (!then || then.number < seen.number || !needsProof(then.widget)) return false;
    const split = splitOf(await findWidget(db, seen.widgetId));
    return !split?.variants.some(({ release }) => release === seen.id);
  }

  async #demandProof(seen: Release, proof: unknown): Promise<HttpError> {
    const cause =
      proof == null ? 'This widget asks for a proof of work' : 'The proof of work is wrong, expired or used';
    const cannotSolve = proof === undefined && !needsProof(seen.widget);
    return new HttpError(cannotSolve ? TRY_LATER : PROOF_REQUIRED, `${cause}. Solve the challenge and send again.`, {
      challenge: await this.needs.proofs.challenge(seen.widgetId),
    });
  }
}
