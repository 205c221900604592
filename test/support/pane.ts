// The editor of a small project whose component uses what no built-in does, for the tests of the panes.
import type { Page } from '@playwright/test';
import { App } from './App';
import { buildProject } from './cli';
import { test as base, signIn } from './fixtures';
import { pressPublish } from './pressPublish';
import { component } from './projects';
import { view, widgetOf } from './widgets';

const control = (name: string, path: string, params = {}, rest = {}) => ({
  type: 'CONTROL',
  name,
  propPath: path.split(','),
  params,
  ...rest,
});

const SHOWS_CONTENT = `connectedCallback() {
  super.connectedCallback();
  this.getRootElement().innerHTML = '<p cl-element="text"></p><pre></pre>';
  this.observeProps((_, { content }) => {
    insertHtmlIntoElement({ element: this.getElement('text'), html: content.text });
    this.getRootElement().querySelector('pre').textContent = JSON.stringify(content);
  });
}`;

const probe = (name: string, manifest: object) =>
  component(name, {
    top: "import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';",
    manifest: JSON.stringify({ props: { content: { text: 'Probe' } }, ...manifest }).slice(1, -1),
    body: SHOWS_CONTENT,
  });

const BUILT_INS = ['Container', 'Text', 'Button', 'Image', 'Input', 'DropdownInput', 'RadioGroup', 'Consent', 'List'];

const FILES = {
  'claspo.config.js': `module.exports = {
    useComponents: ${JSON.stringify([...BUILT_INS.map((name) => `Sys${name}Component`), 'CardComponent', 'MarkedComponent', 'CustomComponent', 'BrokenComponent', 'NickComponent'])},
    validators: { NO_SPAM: (value) => !value.includes('spam'), PHONE: (value) => value.length === 3 },
    conditions: { isWeekend: () => false },
  };`,

  ...probe('CardComponent', {
    i18nPropPaths: ['content,text', 'content,links,[id],title'],
    i18nPropertyPaneModel: [
      control('TEXT_INPUT', 'content,note', { label: 'Small print' }),
      control('INSERT_BLOCK', 'content,text'),
    ],
    propertyPaneModel: {
      content: [
        control('INSERT_BLOCK', 'content,text'),
        {
          type: 'CONTROL',
          name: 'COLOR_SELECT',
          element: 'text',
          elementProp: 'styleAttributes',
          elementSubProp: 'color',
          params: { label: 'Ink' },
        },
        control('NUMBER_INPUT', 'styles,[element=text],styleAttributes,textIndent', {
          label: 'Indent',
          unit: 'px',
          max: 99,
        }),
        { type: 'SEPARATOR' },
        control('SWITCH', 'content,hasNote', { label: 'Has a note' }),
        control(
          'TEXT_INPUT',
          'content,note',
          { label: 'Note' },
          { showIf: [['content,hasNote', true]], validation: { required: true } },
        ),
        control('OBJECT', 'content,author', {
          label: 'Author',
          fields: [control('TEXT_INPUT', 'email', { label: 'Email' }, { validation: { validator: 'EMAIL' } })],
        }),
      ],
      general: [
        {
          type: 'SECTION',
          label: 'Footer',
          collapsed: true,
          children: [
            control('LIST', 'content,links', {
              label: 'Links',
              newItem: { title: 'New' },
              fields: [control('TEXT_INPUT', 'title', { label: 'Title' }, { validation: { required: true } })],
            }),
          ],
        },
      ],
    },
  }),

  ...probe('MarkedComponent', {
    propertyPaneModel: {
      content: [
        { type: 'CONTROL', name: 'MULTIPLE_INPUT_SIZE' },
        control('ICON_SELECT', 'content,icon', { options: [{ value: 'star', inlineSvg: '<svg></svg>' }] }),
        control('VIEW_SWITCHER', 'content,side', {
          views: ['Front', 'Rear'].map((label) => ({ label, value: label })),
        }),
      ],
    },
  }),

  ...probe('CustomComponent', {
    propertyPaneModel: {
      content: [
        control('STARS', 'content,stars', { max: 5 }),
        control('SELECT', 'content,country', {
          label: 'Country',
          options: ['France', 'Spain', 'Atlantis'].map((value) => ({ value, label: value })),
        }),
        control('CITY', 'content,city'),
        control('CAMPAIGN', 'content,campaign'),
        control('NO_SUCH_CONTROL', 'content,other'),
        control('THROWS', 'content,other'),
        control('TEXT_INPUT', 'content,code', { label: 'Code' }, { validation: { validator: 'FREE_CODE' } }),
      ],
    },
  }),
  'components/CustomComponent/CustomComponent.editor.ts': `
    import type { PaneApi } from '@claspo/editor/pane/types';
    const CITIES = { France: ['Paris', 'Lyon'], Spain: ['Madrid'] };
    export default function ({ html, registerControl, registerValidator, addToPane }: PaneApi) {
      registerControl('STARS', {
        label: 'Stars',
        defaultValue: 3,
        load: (stored) => stored.length,
        save: (value) => '*'.repeat(value),
        render({ id, label, value, params, set }) {
          window.starRenders = (window.starRenders ?? 0) + 1;
          return html\`<label for=\${id}>\${label}</label>
            <input id=\${id} type="number" max=\${params.max} .value=\${value} @input=\${(event) => set(+event.target.value)} />\`;
        },
      });
      registerControl('CITY', {
        label: 'City',
        visible: ({ get }) => !!get('content,country'),
        async options({ get }) {
          const country = get('content,country');
          await new Promise((resolve) => setTimeout(resolve, 20));
          return CITIES[country] ?? Promise.reject(new Error('No such country'));
        },
      });
      registerControl('CAMPAIGN', {
        label: 'Campaign',
        dialog: true,
        load: (stored) => Object.fromEntries(new URLSearchParams(stored)),
        save: (value) => String(new URLSearchParams(value)),
        fields: ${JSON.stringify([control('TEXT_INPUT', 'source', { label: 'Source' }, { validation: { required: true } }), control('TEXT_INPUT', 'medium', { label: 'Medium' })])},
      });
      registerControl('THROWS', { render() { throw new Error('Out of ink'); } });
      registerValidator('FREE_CODE', async (code) => code != 'TAKEN' || 'This code is in use');
      addToPane('SysButtonComponent', [${JSON.stringify(control('STARS', 'content,stars'))}], { after: 'ACTIONS' });
    }`,

  ...probe('BrokenComponent', {}),
  'components/BrokenComponent/BrokenComponent.editor.ts': "export default () => { throw new Error('Bad extension'); };",

  ...component('NickComponent', {
    base: 'WcControlledElement',
    manifest: `props: { control: { name: 'nick' } }, i18n: { en: { 'control,validation,validationErrors,NICK_FREE': 'That one is taken' } }`,
    body: `connectedCallback() {
      this.getRootElement().innerHTML = '<input aria-label="Nick"><div class="input-tooltip"></div>';
      this.createControlWithValidation([], { validationMap: { NICK_FREE: (value) => value != 'admin' } });
    }`,
  }),

  'quickstart/frontend/src/config/editor-config.ts': `export const editorConfig = {
    disableLanguageSelect: false,
    getContactMappingOptions: async () => [
      { name: 'email', label: 'Email address', validation: { required: true, validator: 'EMAIL' } },
      { name: 'city', label: 'Home town' },
    ],
    extendPane: ({ addToPane }) => addToPane('SysImageComponent', [${JSON.stringify(control('TEXT_INPUT', 'content,credit', { label: 'Credit' }))}]),
  };`,
};

