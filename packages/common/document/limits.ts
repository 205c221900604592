import type { Limits } from '../build/types';

export const DEFAULT_LIMITS: Limits = {
  submissionBytes: 256 * 1024,
  documentBytes: 5 * 1024 * 1024,
  documentNodes: 5000,
  documentDepth: 32,
  fileBytes: 10 * 1024 * 1024,
  mailsPerAddress: 5,
  reservedBytes: 512 * 1024 * 1024,
  unclaimedBytes: 5 * 1024 * 1024 * 1024,
  uploadBytesPerAddress: 2 * 1024 * 1024 * 1024,
  largeLeadBytesPerWidget: 1024 * 1024 * 1024,
  largeLeadBytesPerAddress: 100 * 1024 * 1024,
};

/** Rows of all lists in one submission. */
export const MAX_LIST_ROWS = 500;
