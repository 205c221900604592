// Drafts as the bodies of requests and answers. A large one is read and written by a worker.
import type { Build } from '@claspo/common/build/types';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { parseJson } from '../http/parseJson';
import { lasting, type Threads } from '../threads';
import { packDraft, saving, SMALL_DRAFT_BYTES, type PackedDraft } from './drafts';

export const DraftBody = z.looseObject({ revision: z.int({ error: 'Send the revision that the edit began at' }) });

/** A large body, which a worker has read. It stands in the request's body beside the revision, which is checked there. */
class ReadAside {
  constructor(readonly draft: PackedDraft) {}
}

/** Holds for the routes of one plugin. Answers the function that gets the draft out of a request's body. */
export function acceptDrafts(
  app: FastifyInstance,
  threads: Threads,
  getBuild: () => Build,
): (body: object) => PackedDraft {
  app.removeContentTypeParser('application/json');
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, async (_: unknown, bytes: Buffer) => {
    if (bytes.length <= SMALL_DRAFT_BYTES) return bytes.length ? parseJson(bytes) : undefined;
    const { revision, draft } = await threads.run(saving, bytes, lasting(getBuild()));
    return { revision, aside: new ReadAside(draft) };
  });
  return (body) =>
    'aside' in body && body.aside instanceof ReadAside ? body.aside.draft : packDraft(body, getBuild());
}

export const sendJson = (reply: FastifyReply, json: string): never =>
  reply.type('application/json; charset=utf-8').send(json) as never;
