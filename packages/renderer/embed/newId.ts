// `crypto.randomUUID` is missing on http pages.
export const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
