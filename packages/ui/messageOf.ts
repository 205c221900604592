/** Not by `instanceof`: an error from a frame is of that frame's classes. */
export const messageOf = (error: unknown): string => String((error as Partial<Error> | undefined)?.message ?? error);
