// This path is released, so it stays.
export * from '../languages/tags';
