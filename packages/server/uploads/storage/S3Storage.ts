import { AwsV4Signer } from 'aws4fetch';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, type Dispatcher } from 'undici';
import type { S3Settings } from '../../setup/storageSettings';
import { explainNoAnswer, explainRefusal, meansMissing, readRefusal, S3Error } from './S3Error';
import type { FileStorage } from './types';

/** A large file may take longer, as long as bytes keep moving. */
const SILENCE_MS = 10_000;
const RETRY_PAUSES_MS = [100, 500];

type Method = 'PUT' | 'GET' | 'DELETE';
type Body = Dispatcher.ResponseData['body'];

export class S3Storage implements FileStorage {
  readonly spoolDir = tmpdir();
  #agent: Agent;

  constructor(
    private settings: S3Settings,
    private silenceMs = SILENCE_MS,
  ) {
    this.#agent = new Agent({ connectTimeout: silenceMs, headersTimeout: silenceMs, bodyTimeout: silenceMs });
  }

  async put(key: string, path: string): Promise<void> {
    await (await this.#request('PUT', key, { path, size: (await stat(path)).size }))?.dump();
  }

  get(key: string): Promise<Readable | undefined> {
    return this.#request('GET', key);
  }

  async delete(key: string): Promise<void> {
    await (await this.#request('DELETE', key))?.dump();
  }

  /** Answers nothing for a key that is not there. Each of the three methods is safe to repeat. */
  async #request(method: Method, key: string, file?: { path: string; size: number }): Promise<Body | undefined> {
    for (const pause of RETRY_PAUSES_MS) {
      try {
        return await this.#tryOnce(method, key, file);
      } catch (error) {
        if (!(error instanceof S3Error && error.isPassing)) throw error;
        await sleep(pause * (1 + Math.random()));
      }
    }
    return this.#tryOnce(method, key, file);
  }

  async #tryOnce(method: Method, key: string, file?: { path: string; size: number }): Promise<Body | undefined> {
    const { url: bucket, ...credentials } = this.settings;
    const signer = new AwsV4Signer({ ...credentials, service: 's3', method, url: bucket.replace(/\/*$/, '/') + key });
    const { url, headers: signed } = await signer.sign();
    // S3 takes no stream that does not state its length.
    if (file) signed.set('content-length', String(file.size));
    const { statusCode, headers, body } = await this.#agent
      .request({
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers: signed,
        body: file && createReadStream(file.path),
      })
      .catch((error: unknown) => {
        throw explainNoAnswer(method, error, this.silenceMs);
      });
    if (statusCode < 300) return body;
    const refusal = readRefusal(statusCode, headers['x-amz-bucket-region'], await body.text().catch(() => ''));
    if (!meansMissing(method, refusal)) throw explainRefusal(method, refusal, this.settings.region);
  }
}
