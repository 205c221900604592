import { fieldsOf, type Field } from '@claspo/common/document/fieldsOf';
import type { Problem } from '@claspo/common/document/types';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import { needsAnswer } from '@claspo/common/publishing/faultyFields';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { Frame } from '../canvas/Frame';
import { assetsUrl } from '../state/resources';
import type { Store } from '../state/Store';

async function tryInFrame(frame: Frame, fields: Field[], { state, config }: Store): Promise<Problem[]> {
  const { widget, catalog } = state;
  const { views } = widget.document;
  const sdk = await frame.sdk;
  await frame.load(views, catalog);
  const drawn = {
    document: widget.document,
    components: frame.components(catalog),
    pack: buildLanguagePack(widget, widget.language, state),
  };

  return views.flatMap((view, viewIndex) => {
    const inView = fields.filter(({ ancestors }) => ancestors[0] === view);
    if (!inView.length) return [];
    const canvas = new sdk.Canvas(frame.document.body, { ...drawn, viewIndex }, { assetsUrl: assetsUrl(config) });
    const broken = inView.filter(({ node }) => {
      const element = canvas.elementOf(node.id);
      // A module that could not be fetched says nothing about the component.
      const isLoaded = !frame.loadError(node.name, catalog);
      return isLoaded && canvas.failures.has(node.id) && !(element && sdk.boundFields.has(element));
    });
    canvas.destroy();
    return broken.map(({ node }) => ({
      nodeId: node.id,
      message: t('This field is required, but it could not be shown: {reason}', {
        reason: messageOf(canvas.failures.get(node.id)),
      }),
    }));
  });
}

/**
 * The required fields of an author's own that throw before they join the form. Every view is drawn out of sight, since
 * the canvas shows only one. A field that joins later, as after a fetch, has not thrown and so passes.
 */
export async function brokenFields(store: Store): Promise<Problem[]> {
  const { widget, manifests, catalog } = store.state;
  const fields = fieldsOf(widget, manifests).filter(
    ({ node, props }) => needsAnswer(props.control) && own(catalog.components, node.name)?.builtIn === false,
  );
  if (!fields.length) return [];
  const frame = new Frame('Trial', catalog.sdkUrl);
  frame.element.style.cssText = 'position:fixed;top:0;left:0;width:800px;height:600px;visibility:hidden';
  document.body.append(frame.element);
  try {
    return await tryInFrame(frame, fields, store);
  } catch (error) {
    // A trial that could not be made must not hold up a publish.
    console.error(error);
    return [];
  } finally {
    frame.element.remove();
  }
}
