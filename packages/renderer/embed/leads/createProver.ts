import type { Challenge, Proof } from '@claspo/common/submission/proof';
import type { LayoutFunction } from '../../layouts/types';
import type { Post, Step } from '../createSender';
import { withPlainArrays } from '../withPlainArrays';
import { solve } from './solve';

interface Prover {
  post: Post;
  /** Has the work begin when the visitor enters the form, so that it is done by the time they send. */
  startEarly(layout: LayoutFunction): LayoutFunction;
}

/** Without a challenge the lead goes out all the same, and the server's refusal brings one. */
const fetchAndSolve = (url: string): Promise<Proof | null> =>
  fetch(url, { credentials: 'omit' })
    .then((response) => response.json())
    .then(solve)
    .catch(() => null);

async function challengeIn(response: Response): Promise<Challenge | undefined> {
  if (response.ok) return;
  const problem = (await response.clone().json()) as { challenge?: Challenge };
  return problem.challenge;
}

/** Adds a proof of work to each lead as it leaves. None is kept with a waiting lead, so none goes stale there. */
export function createProver(): Prover {
  /** By submission id: one proof serves all the tries and steps of a lead. */
  const proofs = new Map<unknown, Promise<Proof | null>>();
  let spare: Promise<Proof | null> | undefined;

  return {
    startEarly: (layout) => (widget, context) => {
      const start = (): void => {
        spare ??= fetchAndSolve(`${widget.options.config.apiUrl}/challenge`);
      };
      widget.root.addEventListener('focusin', start, { once: true });
      return layout(widget, context);
    },

    async post(url, request) {
      const lead = JSON.parse(request.body) as Step;
      const postWith = async (solving: Promise<Proof | null>): Promise<Response> => {
        proofs.set(lead.submissionId, solving);
        const proof = await solving;
        return fetch(url, { ...request, body: withPlainArrays(() => JSON.stringify({ ...lead, proof })) });
      };
      let solving = proofs.get(lead.submissionId);
      if (!solving) {
        solving = spare ?? fetchAndSolve(new URL('challenge', url).href);
        spare = undefined;
      }
      const first = await postWith(solving);
      const challenge = await challengeIn(first).catch(() => undefined);
      if (!challenge) return first;
      const second = await postWith(solve(challenge));
      // The sender gives a lead up after a refusal, and tries again after a failure.
      if (await challengeIn(second)) throw new Error('The proof of work was refused');
      return second;
    },
  };
}
