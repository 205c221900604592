/** `borderTopWidth` as `border-top-width`. */
export const cssName = (key: string): string => key.replace(/[A-Z]/g, '-$&').toLowerCase();
