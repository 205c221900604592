// A small project and a store on it, for the editor's unit tests.
import type { ComponentCatalog } from '@claspo/common/build/types';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { NodeProps, Widget, WidgetNode } from '@claspo/common/document/types';
import type { Manifest, Manifests } from '@claspo/common/manifest/types';
import type { EditorConfig } from '../config';
import { placeOf } from '../state/nodeIndex';
import { Store } from '../state/Store';

const list: Manifest[] = [
  { name: 'Box', canHaveChildren: true },
  {
    name: 'Columns',
    canHaveChildren: true,
    allowedChildren: ['Column'],
    defaultChildren: [{ name: 'Column' }, { name: 'Column' }],
  },
  { name: 'Column', canHaveChildren: true, allowedParents: ['Columns'] },
  { name: 'List', canHaveChildren: true, valueType: 'list', props: { control: { name: 'rows' } } },
  {
    name: 'Text',
    version: '2.1.0',
    metaDescription: { label: { en: 'Text' } },
    i18nPropPaths: ['content,text'],
    props: {
      content: { text: 'Hello', tags: ['a', 'b'] },
      adaptiveStyles: {
        desktop: [
          { element: 'host', styleAttributes: { width: '100%' } },
          { element: 'text', styleAttributes: { color: 'red', fontSize: '16px' } },
        ],
      },
    },
  },
  {
    name: 'Input',
    valueType: 'text',
    props: { control: { name: 'answer', options: { a: { id: 'a', label: 'A' }, b: { id: 'b', label: 'B' } } } },
  },
  {
    name: 'Button',
    componentType: 'BUTTON',
    props: {
      handlers: [{ type: 'CLICK', actions: [{ type: 'SUBSCRIBE_CONTACT', params: { viewIndexOnSuccess: 1 } }] }],
    },
  },
];

export const manifests: Manifests = Object.fromEntries(list.map((manifest) => [manifest.name, manifest]));

const catalog: ComponentCatalog = {
  sdkUrl: '',
  components: Object.fromEntries(
    list.map((manifest) => [manifest.name, { manifest, url: '', validatorNames: [], builtIn: false }]),
  ),
  validators: [],
  conditions: [],
  languages: {},
};

export const text = (id: string, props?: NodeProps): WidgetNode => ({ id, name: 'Text', ...(props && { props }) });
export const box = (id: string, children: WidgetNode[] = [], name = 'Box'): WidgetNode => ({ id, name, children });

/** Its name is its id. */
export const input = (id: string, props: NodeProps = {}): WidgetNode => ({
  id,
  name: 'Input',
  props: { control: { name: id }, ...props },
});

export const widgetWith = (views: WidgetNode[], rest: Partial<Widget> = {}): Widget => ({
  name: 'Test',
  layout: 'BUILT_IN',
  language: 'en',
  document: { shared: {}, views },
  ...rest,
});

export const storeWith = (views: WidgetNode[], rest: Partial<Widget> = {}, config: Partial<EditorConfig> = {}): Store =>
  new Store(config as EditorConfig, widgetWith(views, rest), { catalog, manifests, catalogs: {} });

export const nodeIn = (store: Store, id: string): WidgetNode => placeOf(store.state.widget, id)?.node as WidgetNode;

export const resolvedIn = (store: Store, id: string): NodeProps =>
  resolveProps(nodeIn(store, id), manifests[nodeIn(store, id).name]);

/** Such as `view(a box(b))`. */
export function outlineOf({ state }: Store): string {
  const write = (nodes: WidgetNode[]): string =>
    nodes.map(({ id, children }) => (children ? `${id}(${write(children)})` : id)).join(' ');
  return write(state.widget.document.views);
}
