import type Sharp from 'sharp';

let loading: Promise<typeof Sharp> | undefined;

/** It is slow to load, so a command that needs no picture does without. Its work runs off the main thread. */
export function loadSharp(): Promise<typeof Sharp> {
  return (loading ??= import('sharp').then(({ default: sharp }) => {
    sharp.cache(false);
    // One core for a picture leaves the others to visitors.
    sharp.concurrency(1);
    return sharp;
  }));
}
