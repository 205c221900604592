import { join, resolve } from 'node:path';
import { SetupError } from './SetupError';

export interface S3Settings {
  /** The bucket's URL, with an optional prefix. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export type StorageSettings = { dir: string } | { s3: S3Settings };

/** Where uploaded files are kept. */
export function readStorageSettings(env: Record<string, string | undefined>, dataDir: string): StorageSettings {
  const url = env.POPSMITH_S3_URL?.trim();
  if (!url) return { dir: env.POPSMITH_UPLOAD_DIR ? resolve(env.POPSMITH_UPLOAD_DIR) : join(dataDir, 'uploads') };
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new SetupError(
      'POPSMITH_S3_URL must be the http(s) address of a bucket, such as https://s3.example.com/leads.',
    );
  const required = (name: string): string => {
    const value = env[name]?.trim();
    if (!value) throw new SetupError(`POPSMITH_S3_URL is set, so ${name} is needed too.`);
    return value;
  };
  return {
    s3: {
      url,
      region: env.POPSMITH_S3_REGION || 'us-east-1',
      accessKeyId: required('POPSMITH_S3_ACCESS_KEY_ID'),
      secretAccessKey: required('POPSMITH_S3_SECRET_ACCESS_KEY'),
    },
  };
}
