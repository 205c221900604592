// The editor's options. docs/editor.md lists them all.
import type { EditorOptions } from '@claspo/editor/config';
import { componentsPanel } from './components-panel';

export const editorConfig: EditorOptions = {
  componentsPanel,
  disableLanguageSelect: false,
};
