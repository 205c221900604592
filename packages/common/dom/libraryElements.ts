// A page has one registry of custom elements, and may run a component's code many times: once for each widget, in
// several versions, and again at each hot reload. The build sends an author's `customElements.define` through here.

/** The build puts the hash of the component's code in its place. */
const CODE = 'POPSMITH_CODE_HASH';
const CODE_KEY = Symbol.for('popsmith.code');

/** The build marks with this character the end of each tag that the author's own files define. */
const MARKED_TAG = /([\w-]+)\uE000/g;

type ElementClass = CustomElementConstructor & { [CODE_KEY]?: string };

/** The tag as it was written, unless other code has taken it. */
function tagFor(name: string): string {
  const taken: ElementClass | undefined = customElements.get(name);
  return taken && taken[CODE_KEY] !== CODE ? `${name}-${CODE}` : name;
}

/** A class whose tag is taken gets a spare one, without which `new` would throw. */
export function defineElement(name: string, Class: ElementClass, options?: ElementDefinitionOptions): void {
  const wanted = tagFor(name);
  let tag = wanted;
  for (let suffix = 2; customElements.get(tag); suffix++) tag = `${wanted}-${suffix}`;
  Class[CODE_KEY] = CODE;
  customElements.define(tag, Class, options);
}

export const retag = (text: string): string => text.replace(MARKED_TAG, (_, name: string) => tagFor(name));

type TemplateTag = (strings: TemplateStringsArray, ...values: unknown[]) => unknown;

/** Lit knows a template by the identity of its strings. */
const retagged = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

export const retagTemplate =
  (tag: TemplateTag): TemplateTag =>
  (strings, ...values) => {
    const copy = retagged.get(strings) ?? Object.assign(strings.map(retag), { raw: strings.raw.map(retag) });
    retagged.set(strings, copy);
    return tag(copy, ...values);
  };
