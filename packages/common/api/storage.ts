/** How short of space a server is. Each level refuses what the one before it does, and more. */
export const SPACE_LEVELS = ['ok', 'low', 'no-uploads', 'no-large-leads', 'no-leads'] as const;

export type SpaceLevel = (typeof SPACE_LEVELS)[number];

export const MAX_RETENTION_DAYS = 36_500;

export interface Retention {
  /** Null while leads are kept until someone deletes them. */
  days: number | null;
  /** Leads that are older than that now. */
  due: number;
  /** Leads that retention has deleted so far. */
  deleted: number;
}

/** How many leads were deleted, deliveries lost their log, and releases were archived. */
export interface Pruned {
  leads: number;
  deliveries: number;
  releases: number;
}

export const WIDGET_USES = ['leads', 'files', 'unclaimedFiles', 'releases', 'deliveries'] as const;
/** What belongs to no one widget. */
export const SHARED_USES = ['pictures', 'fonts'] as const;

export type WidgetUse = (typeof WIDGET_USES)[number];
export type Use = WidgetUse | (typeof SHARED_USES)[number];

export interface Amount {
  count: number;
  bytes: number;
}

export interface WidgetUsage {
  id: string;
  name: string;
  retentionDays: number | null;
  bytes: number;
  uses: Record<WidgetUse, Amount>;
}

export interface DiskUsage {
  /** `spool` is where files wait on their way to S3. */
  holds: 'all' | 'database' | 'files' | 'spool';
  totalBytes: number;
  freeBytes: number;
  /** Freed inside the SQLite file, for new leads. */
  reusableBytes: number;
  /** What uploads leave free. */
  reservedBytes: number;
}

export interface Space {
  level: SpaceLevel;
  disks: DiskUsage[];
}

export interface StorageReport extends Space {
  database: { kind: 'sqlite' | 'postgres'; bytes: number };
  uses: Record<Use, Amount>;
  /** The largest first. */
  widgets: WidgetUsage[];
  measuredAt: string;
}
