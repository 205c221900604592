// Short ways to write test documents.
let count = 0;

export const node = (name: string, props = {}, children?: object[], id = `node-${++count}`) => ({
  id,
  name,
  props,
  ...(children && { children }),
});

export const view = (children: object[], props = {}) => node('SysContainerComponent', props, children);

export const text = (content: string, props = {}) => node('SysTextComponent', { content: { text: content }, ...props });

/** Its id, its label and its key in the data are all `name`. */
export const field = (
  name: string,
  validation = {},
  { component = 'SysInputComponent', control = {}, ...props } = {},
) =>
  node(component, { content: { label: name }, control: { name, validation, ...control }, ...props }, undefined, name);

export const options = (...values: string[]) =>
  Object.fromEntries(values.map((id, sort) => [id, { id, label: id, exportId: id, sort }]));

export const button = (label: string, type: string, params = {}, props = {}) =>
  node('SysButtonComponent', {
    content: { text: label },
    handlers: [{ type: 'CLICK', actions: [{ type, params }] }],
    ...props,
  });

export const widgetOf = (views: object[], rest = {}) => ({
  name: 'Test',
  layout: 'BUILT_IN',
  language: 'en',
  document: { shared: {}, views },
  ...rest,
});

/** The fields with a "Send" button, then "Thank you". */
export const formOf = (fields: object[], rest = {}) =>
  widgetOf(
    [view([...fields, button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 })]), view([text('Thank you')])],
    rest,
  );
