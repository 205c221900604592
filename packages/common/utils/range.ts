/** 0, 1, … up to `length - 1`. Prototype and MooTools replace `Array.from` with one that cannot do this. */
export const range = (length: number): number[] => [...Array(length).keys()];
