// This path is released, so it stays.
export * from '../publishing/checkWidget';
