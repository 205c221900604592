import type { WidgetNode } from '@claspo/common/document/types';
import type { Form } from '@claspo/common/form/Form';
import { FormControl } from '@claspo/common/form/FormControl';
import { own } from '@claspo/common/utils/objects';
import type { ConfigMembers, FormMembers } from '../sdk/services';
import { WcElement } from '../sdk/WcElement';
import { registry } from '../widget/registry';
import type { WidgetConfig } from '../widget/types';
import { provide } from './provide';

const formMembers = (form: Form): FormMembers => ({
  hasControl: (name) => !!form.getControl(name),
  registerControl({ name, defaultValue }) {
    const known = form.getControl(name);
    if (known) return known;
    const control = new FormControl({ name, control: { name } }, { group: form }, defaultValue);
    form.add(control);
    return control;
  },
});

const configMembers = (config: WidgetConfig): ConfigMembers => ({
  getConfig(key) {
    const entryModuleType = config.mode === 'edit' ? 'UPDATING' : 'STATIC';
    return own<unknown>({ ...config, entryModuleType, PREVIEW: config.mode === 'preview' }, key);
  },
});

function pathTo(id: string, nodes: WidgetNode[] = []): number[] | undefined {
  for (let index = 0; index < nodes.length; index++) {
    const below = nodes[index]?.id === id ? [] : pathTo(id, nodes[index]?.children);
    if (below) return [index, ...below];
  }
}

/** Has `stylesAppliedToElement` called for each element that a style entry names. */
function reportStyles(): void {
  const { applyStyles } = registry;
  if (!applyStyles) return;
  registry.applyStyles = (root, entries, shared) => {
    const undo = applyStyles(root, entries, shared);
    const host = root.host as WcElement;
    for (const entry of entries) {
      const named = [...root.querySelectorAll<HTMLElement>('[cl-element]')].filter(
        (element) => element.getAttribute('cl-element') === entry.element,
      );
      for (const element of entry.element === 'host' ? [host] : named)
        host.stylesAppliedToElement?.(element, { styleAttributes: {}, ...entry });
    }
    return undo;
  };
}

/** The members of Claspo's SDK that the core leaves out. It runs after the styles are installed. */
export function installClaspoMembers(): void {
  provide('htmlDocumentObject', (element) => element.ownerDocument);
  // A component's hook may call its parent's.
  Object.assign(WcElement.prototype, { stylesAppliedToElement() {} });
  reportStyles();
  registry.extensions.push((element, { widget, node }) => {
    const { form, options } = widget;
    Object.assign(form, formMembers(form));
    Object.assign(options.config, configMembers(options.config));
    // A `path` that came with an imported node is out of date once anything has moved.
    const getModel = element.getModel.bind(element);
    element.getModel = () => ({ ...getModel(), path: pathTo(node.id, widget.options.document.views) ?? [0] });
  });
}
