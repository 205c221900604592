import type { Widget } from '@claspo/common/document/types';
import type { EditorConfig } from '../config';

const versions = new WeakMap<EditorConfig, Widget[]>();

/** The versions of an editor's widget that it knows to have been published, and so may have leads. */
export const publishedVersions = (config: EditorConfig): Widget[] => versions.get(config) ?? [];

export function notePublished(config: EditorConfig, widget: Widget): void {
  versions.set(config, [...publishedVersions(config), widget]);
}
