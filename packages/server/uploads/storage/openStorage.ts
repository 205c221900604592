import { join, resolve } from 'node:path';
import { SetupError } from '../../SetupError';
import { DiskStorage } from './DiskStorage';
import { S3Storage } from './S3Storage';
import type { FileStorage, StorageSettings } from './types';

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

export const openStorage = (settings: StorageSettings): FileStorage =>
  's3' in settings ? new S3Storage(settings.s3) : new DiskStorage(settings.dir);
