import { BUILT_IN_CONTROLS } from '@claspo/common/manifest/controls';
import { expect } from '../support/fixtures';
import { test, type PaneDriver } from '../support/pane';
import { field, node, options, text, view } from '../support/widgets';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const of = (name: string, props = {}, children?: object[]) => node(name, props, children, 'it');
const button = of('SysButtonComponent');
const card = of('CardComponent');
const marked = of('MarkedComponent');
const input = of('SysInputComponent', { control: { name: 'answer' } });
const radios = of('SysRadioGroupComponent', { control: { name: 'plan', options: options('Free', 'Pro') } });

const styles = (element: string, styleAttributes: object) => ({ styles: [{ element, styleAttributes }] });
const desktop = (element: string, styleAttributes: object) => ({
  adaptiveStyles: { desktop: [{ element, styleAttributes }] },
});
const hasCss = (element: string | undefined, property: string, value: string | RegExp) => (editor: PaneDriver) =>
  expect(editor.onCanvas('it', element)).toHaveCSS(property, value);
const shows = (content: string) => (editor: PaneDriver) => expect(editor.onCanvas('it')).toContainText(content);

/** For what has no look: the component on the canvas was handed the new props. */
const isHanded = (props: object) => (editor: PaneDriver) =>
  expect.poll(() => editor.onCanvas('it').evaluate((element) => element.getProps())).toMatchObject(props);

const submit = {
  handlers: [{ type: 'CLICK', actions: [{ type: 'SUBSCRIBE_CONTACT', params: { viewIndexOnSuccess: 1 } }] }],
};
const markerSize = { styles: [{ element: 'input', markerStyleAttributes: { inputSize: '24px' } }] };
const whenAnswered = { conditions: [['other', 'not_empty']] };

interface Case {
  node: { id: string };
  /** The tab and the sections to open first. */
  style?: string[];
  /** One gesture. */
  act(editor: PaneDriver): Promise<unknown>;
  stored: object;
  canvas(editor: PaneDriver): Promise<unknown>;
}

