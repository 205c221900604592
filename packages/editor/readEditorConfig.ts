import { isRecord } from '@claspo/common/utils/objects';
import { messageOf } from '@popsmith/ui/messageOf';
import { fromClaspoConfig } from './claspoConfig/fromClaspoConfig';
import type { EditorConfig, EditorOptions, LoadedWidget } from './config';

export { readPanel } from './sidebar/readPanel';

type CreateEditorConfig = (container: HTMLElement, widget: unknown, teaser: unknown) => unknown;

/** Enough of Claspo's model of a widget for a config to read its id, name, layout and language. */
const claspoModelOf = ({ id, name, layout, language, document }: LoadedWidget): object => ({
  id,
  name,
  config: { config: { type: layout } },
  appearances: [{ id: 1, origin: true, language, translations: null, document: JSON.stringify(document) }],
});

async function callClaspoConfig(create: CreateEditorConfig, container: HTMLElement, model: object): Promise<unknown> {
  try {
    return await create(container, model, null);
  } catch {
    // It may count on a teaser, which is a second widget there.
    return create(container, model, model);
  }
}

/**
 * The options in what an editor-config file exports: `editorConfig`, or Claspo's `createEditorConfig`. Of that one's
 * result nothing that loads or saves is taken, and the console names all that is left out.
 */
export async function readEditorConfig(
  exported: object,
  { container, load }: Pick<EditorConfig, 'container' | 'load'>,
): Promise<EditorOptions> {
  const { editorConfig, createEditorConfig, default: byDefault } = exported as Record<string, unknown>;
  const found = editorConfig ?? createEditorConfig ?? byDefault;
  if (isRecord(found)) return found;
  try {
    if (typeof found !== 'function') throw new Error('it exports neither editorConfig nor createEditorConfig');
    const config = await callClaspoConfig(found as CreateEditorConfig, container, claspoModelOf(await load()));
    if (!isRecord(config)) throw new Error('createEditorConfig did not answer with an object');
    const { options, leftOut } = fromClaspoConfig(config);
    if (leftOut.length)
      console.warn(
        `Popsmith loads and saves widgets itself, and does not use these of editor-config: ${leftOut.join(', ')}`,
      );
    return options;
  } catch (error) {
    // An editor with the default options is better than none.
    console.error(`Popsmith could not read editor-config: ${messageOf(error)}`);
    return {};
  }
}
