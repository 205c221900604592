import { expect } from '@playwright/test';

/** A CSS selector, looked for in the page and in every shadow root; with `text`, the innermost match that has it. */
export type Target = string | { css?: string; text: string };

export type Key = 'Enter' | 'Escape' | 'Tab' | 'Backspace' | 'Space' | 'ArrowDown' | 'ArrowUp';

/** Runs in the page. */
function findVisible(target: Target) {
  const { css = '*', text = '' } = typeof target === 'string' ? { css: target } : target;
  const found: Element[] = [];
  const search = (root: Document | ShadowRoot) => {
    for (const element of root.querySelectorAll('*')) {
      const isShown = element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
      if (isShown && element.matches(css) && element.textContent!.includes(text)) found.push(element);
      if (element.shadowRoot) search(element.shadowRoot);
    }
  };
  search(document);
  return found.filter((element) => !text || !found.some((other) => other !== element && element.contains(other)));
}

/** An expression for the list of visible matches. */
export const matchesOf = (target: Target) => `(${findVisible})(${JSON.stringify(target)})`;

/** Runs in the page. Gives the middle of the element once it has stopped moving, and whether a click there hits it. */
async function aimAt(element: Element) {
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  };
  const isHit = ({ x, y }) => {
    const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
    return element.contains(hit) || !!hit?.closest('label')?.contains(element);
  };
  if (!isHit(middle())) element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const before = middle();
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const point = middle();
  return { ...point, isReady: point.x === before.x && point.y === before.y && isHit(point) };
}

/** One page in a browser, with the same few moves in every engine. Clicks and keys are real input. */
export abstract class Tab {
  abstract goto(url: string): Promise<void>;
  /** Runs a JavaScript expression in the page, and waits for its value. */
  protected abstract run(expression: string): Promise<any>; // eslint-disable-line @typescript-eslint/no-explicit-any
  abstract clickAt(x: number, y: number): Promise<void>;
  abstract wheel(x: number, y: number, deltaY: number): Promise<void>;
  /** Types into whatever has the focus. */
  abstract type(text: string): Promise<void>;
  abstract press(key: Key): Promise<void>;
  /** Chooses a file in the first file input that matches. */
  abstract attach(target: Target, path: string): Promise<void>;
  abstract screenshot(path: string): Promise<void>;

  /** Arguments and the result travel as JSON. */
  evaluate<Result>(script: (...args) => Result, ...args: unknown[]): Promise<Awaited<Result>> {
    return this.run(`(${script})(...${JSON.stringify(args)})`);
  }

  /** Runs `script` with the list of visible matches, at once. */
  evaluateAll<Result>(target: Target, script: (elements, ...args) => Result, ...args): Promise<Awaited<Result>> {
    return this.run(`(${script})(${matchesOf(target)}, ...${JSON.stringify(args)})`);
  }

  /** Runs `script` with the first visible match, once there is one. */
  async evaluateOn<Result>(target: Target, script: (element, ...args) => Result, ...args): Promise<Awaited<Result>> {
    await this.waitFor(target);
    return this.run(`(${script})(${matchesOf(target)}[0], ...${JSON.stringify(args)})`);
  }

  isVisible(target: Target) {
    return this.evaluateAll(target, (elements) => elements.length > 0);
  }

  waitFor(target: Target) {
    return expect.poll(() => this.isVisible(target), `${JSON.stringify(target)} is visible`).toBe(true);
  }

  /** Fails if something else covers the target. */
  async click(target: Target) {
    let point;
    const isReady = async () => {
      point = await this.evaluateOn(target, aimAt);
      return point.isReady;
    };
    await expect.poll(isReady, `${JSON.stringify(target)} can be clicked`).toBe(true);
    await this.clickAt(point.x, point.y);
  }

  /** Clicks an empty field and types. */
  async fill(target: Target, text: string) {
    await this.click(target);
    await this.type(text);
  }
}
