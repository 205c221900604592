// For the editor alone; no release carries it.
export * from '../canvas/Canvas';
export * from '../canvas/installAllFeatures';
export * from '../layouts/previewInLayout';
