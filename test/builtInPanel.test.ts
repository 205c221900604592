/** @jest-environment jsdom */
import { TextLookup } from '@claspo/common/i18n/TextLookup';
import { CONTENT_CONTROLS, isAmong, STYLE_CONTROLS } from '@claspo/common/manifest/controls';
import { controlsIn, isInStyles } from '@claspo/common/manifest/resolveModel';
import { setProp } from '@claspo/editor/commands/setProp';
import { tabsOf } from '@claspo/editor/pane/paneModels';
import { panelGroups } from '@claspo/editor/sidebar/panelGroups';
import { templateOf } from '@claspo/editor/sidebar/templateOf';
import { createNode } from '@claspo/editor/state/createNode';
import { shownProps } from '@claspo/editor/state/shownProps';
import { loadEditorLanguage } from '@popsmith/ui/i18n/t';
import { produce } from 'immer';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { componentsPanel } from '../quickstart/frontend/src/config/components-panel';
import { widgetOf } from './support/widgets';

const FOLDER = join(__dirname, '../packages/components');
const builtIns = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.manifest.ts'))
  .map((file) => jest.requireActual(join(FOLDER, file)).default);
const manifests = Object.fromEntries(builtIns.map((manifest) => [manifest.name, manifest]));

/** The props outside the style lists that say how a component looks. */
const LOOKS = /^(isResponsive|floating|content,(variant|toggle|layout|size|picker|view|rows|upright|grow))$/;

const isAboutLooks = (control) =>
  isAmong(STYLE_CONTROLS, control) ||
  isInStyles(control.path) ||
  LOOKS.test(control.path.join()) ||
  control.params?.only === 'position';

const isAboutWords = (control, manifest) =>
  !isAboutLooks(control) &&
  (isAmong(CONTENT_CONTROLS, control) ||
    control.path[0] === 'control' ||
    !!manifest.i18nPropPaths?.includes(control.path.join()));

test.each(Object.keys(manifests))('%s has what it says in Content, and how it looks in Style', (name) => {
  const { content, general } = tabsOf(manifests[name], 'desktop', []);
  expect(controlsIn(content).filter(isAboutLooks)).toEqual([]);
  expect(controlsIn(general).filter((control) => isAboutWords(control, manifests[name]))).toEqual([]);
  const labels = controlsIn(content).filter((control) => control.name === 'INPUT_LABEL');
  expect(labels.filter(({ params }) => params?.only !== 'text')).toEqual([]);
});

describe('search', () => {
  const found = (query: string, own = {}) => {
    const all = { ...manifests, ...own };
    const groups = panelGroups(componentsPanel, { manifests: all, catalog: { components: all } }, query);
    return groups.flatMap(({ items }) => items.map(({ label }) => label));
  };
  afterEach(() => loadEditorLanguage('en'));

  test.each([
    ['photo', ['Image', 'File upload']],
    ['Coupons', ['Promo code']],
    ['sms', ['Phone', 'Consent']],
    ['e-mail', ['Email']],
    ['date of birth', ['Birthday']],
    ['zebra', []],
  ])('"%s" finds %j', (query, labels) => expect(found(query)).toEqual(labels));

  test.each([
    ['фото', 'Зображення'],
    ['купони', 'Промокод'],
    ['смс', 'Телефон'],
    ['coupon', 'Промокод'],
    ["ім'я", 'Ім’я'],
  ])('in Ukrainian "%s" finds %s', async (query, label) => {
    await loadEditorLanguage('uk');
    expect(found(query)).toContain(label);
  });

  test('an author gives keywords as a list or by language', () => {
    const own = {
      Wheel: { name: 'Wheel', metaDescription: { keywords: ['roulette'] } },
      Dice: { name: 'Dice', metaDescription: { keywords: { de: ['Würfel'] } } },
    };
    expect([found('roul', own), found('wurfel', own)]).toEqual([['Wheel'], ['Dice']]);
  });
});

describe('presets', () => {
  const entries = componentsPanel.flatMap(({ components }) => components);
  const added = (entry) => createNode(templateOf(entry, manifests), manifests);
  const email = () => added(entries.find(({ customLabel }) => customLabel?.en === 'Email'));
  const labelIn = (widget, language: string) =>
    new TextLookup(widget, language, { manifests, catalogs: {} }).find(widget.document.views[0], 'content,label')
      .message;

  test('each text of each comes in every catalog language', () => {
    const languages = readdirSync(join(__dirname, '../i18n')).map((file) => file.replace('.json', ''));
    const texts = entries.map(added).flatMap((node) => {
      const keys = Object.keys(node.props.content ?? {}).map((key) => `content,${key}`);
      return keys.filter((path) => manifests[node.name].i18nPropPaths?.includes(path)).map((path) => ({ node, path }));
    });
    expect(texts.length).toBeGreaterThanOrEqual(9);
    for (const { node, path } of texts)
      expect([path, languages.filter((language) => !node.i18n?.[language]?.[path])]).toEqual([path, []]);
  });

  test('the text follows the widget’s language and each language that it offers', () => {
    const widget = widgetOf([email()], { language: 'de-AT', translations: { fi: {}, th: {} } });
    expect(['de-AT', 'fi', 'th', 'en'].map((language) => labelIn(widget, language))).toEqual([
      'E-Mail',
      'Sähköposti',
      'E-Mail',
      'Email',
    ]);
    expect(shownProps({ widget, manifests }, widget.document.views[0]).content.label).toBe('E-Mail');
  });

  test.each(['Work email', 'Email'])('once the marketer writes "%s", the preset’s translations are gone', (label) => {
    const node = email();
    const widget = produce(widgetOf([node], { language: 'de' }), (draft) =>
      setProp(node.id, 'content,label', label).apply(draft, manifests),
    );
    expect([labelIn(widget, 'de'), labelIn(widget, 'fi')]).toEqual([label, label]);
    expect(widget.document.views[0]).not.toHaveProperty('i18n');
  });
});
