import { AwsClient } from 'aws4fetch';
import { openAsBlob } from 'node:fs';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { S3Settings } from '../../setup/storageSettings';
import type { FileStorage } from './types';

export class S3Storage implements FileStorage {
  readonly spoolDir = tmpdir();
  #client: AwsClient;
  #url: string;

  constructor({ url, ...credentials }: S3Settings) {
    this.#client = new AwsClient({ ...credentials, service: 's3', retries: 2 });
    this.#url = url.replace(/\/*$/, '/');
  }

  async put(key: string, path: string): Promise<void> {
    // A file-backed Blob is streamed, states its length as S3 demands, and can be sent again on a retry.
    await (await this.#request('PUT', key, await openAsBlob(path)))?.arrayBuffer();
  }

  async get(key: string): Promise<Readable | undefined> {
    const body = (await this.#request('GET', key))?.body;
    return body ? Readable.fromWeb(body as ReadableStream) : undefined;
  }

  async delete(key: string): Promise<void> {
    await (await this.#request('DELETE', key))?.arrayBuffer();
  }

  /** Answers nothing for a key that is not there. */
  async #request(method: string, key: string, body?: Blob): Promise<Response | undefined> {
    const response = await this.#client.fetch(this.#url + key, { method, body, redirect: 'error' });
    if (response.ok) return response;
    const code = /<Code>(\w+)</.exec(await response.text())?.[1] ?? response.statusText;
    if (response.status !== 404 || method === 'PUT' || code === 'NoSuchBucket')
      throw new Error(`S3 answered ${method} with ${response.status} ${code}`);
  }
}
