// For the editor alone; no release carries it.
export * from '../canvas/Canvas';
export * from '../canvas/drawAccessories';
export * from '../canvas/drawnDocument';
export * from '../canvas/installAllFeatures';
export * from '../canvas/loadMergeTags';
export * from '../canvas/previewWithTeaser';
export * from '../layouts/previewInLayout';
export * from '../prizes/playInPreview';
