import { isRecord } from '@claspo/common/utils/objects';
import { z } from 'zod';
import { faultsIn, type Fault } from '../support/shape';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isValidator = (value: unknown): boolean =>
  isFunction(value) || (isRecord(value) && ('~standard' in value || 'rule' in value));

const count = z.number().int().positive();
const names = z.array(z.string());

export const catalogSchema = z.record(
  z.string(),
  z.union([z.string(), z.record(z.string(), z.string())], 'expected a text, or texts by plural form'),
);

const schema = z
  .object({
    useComponents: names,
    componentsDir: z.union([z.string(), names], 'expected a path or a list of paths'),
    validators: z.record(z.string(), z.custom(isValidator, 'expected a function, a schema or { rule, message }')),
    conditions: z.record(z.string(), z.custom(isFunction, 'expected a function')),
    messages: z.record(z.string(), catalogSchema),
    componentBudget: count,
    validateOn: z.enum(['blur', 'change', 'submit', 'manual']),
    languages: names,
    limits: z
      .strictObject({
        submissionBytes: count,
        documentBytes: count,
        documentNodes: count,
        mailsPerAddress: count,
        documentDepth: count,
        fileBytes: count,
        reservedBytes: count,
        unclaimedBytes: count,
        uploadBytesPerAddress: count,
        largeLeadBytesPerWidget: count,
        largeLeadBytesPerAddress: count,
        imageBytes: count,
      })
      .partial(),
    webhooks: z.object({ allowPrivateAddresses: z.boolean() }).partial(),
    trustProxy: z.union([z.boolean(), z.string(), names], 'expected true, or the addresses of your proxies'),
  })
  .partial();

export const checkConfig = (config: Record<string, unknown>): Fault[] => faultsIn(config, schema);
