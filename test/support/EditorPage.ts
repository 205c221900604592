import { expect, type Locator, type Page } from '@playwright/test';
import type { App } from './App';
import { test as base, signIn } from './fixtures';
import { pressPublish } from './pressPublish';

/** A point at fractions of an element's width and height. */
export async function pointIn(locator: Locator, x = 0.5, y = 0.5) {
  await locator.waitFor();
  const box = (await locator.boundingBox())!;
  return { x: box.x + box.width * x, y: box.y + box.height * y };
}

/** The editor, as a marketer meets it. */
export class EditorPage {
  id = '';

  constructor(
    readonly page: Page,
    readonly app: App,
  ) {}

  /** Takes a new widget, or the id of a stored one. */
  async open(widget: object | string) {
    this.id = typeof widget === 'string' ? widget : await this.app.create(widget);
    await signIn(this.page, this.app);
    await this.page.goto(`${this.app.url}/editor.html?widget=${this.id}`);
    await this.canvas.locator('[data-view]').waitFor();
    return this;
  }

  get canvas() {
    return this.page.frameLocator('iframe[title="Canvas"]');
  }

  get pane() {
    return this.page.locator('ps-property-pane');
  }

  node(id: string) {
    return this.canvas.locator(`[data-node-id="${id}"]`);
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  panelItem(name: string) {
    return this.page.locator('ps-component-panel').getByRole('button', { name, exact: true });
  }

  chooseInMenu(name: string) {
    return this.page.getByRole('menuitem', { name, exact: true }).click();
  }

  async drag(from: Locator, to: { x: number; y: number }, { steps = 1, release = true } = {}) {
    await from.hover();
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps });
    if (release) await this.page.mouse.up();
  }

  async dragHandle(name: string, x: number, y: number) {
    const handle = this.page.locator(`[data-handle="${name}"]`);
    const from = await pointIn(handle);
    await this.drag(handle, { x: from.x + x, y: from.y + y }, { steps: 4 });
  }

  /** The canvas as ids, such as `view(a box(b))`. A node that the test did not name is `new`. */
  expectOutline(expected: string) {
    const read = (view: Element) => {
      const write = (element: Element): string => {
        const inner = [...element.querySelectorAll(':scope > [data-node-id]')].map(write).join(' ');
        return element.getAttribute('data-node-id')!.replace(/^[a-z]{10}$/, 'new') + (inner && `(${inner})`);
      };
      return write(view);
    };
    return expect.poll(() => this.canvas.locator('[data-view]').evaluate(read)).toBe(expected);
  }

  publish() {
    return pressPublish(this.page);
  }

  /** What the server holds once autosave is done. */
  async saved() {
    await expect(this.page.locator('.save-state')).toHaveText('Saved');
    return this.app.json('GET', `/api/widgets/${this.id}`);
  }
}

export const test = base.extend<{ editor: EditorPage }>({
  editor: async ({ page, app }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new EditorPage(page, app));
    expect(errors).toEqual([]);
  },
});

// Nodes with ids that a test can name. A text shows its id.
export const words = (id: string, props = {}) => ({
  id,
  name: 'SysTextComponent',
  props: { content: { text: id }, ...props },
});
export const box = (id: string, children: object[] = [], name = 'SysContainerComponent') => ({ id, name, children });
export const columns = (id: string, left: object[], right: object[]) =>
  box(id, [box('left', left, 'SysColumnComponent'), box('right', right, 'SysColumnComponent')], 'SysColumnsComponent');
