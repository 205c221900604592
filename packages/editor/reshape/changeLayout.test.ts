import { resolveProps } from '@claspo/common/document/resolveProps';
import { LAYOUTS, type Widget, type WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { TEMPLATES } from '../../../test/support/templates';
import { setProp } from '../commands/setProp';
import { newView } from '../state/newView';
import { headingOf, nodesOfType } from '../state/roles';
import { shownProps } from '../state/shownProps';
import { stylesOf } from '../state/stylesOf';
import { builtInManifests as manifests, builtInStore } from '../testing/builtIns';
import { changeLayout } from './changeLayout';

const templates = Object.keys(TEMPLATES);
const read = (id: string): Widget => structuredClone(TEMPLATES[id]);
const nodesOf = (widget: Widget) => [...walkNodes(widget.document.views)].map(({ node }) => node);

/** All that decides how the widget looks and works, however it is stored. */
const meaningOf = (widget: Widget) =>
  nodesOf(widget).map((node) => {
    const {
      styles = [],
      adaptiveStyles: { desktop = [], mobile = desktop } = {},
      ...rest
    } = resolveProps(node, manifests[node.name]);
    const lists = [styles, desktop, mobile].map((list) =>
      list
        .flatMap(({ element, styleAttributes, ...other }) =>
          Object.entries({ ...styleAttributes, ...other }).map((entry) => JSON.stringify([element, entry])),
        )
        .sort(),
    );
    return { id: node.id, children: node.children?.length, rest: { content: {}, ...rest }, lists };
  });

const typedIn = (widget: Widget) =>
  nodesOf(widget).flatMap(({ id, props: { content, control, handlers, conditions } = {} }) =>
    content?.text || control ? { id, text: content?.text, label: content?.label, control, handlers, conditions } : [],
  );

test.each(templates)('%s keeps its content in every layout, and comes back as it was', (id) => {
  const original = read(id);
  const store = builtInStore(original);
  for (const layout of LAYOUTS) {
    store.run(changeLayout(layout));
    const { widget } = store.state;
    expect(typedIn(widget)).toEqual(typedIn(original));
    for (const view of widget.document.views) {
      const { flexDirection, width } = stylesOf(view, manifests);
      if (layout === 'FLOATING_BAR' && original.layout !== layout)
        expect([flexDirection, width]).toEqual(['row', '100%']);
      if (layout === 'LAUNCHER') expect(parseFloat(String(width ?? 440))).toBeLessThanOrEqual(480);
    }
  }
  store.run(changeLayout(original.layout));
  expect(meaningOf(store.state.widget)).toEqual(meaningOf(original));
  expect(JSON.stringify(store.state.widget)).not.toContain('reshaped');
});

test('what is changed in a bar stays when it becomes a popup again', () => {
  const store = builtInStore(read('newsletter'));
  const { id } = nodesOfType(store.state.widget.document.views[0]!, 'TEXT', manifests)[1]!;
  store.run(changeLayout('FLOATING_BAR'));
  store.run(setProp(id, 'content,text', 'New words'));
  store.run(setProp(id, 'adaptiveStyles,desktop,[element=text],styleAttributes,color', 'red'));
  store.run(changeLayout('DETACHED'));
  const text = nodesOf(store.state.widget).find((node) => node.id === id)!;
  expect(text.props?.content?.text).toBe('New words');
  expect(stylesOf(text, manifests, 'text')).toEqual({ color: 'red' });
});

test('after a bar and back, mobile follows desktop as it did', () => {
  const store = builtInStore(read('discount'));
  const { id } = store.state.widget.document.views[0]!.children![0]!;
  store.run(changeLayout('FLOATING_BAR'));
  store.run(changeLayout('DETACHED'));
  store.run(setProp(id, 'adaptiveStyles,desktop,[element=text],styleAttributes,textAlign', 'right'));
  expect(nodesOf(store.state.widget).find((node) => node.id === id)!.props).not.toHaveProperty('mobileStyles');
});

test('a new view is in the widget’s language, and its button comes last', () => {
  const widget = { ...read('discount'), language: 'de' };
  const { children } = widget.document.views[0]!;
  children!.unshift(...children!.splice(-2));
  const { state } = builtInStore(widget);
  const texts = newView(state).children!.map((node) => shownProps(state, node).content?.text);
  expect(texts).toEqual(['Ihre Überschrift', 'Sagen Sie, wie es weitergeht.', 'Schließen']);
});

test.each(templates)('a new view of %s has the frame of the open one, and something to start from', (id) => {
  const { state } = builtInStore(read(id));
  const view = newView(state);
  expect(stylesOf(view, manifests)).toEqual(stylesOf(state.widget.document.views[0]!, manifests));
  expect(['TEXT', 'BUTTON', 'INPUT'].map((type) => nodesOfType(view, type, manifests).length)).toEqual([2, 1, 0]);
});

test('a new view’s heading keeps the coloured band that it reads on', () => {
  const { state } = builtInStore(read('seasonal-sale'));
  const backgroundBehindHeading = (view: WidgetNode) => {
    const { ancestors } = [...walkNodes([view])].find(({ node }) => node === headingOf(view, manifests))!;
    return ancestors.map((ancestor) => stylesOf(ancestor, manifests).background).findLast(Boolean);
  };
  expect(backgroundBehindHeading(newView(state))).toContain('gradient');
  expect(stylesOf(headingOf(newView(state), manifests)!, manifests, 'text').fontSize).toBe('36px');
});
