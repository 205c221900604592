// The editor's options. docs/editor.md lists them all.
import type { EditorOptions } from '@claspo/editor/config';
import { readPanel } from '@claspo/editor/readEditorConfig';
import * as panel from './components-panel';

export const editorConfig: EditorOptions = {
  componentsPanel: readPanel(panel),
  disableLanguageSelect: false,
};
