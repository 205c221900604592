import { WcControlledElement } from '../sdk/WcControlledElement';
import { WcElement } from '../sdk/WcElement';
import { registry } from '../widget/registry';

type Method = (...values: unknown[]) => unknown;

const SDK_PROTOTYPES: object[] = [WcElement.prototype, WcControlledElement.prototype];
const NEVER_BOUND = ['constructor', 'connectedCallback', 'disconnectedCallback'];

/** Runs before the component's own constructor, so that its fields and its constructor already get bound methods. */
function bindMethods(element: WcElement): void {
  const top = Object.getPrototypeOf(element) as Record<string, Method>;
  const seen = new Set(NEVER_BOUND);
  for (let level = top; !SDK_PROTOTYPES.includes(level); level = Object.getPrototypeOf(level) as typeof top) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      // What a class declares as a method is not enumerable. A subclass may have made an accessor of it.
      const isMethod = !seen.has(name) && !member.enumerable && typeof member.value === 'function';
      seen.add(name);
      if (!isMethod) continue;
      // It is looked up at each call, so a test can still spy on the prototype. A decorator may have given it members.
      const value = Object.assign((...values: unknown[]) => top[name]?.apply(element, values), member.value as Method);
      Object.defineProperty(element, name, { value, writable: true, configurable: true });
    }
  }
}

/** Lets a component pass its methods as callbacks. */
export function installBoundMethods(): void {
  registry.extensions.push(bindMethods);
}
