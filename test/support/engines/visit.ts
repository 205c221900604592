// Takes any widget from its first view to a sent form, as a visitor would.
import { expect } from '@playwright/test';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../App';
import { REPO, tempDir } from '../cli';
import { png } from '../files';
import type { Site } from '../Site';
import { field, formOf, node, options, text } from '../widgets';
import { errorsIn, RECORD_ERRORS } from '.';
import type { Tab } from './Tab';

export const LAYOUTS = ['BUILT_IN', 'DETACHED', 'FLOATING_BOX', 'FLOATING_BAR', 'LAUNCHER', 'CONTENT_LOCKER'];

const nodesIn = (parent) => [parent, ...(parent.children ?? []).flatMap(nodesIn)];
const actionsOf = ({ props }) => props?.handlers?.flatMap(({ actions }) => actions) ?? [];
const sends = (node) => actionsOf(node).some(({ type }) => type === 'SUBSCRIBE_CONTACT' || type === 'REQUEST');
const goesOn = (node) =>
  actionsOf(node).some(({ type, params }) => type === 'GO_TO_VIEW' && params?.direction !== 'back');

export const hasForm = (widget) => widget.document.views.flatMap(nodesIn).some(sends);

/** Gives an answer that suits the field's kind, and returns what should be stored. */
async function answer(tab: Tab, name: string): Promise<unknown> {
  const target = `:is(input, select, textarea)[name="${name}"]`;
  const { kind, value, isEmail } = await tab.evaluateOn(target, (element) => ({
    kind: element.getAttribute('role') === 'combobox' ? 'combobox' : element.type,
    value: element.options?.[1].value ?? element.value,
    isEmail: element.type === 'email' || element.inputMode === 'email',
  }));
  switch (kind) {
    case 'radio':
    case 'checkbox':
      await tab.click(target);
      return expect.anything();
    case 'select-one':
    case 'range':
      // A click would open a menu of the system's, which no driver reaches.
      await tab.evaluateOn(target, (element) => element.focus());
      await tab.press('ArrowDown');
      return kind === 'range' ? value - 1 : value;
    case 'combobox':
      await tab.click(target);
      await tab.click('[role=option]');
      return expect.any(String);
    case 'file': {
      const path = join(tempDir('upload'), 'photo.png');
      writeFileSync(path, png().buffer);
      await tab.attach(target, path);
      await tab.waitFor('li[data-state=done]');
      return [expect.objectContaining({ name: 'photo.png' })];
    }
    case 'tel':
      await tab.waitFor({ css: 'span', text: 'US +1' });
      await tab.fill(target, '202 555 0147');
      return '+12025550147';
    default: {
      const typed = isEmail ? 'ada@example.com' : 'Ada';
      await tab.fill(target, typed);
      return typed;
    }
  }
}

/** Answers each named field that shows, step by step, and sends. Returns what the lead should hold. */
async function fillAndSend(tab: Tab, widget) {
  const answers = {};
  if (widget.layout === 'LAUNCHER') await tab.click('button[aria-expanded]');
  for (const view of widget.document.views) {
    const nodes = nodesIn(view);
    const button = nodes.find(sends) ?? nodes.find(goesOn);
    const target = { css: 'button', text: button.props.content.text };
    await tab.waitFor(target);
    for (const { props } of nodes) {
      const name = props?.control?.name;
      const isHidden = props?.conditions && !(await tab.isVisible(`[name="${name}"]`));
      if (name && !isHidden) answers[name] = await answer(tab, name);
    }
    await tab.click(target);
    if (sends(button)) break;
  }
  return answers;
}

const holding = (name: string) => ['First', 'Second'].map((words) => node(`Sys${name}Component`, {}, [text(words)]));

const CHILDREN = {
  Columns: holding('Column'),
  Slider: holding('Slide'),
  Tabs: holding('Tab'),
  Container: [text('<b>Inside</b>')],
  List: [node('SysInputComponent')],
};

/** Those that `fillAndSend` answers; it leaves the rest as they are. */
const ANSWERED =
  'Input TextArea PhoneInput DropdownInput RadioGroup CheckboxList Checkbox Consent DataConsent Range Feedback FileUpload';

/** A form with every built-in component, and with a searchable list. */
export function everyBuiltIn(layout = 'BUILT_IN') {
  const nested = Object.values(CHILDREN).flatMap((children) => children.map(({ name }) => name));
  const nodes = readdirSync(join(REPO, 'packages/components')).flatMap((component) => {
    const name = /^Sys(\w+)Component$/.exec(component)?.[1];
    if (!name) return [];
    if (ANSWERED.split(' ').includes(name)) return field(name, {}, { component });
    return nested.includes(component) && name !== 'Text' ? [] : node(component, {}, CHILDREN[name]);
  });
  const searchable = field(
    'city',
    {},
    {
      component: 'SysDropdownInputComponent',
      content: { label: 'City', search: 'always' },
      control: { options: options('Kyiv', 'Lviv', 'Odesa') },
    },
  );
  return formOf([...nodes, searchable], { layout });
}

/** Publishes the widget on a long page, sends its form, and checks the lead and that nothing went wrong on the way. */
export async function expectLead({ app, site, tab }: { app: App; site: Site; tab: Tab }, widget, head = '') {
  const id = await app.publish(widget);
  await tab.goto(
    site.page(`${app.snippet(id)}<main style="height:3000px">Shop</main>`, { head: RECORD_ERRORS + head }),
  );
  const answers = await fillAndSend(tab, widget);
  await expect.poll(() => app.leads(id)).toMatchObject([answers]);
  expect(await errorsIn(tab)).toEqual([]);
  return id;
}