const CASES: Record<(typeof BUILT_IN_CONTROLS)[number], Case> = {
  SIZE: {
    node: button,
    style: [],
    act: (editor) => editor.field('Width').pressSequentially('180'),
    stored: desktop('host', { width: '180px' }),
    canvas: hasCss(undefined, 'width', '180px'),
  },
  INDENTATION: {
    node: button,
    style: [],
    act: (editor) => editor.field('Margin').pressSequentially('1,5em'),
    stored: desktop('host', { marginTop: '1.5em', marginLeft: '1.5em' }),
    canvas: hasCss(undefined, 'margin', '24px'),
  },
  TEXT_PARAMS: {
    node: of('SysTextComponent'),
    style: [],
    act: (editor) => editor.field('Font size').pressSequentially('31'),
    stored: desktop('text', { fontSize: '31px' }),
    canvas: hasCss('text', 'font-size', '31px'),
  },
  ALIGNMENT: {
    node: of('SysContainerComponent', {}, [text('Inside')]),
    act: (editor) => editor.button('In a row').click(),
    stored: desktop('host', { flexDirection: 'row' }),
    canvas: hasCss(undefined, 'flex-direction', 'row'),
  },
  BACKGROUND: {
    node: button,
    style: [],
    act: (editor) => editor.field('Background').selectOption('Gradient'),
    stored: styles('button', { background: 'linear-gradient(135deg, var(--ps-accent), var(--ps-accent-alt))' }),
    canvas: hasCss('button', 'background-image', 'linear-gradient(135deg, rgb(79, 70, 229), rgb(169, 69, 224))'),
  },
  COLOR_SELECT: {
    node: card,
    act: async (editor) => {
      await editor.button('Choose: Ink').click();
      await editor.button('#15803d').click();
    },
    stored: styles('text', { color: '#15803d' }),
    canvas: hasCss('text', 'color', 'rgb(21, 128, 61)'),
  },
  BORDERS: {
    node: button,
    style: [],
    act: (editor) => editor.field('Border width').fill('4'),
    stored: styles('button', { borderTopWidth: '4px', borderLeftWidth: '4px' }),
    canvas: hasCss('button', 'border', '4px solid rgb(133, 133, 153)'),
  },
  BORDER_RADIUS: {
    node: button,
    style: [],
    act: async (editor) => {
      await editor.button('Corners: each side').click();
      await editor.field('Corners: Top left').press('Shift+ArrowUp');
    },
    stored: styles('button', { borderTopLeftRadius: '20px' }),
    canvas: hasCss('button', 'border-radius', '20px 10px 10px'),
  },
  BOX_SHADOW: {
    node: button,
    style: [],
    act: (editor) => editor.field('Shadow').selectOption('Soft'),
    stored: styles('button', { boxShadow: '0px 2px 8px 0px #0000001f' }),
    canvas: hasCss('button', 'box-shadow', /0px 2px 8px 0px$/),
  },
  HOVER_ANIMATION: {
    node: button,
    style: ['On hover'],
    act: (editor) => editor.field('Hover effect').selectOption('Grow'),
    stored: {
      adaptiveStyles: { desktop: [{ element: 'button', hoverStyleAttributes: { transform: 'scale(1.04)' } }] },
    },
    canvas: async (editor) => {
      await editor.onCanvas('it').hover({ force: true });
      await hasCss('button', 'transform', 'matrix(1.04, 0, 0, 1.04, 0, 0)')(editor);
    },
  },
  TEXT_INPUT: {
    node: input,
    act: (editor) => editor.field('Placeholder').pressSequentially('Type here'),
    stored: { content: { placeholder: 'Type here' } },
    canvas: (editor) => expect(editor.onCanvas('it', 'input')).toHaveAttribute('placeholder', 'Type here'),
  },
  NUMBER_INPUT: {
    node: card,
    act: (editor) => editor.field('Indent').pressSequentially('12.5'),
    stored: styles('text', { textIndent: '12.5px' }),
    canvas: hasCss('text', 'text-indent', '12.5px'),
  },
  SWITCH: {
    node: input,
    act: (editor) => editor.field('Disabled').check(),
    stored: { control: { disabled: true } },
    canvas: (editor) => expect(editor.onCanvas('it', 'input')).toBeDisabled(),
  },
  SELECT: {
    node: button,
    style: [],
    act: (editor) => editor.field('Look').selectOption('Link'),
    stored: { content: { variant: 'link' } },
    canvas: hasCss('button', 'text-decoration-line', 'underline'),
  },
  INSERT_BLOCK: {
    node: card,
    act: async (editor) => {
      await editor.field('Text').press('ControlOrMeta+a');
      await editor.pane.getByRole('button', { name: 'Bold' }).click();
    },
    stored: { content: { text: '<b>Probe</b>' } },
    canvas: (editor) => expect(editor.onCanvas('it').locator('b')).toHaveText('Probe'),
  },
  INPUT_LABEL: {
    node: input,
    style: ['Label style'],
    act: (editor) => editor.button('Hidden').click(),
    stored: { styles: [{ element: 'label', params: { enabled: false } }] },
    canvas: (editor) => expect(editor.onCanvas('it', 'label')).toBeHidden(),
  },
  COMPONENT_OPTIONS: {
    node: radios,
    act: (editor) => editor.field('Option 2').fill('Team'),
    stored: { control: { options: { Pro: { label: 'Team', exportId: 'Team', sort: 1 } } } },
    canvas: shows('Team'),
  },
  OPTIONS_SOURCE: {
    node: radios,
    async act(editor) {
      await editor.field('Options from a web address').check();
      await editor.field('Web address').fill('/plans.json');
      await editor.field('Web address').press('Enter');
    },
    stored: { control: { optionsSource: { url: '/plans.json' } } },
    canvas: shows('The list could not be loaded'),
  },
  OPTION_PICTURES: {
    node: of('SysRadioGroupComponent', { ...radios.props, content: { layout: 'pictures' } }),
    async act(editor) {
      await editor.button('Picture of Pro').click();
      await editor
        .field('Upload: Picture of Pro')
        .setInputFiles({ name: 'pro.png', mimeType: 'image/png', buffer: PIXEL });
    },
    stored: { control: { options: { Pro: { image: expect.stringContaining('/images/') } } } },
    canvas: (editor) => expect(editor.onCanvas('it').locator('img')).toHaveJSProperty('naturalWidth', 1),
  },
  DEFAULT_OPTION: {
    node: radios,
    act: (editor) => editor.field('Chosen at first').selectOption('Pro'),
    stored: { control: { defaultValue: 'Pro' } },
    canvas: (editor) => expect(editor.onCanvas('it').locator('input').last()).toBeChecked(),
  },
  INTEGRATION_FIELD_MAPPING: {
    node: input,
    act: (editor) => editor.field('Contact field').selectOption('Email address'),
    stored: { control: { name: 'email', validation: { required: true, validator: 'EMAIL' } } },
    canvas: (editor) => expect(editor.onCanvas('it', 'input')).toHaveAttribute('autocomplete', 'email'),
  },
  INPUT_VALIDATION: {
    node: input,
    act: (editor) => editor.field('Required').check(),
    stored: { control: { validation: { required: true } } },
    canvas: (editor) => expect(editor.onCanvas('it', 'label')).toHaveClass(/required/),
  },
  IMAGE: {
    node: of('SysImageComponent'),
    act: (editor) =>
      editor.field('Upload: Image').setInputFiles({ name: 'dot.png', mimeType: 'image/png', buffer: PIXEL }),
    stored: { control: { imageSource: { url: expect.stringContaining('/images/') } } },
    canvas: (editor) => expect(editor.onCanvas('it').locator('img')).toHaveJSProperty('naturalWidth', 1),
  },
  MULTIPLE_INPUT_SIZE: {
    node: marked,
    act: (editor) => editor.field('Checkbox size').pressSequentially('24'),
    stored: markerSize,
    canvas: isHanded(markerSize),
  },
  ICON_SELECT: {
    node: marked,
    act: (editor) => editor.button('Star').click(),
    stored: { content: { icon: 'star' } },
    canvas: shows('"icon":"star"'),
  },
  VIEW_SWITCHER: {
    node: marked,
    act: (editor) => editor.button('Rear').click(),
    stored: { content: { side: 'Rear' } },
    canvas: shows('"side":"Rear"'),
  },
  ACTIONS: {
    node: button,
    act: (editor) => editor.field('On success').selectOption('View 2'),
    stored: submit,
    canvas: isHanded(submit),
  },
  CONDITIONS: {
    node: button,
    act: (editor) => editor.button('Add condition').click(),
    stored: whenAnswered,
    canvas: isHanded(whenAnswered),
  },
  LIST: {
    node: card,
    style: ['Footer'],
    act: (editor) => editor.button('Add item').click(),
    stored: { content: { links: [{ title: 'New' }] } },
    canvas: shows('"links":[{"title":"New"}]'),
  },
  OBJECT: {
    node: card,
    act: (editor) => editor.field('Email').pressSequentially('a@b.co'),
    stored: { content: { author: { email: 'a@b.co' } } },
    canvas: shows('"author":{"email":"a@b.co"}'),
  },
};