export class PaneDriver {
  id = '';

  constructor(
    readonly page: Page,
    readonly app: App,
  ) {}

  get pane() {
    return this.page.locator('ps-property-pane, ps-theme-pane, ps-display-pane');
  }

  /** A node on the canvas, or one of its `cl-element`s. */
  onCanvas(nodeId: string, element?: string) {
    const host = this.page.frameLocator('iframe[title="Canvas"]').locator(`[data-node-id="${nodeId}"]`);
    return element ? host.locator(`[cl-element="${element}"]`).first() : host;
  }

  field(label: string) {
    return this.pane.getByLabel(label, { exact: true });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name, exact: true }).click();
  }

  publish() {
    return pressPublish(this.page);
  }

  section(name: string) {
    return this.pane.locator('summary').getByText(name, { exact: true }).click();
  }

  /** Opens a widget whose first view, `view`, holds the nodes, and selects the first of them. */
  async open(nodes: { id: string }[], { moreViews = [] as object[], shared = {}, ...rest } = {}) {
    const views = [{ ...view(nodes), id: 'view' }, ...moreViews];
    this.id = await this.app.create(widgetOf([], { document: { shared, views }, ...rest }));
    await signIn(this.page, this.app);
    await this.page.goto(`${this.app.url}/editor.html?widget=${this.id}`);
    await this.select(nodes[0].id);
  }

  async select(nodeId: string) {
    await this.onCanvas(nodeId).waitFor({ state: 'attached' });
    await this.page.locator('#editor > *').evaluate((shell, id) => shell.store.select(id), nodeId);
  }

  /** As the editor holds it now, which spares each test the wait for autosave. */
  widget() {
    return this.page.locator('#editor > *').evaluate((shell) => JSON.parse(JSON.stringify(shell.store.state.widget)));
  }

  async props(nodeId: string) {
    const flat = (nodes) => nodes.flatMap((node) => [node, ...flat(node.children ?? [])]);
    return flat((await this.widget()).document.views).find(({ id }) => id === nodeId).props;
  }
}

export const test = base.extend<{ editor: PaneDriver }>({
  app: [
    async ({}, use) => {
      const app = await new App({ project: await buildProject(FILES) }).start();
      await use(app);
      await app.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  editor: async ({ page, app }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new PaneDriver(page, app));
    base.expect(errors).toEqual([]);
  },
});
