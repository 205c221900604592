import {
  SHARED_USES,
  SPACE_LEVELS,
  WIDGET_USES,
  type DiskUsage,
  type Space,
  type StorageReport,
} from '@claspo/common/api/storage';
import { z } from 'zod';
import type { Routes } from '../http/schemas';
import type { Settings } from '../setup/settings';
import type { Disk, DiskSpace } from '../space/DiskSpace';
import type { Database } from '../storage/tables';
import { measureUsage, type Usage } from './measureUsage';

const Amount = z.object({ count: z.int(), bytes: z.int() });

const SpaceSchema = z.object({
  level: z.enum(SPACE_LEVELS),
  disks: z.array(
    z.object({
      holds: z.enum(['all', 'database', 'files', 'spool']),
      totalBytes: z.number(),
      freeBytes: z.number(),
      reusableBytes: z.number(),
      reservedBytes: z.number(),
    }),
  ),
}) satisfies z.ZodType<Space>;

const ReportSchema = SpaceSchema.extend({
  database: z.object({ kind: z.enum(['sqlite', 'postgres']), bytes: z.int() }),
  uses: z.record(z.enum([...WIDGET_USES, ...SHARED_USES]), Amount),
  widgets: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      retentionDays: z.int().nullable(),
      bytes: z.int(),
      uses: z.record(z.enum(WIDGET_USES), Amount),
    }),
  ),
  measuredAt: z.string(),
}) satisfies z.ZodType<StorageReport>;

interface Needs {
  db: Database;
  settings: Settings;
  space: DiskSpace;
}

export const usageRoutes: Routes<Needs> = async (app, { db, settings, space }) => {
  /** Requests at the same moment share one walk through the tables. */
  let measuring: Promise<Usage> | undefined;

  const describeDisk = (holds: DiskUsage['holds'], disk: Disk | undefined): DiskUsage[] => {
    if (!disk) return [];
    const reservedBytes = space.markOf(disk, 'no-uploads');
    return [
      { holds, totalBytes: disk.total, freeBytes: Math.max(0, disk.free), reusableBytes: disk.reusable, reservedBytes },
    ];
  };

  async function describeSpace(): Promise<Space> {
    const disks = await space.measure();
    const level = space.levelOf(disks);
    const keepsFiles = 'dir' in settings.storage;
    if (disks.areOne) return { level, disks: describeDisk(keepsFiles ? 'all' : 'database', disks.database) };
    const ofFiles = describeDisk(keepsFiles ? 'files' : 'spool', disks.files);
    return { level, disks: [...describeDisk('database', disks.database), ...ofFiles] };
  }

  app.get(
    '/api/storage/space',
    { schema: { summary: 'The free space, and what is refused for lack of it', response: { 200: SpaceSchema } } },
    describeSpace,
  );

  app.get(
    '/api/storage',
    { schema: { summary: 'What is stored, in all and by widget', response: { 200: ReportSchema } } },
    async () => {
      measuring ??= measureUsage(db).finally(() => (measuring = undefined));
      return { ...(await measuring), ...(await describeSpace()) };
    },
  );
};
