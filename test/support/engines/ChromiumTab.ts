import type { Page } from '@playwright/test';
import { matchesOf, Tab, type Key, type Target } from './Tab';

export class ChromiumTab extends Tab {
  constructor(readonly page: Page) {
    super();
  }

  async goto(url: string) {
    await this.page.goto(url);
  }

  protected run(expression: string) {
    return this.page.evaluate(expression);
  }

  clickAt(x: number, y: number) {
    return this.page.mouse.click(x, y);
  }

  async wheel(x: number, y: number, deltaY: number) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.wheel(0, deltaY);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  press(key: Key) {
    return this.page.keyboard.press(key);
  }

  async attach(target: Target, path: string) {
    const input = await this.page.evaluateHandle(`${matchesOf(target)}[0]`);
    await input.asElement()!.setInputFiles(path);
  }

  async screenshot(path: string) {
    await this.page.screenshot({ path });
  }
}
