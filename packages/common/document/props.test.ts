import { expandPath, getAtPath, setAtPath } from './propPath';
import { resolveProps } from './resolveProps';

test('missing props come from the manifest, and removed options stay removed', () => {
  const defaultProps = {
    content: { label: 'Size', hint: 'Pick' },
    control: { options: { s: { id: 's' }, m: { id: 'm' } } },
    styles: [{ element: 'host', styleAttributes: { width: '100%', color: 'red' } }, { element: 'label' }],
  };
  const props = {
    content: { label: 'Fit' },
    control: { options: { m: { id: 'm' } } },
    styles: [{ element: 'host', styleAttributes: { color: null } }],
  };
  expect(
    resolveProps({ id: 'a', name: 'A', props }, { name: 'A', defaultProps }, { 'control,options,m,label': 'Mittel' }),
  ).toEqual({
    content: { label: 'Fit', hint: 'Pick' },
    control: { options: { m: { id: 'm', label: 'Mittel' } } },
    styles: [{ element: 'host', styleAttributes: { width: '100%', color: null } }, { element: 'label' }],
  });
  expect(props.control.options.m).toEqual({ id: 'm' });
});

test('a path picks, creates and removes list items by key', () => {
  const props = {};
  setAtPath(props, 'styles, [element=input], params, size', 2);
  expect(props).toEqual({ styles: [{ element: 'input', params: { size: 2 } }] });
  expect(getAtPath(props, ['styles', '[element=input]', 'params', 'size'])).toBe(2);
  setAtPath(props, 'styles,[element=input]', undefined);
  setAtPath(props, 'never,there', undefined);
  expect(props).toEqual({ styles: [] });
});

test('a path cannot reach a prototype', () => {
  expect(getAtPath({}, 'constructor')).toBeUndefined();
  expect(() => setAtPath({}, '__proto__,x', 1)).toThrow('cannot hold "__proto__"');
});

test('[id] stands for every key', () => {
  expect(expandPath({ options: { a: {}, b: {} } }, 'options,[id],label').map(String)).toEqual([
    'options,a,label',
    'options,b,label',
  ]);
});
