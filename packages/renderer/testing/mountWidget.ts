import type { Environment, Widget, WidgetNode } from '@claspo/common/document/types';
import { markupSupport } from '@claspo/common/dom/showMarkup';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { Manifests } from '@claspo/common/manifest/types';
import { followAnswers } from '@claspo/common/markup/mergeAnswers';
import { drawnDocument } from '../canvas/drawnDocument';
import { installAllFeatures } from '../canvas/installAllFeatures';
import { LiveWidget } from '../widget/LiveWidget';
import { registry } from '../widget/registry';
import type { ComponentClass, WidgetConfig, WidgetOptions } from '../widget/types';
import { readCatalogs } from './catalogs';

export interface MountWidgetOptions extends Pick<WidgetOptions, 'send' | 'onError' | 'validateOn'> {
  components: ComponentClass[];
  environment?: Environment;
  /** The visitor's. The widget itself is written in English. */
  language?: string;
  shared?: Widget['document']['shared'];
  translations?: Widget['translations'];
  /** The ids and labels of the widget's pool. */
  prizes?: Widget['prizeLabels'];
  config?: Partial<WidgetConfig>;
  /** As in claspo.config.js. */
  validators?: typeof registry.validators;
  conditions?: typeof registry.conditions;
}

const catalogs = readCatalogs();
const mounted: LiveWidget[] = [];
const thrown: unknown[] = [];

// The runtime keeps a component's errors off the page; in a test they must fail it.
afterEach(() => {
  for (const widget of mounted.splice(0)) widget.destroy();
  const [error] = thrown.splice(0);
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is passed on as the component threw it
  if (error) throw error;
});

/** Renders whole views with the real runtime. The widget is removed after the test. */
export function mountWidget(views: WidgetNode[], options: MountWidgetOptions): LiveWidget {
  const { language = 'en', shared = {}, translations } = options;
  const components: Record<string, ComponentClass> = {};
  const manifests: Manifests = {};
  for (const Component of options.components) {
    const manifest = Component.define?.manifest;
    if (!manifest) throw new Error(`${Component.name} needs "static define = { name, model, manifest }"`);
    components[manifest.name] = Component;
    manifests[manifest.name] = manifest;
  }
  installAllFeatures();
  markupSupport.followAnswers = followAnswers;
  registry.validators = options.validators ?? {};
  registry.conditions = options.conditions ?? {};

  const stored: Widget = {
    name: 'Test',
    layout: 'BUILT_IN',
    language: 'en',
    document: { shared, views },
    translations,
    prizeLabels: options.prizes,
  };
  const widget = new LiveWidget({
    onError: (error) => thrown.push(error),
    ...options,
    components,
    document: drawnDocument(stored.document, components),
    pack: buildLanguagePack(stored, language, { manifests, catalogs }),
    config: { mode: 'live', ...options.config },
  });
  mounted.push(widget);
  document.body.append(widget.host);
  return widget;
}
