import type { StorageSettings } from '../../setup/storageSettings';
import { DiskStorage } from './DiskStorage';
import { S3Storage } from './S3Storage';
import type { FileStorage } from './types';

export const openStorage = (settings: StorageSettings): FileStorage =>
  's3' in settings ? new S3Storage(settings.s3) : new DiskStorage(settings.dir);
