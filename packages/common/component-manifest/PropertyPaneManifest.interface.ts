// Claspo's path for these types.
export type {
  PropertyPaneModel as PropertyPaneManifestI,
  PropertyPaneModel as PropertyPaneModelI,
} from '../manifest/controls';