for (const name of BUILT_IN_CONTROLS) {
  test(`${name} changes the document and the canvas, in one undo step`, async ({ editor }) => {
    const { node, style, act, stored, canvas } = CASES[name];
    await editor.open([node, field('other')], { moreViews: [view([text('Thanks')])] });
    const before = await editor.widget();
    if (style) await editor.tab('Style');
    for (const section of style ?? []) await editor.section(section);
    await expect(editor.pane.locator(`[data-control=${name}]`).first()).toBeVisible();

    await act(editor);
    await expect.poll(() => editor.props('it')).toMatchObject(stored);
    await canvas(editor);

    await editor.button('Undo').click();
    expect(await editor.widget()).toEqual(before);
  });
}

test('a host that fills stays inside its margins, and a width in Claspo’s spelling reads as filling', async ({
  editor,
}) => {
  const imported = node('SysButtonComponent', desktop('host', { width: 'calc(100% - 0px)' }), undefined, 'imported');
  await editor.open([of('SysButtonComponent', desktop('host', { width: '100%' })), imported]);
  const { width } = (await editor.onCanvas('it').boundingBox())!;
  await editor.tab('Style');
  await editor.field('Margin').fill('20');
  await expect(editor.onCanvas('it')).toHaveCSS('width', `${width - 40}px`);
  await editor.button('Undo').click();
  await expect(editor.onCanvas('it')).toHaveCSS('width', `${width}px`);

  await editor.select('imported');
  await expect(editor.field('Width mode').locator(':checked')).toHaveText('Fill');
});

test('a label that gets markup on the canvas is shown formatted, and a typed tag keeps its field', async ({
  editor,
}) => {
  await editor.open([input]);
  await editor.field('Label').fill('Name <i>');
  await expect(editor.field('Label')).toHaveValue('Name <i>');
  await editor.field('Label').fill('Name');

  const { x, y } = (await editor.onCanvas('it', 'label').boundingBox())!;
  await editor.page.mouse.dblclick(x + 20, y + 8);
  await expect(editor.onCanvas('it', 'label')).toBeFocused();
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+i', 'Escape']) await editor.page.keyboard.press(key);
  await expect(editor.field('Label').locator('i')).toHaveText('Name');
});

test('a marker’s size is read from its former name, which is kept in step', async ({ editor }) => {
  const sized = (markerStyleAttributes: object) => ({ styles: [{ element: 'input', markerStyleAttributes }] });
  await editor.open([of('MarkedComponent', sized({ checkboxSize: '18px' }))]);
  await expect(editor.field('Checkbox size')).toHaveValue('18');
  await editor.field('Checkbox size').fill('24');
  await expect.poll(() => editor.props('it')).toMatchObject(sized({ checkboxSize: '24px', inputSize: '24px' }));
});

test('an image with no picture keeps to the height that it is given', async ({ editor }) => {
  await editor.open([of('SysImageComponent')]);
  await expect(editor.onCanvas('it', 'image')).toHaveCSS('height', '120px');
  await editor.tab('Style');
  for (const height of ['60', '200']) {
    await editor.field('Height').fill(height);
    await expect(editor.onCanvas('it', 'image')).toHaveCSS('height', `${height}px`);
  }
});

test('a format that the project has replaced is not offered as an answer type', async ({ editor }) => {
  await editor.open([input]);
  await expect(editor.field('Answer type').getByText('Email address')).toBeAttached();
  await expect(editor.field('Answer type').getByText('Phone number')).not.toBeAttached();
  await expect(editor.pane.getByRole('switch', { name: 'Phone' })).toBeVisible();
});
