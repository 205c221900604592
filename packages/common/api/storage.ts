/** How short of space a server is. Each level refuses what the one before it does, and more. */
export const SPACE_LEVELS = ['ok', 'low', 'no-uploads', 'no-large-leads', 'no-leads'] as const;

export type SpaceLevel = (typeof SPACE_LEVELS)[number];
