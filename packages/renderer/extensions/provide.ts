import { WcElement } from '../sdk/WcElement';

/** Gives every component a member that is made when it is read. A component may have its own of that name. */
export function provide(name: string, make: (element: WcElement) => unknown): void {
  Object.defineProperty(WcElement.prototype, name, {
    configurable: true,
    get(this: WcElement) {
      return make(this);
    },
    set(this: WcElement, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
    },
  });
}
