import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** 256 random bits need no slow hash. It has no key, so what is stored outlives a change of the admin token. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
