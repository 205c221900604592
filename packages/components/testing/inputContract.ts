import type { NodeProps } from '@claspo/common/document/types';
import { mergeProps } from '@claspo/common/document/resolveProps';
import type { WcControlledElement } from '@claspo/renderer/sdk/WcControlledElement';
import { mount, type Mounted, type MountOptions } from '@claspo/renderer/testing/mount';

export interface InputContract<Component extends WcControlledElement> extends MountOptions {
  /** Gives an answer as a visitor would. */
  answer(field: Mounted<Component>): unknown;
  /** What that answer sends. */
  value: unknown;
  /** For a field that always holds a value, as a slider does. */
  neverEmpty?: boolean;
}

const CONTROLS = 'input:not([type=hidden]),select,textarea';

const textOfReferences = (element: Element, attribute: string): string =>
  (element.getAttribute(attribute) ?? '')
    .split(' ')
    .map((id) => (element.getRootNode() as ShadowRoot).getElementById(id)?.textContent ?? '')
    .join(' ');

const nameOf = (element: Element): string =>
  textOfReferences(element, 'aria-labelledby').trim() ||
  element.getAttribute('aria-label') ||
  [...((element as HTMLInputElement).labels ?? [])].map((label) => label.textContent.trim()).join('');

/** Declares the jest tests that every field must pass, whether or not it extends `FieldElement`. */
export function describeInputContract<Component extends WcControlledElement>(
  Class: Parameters<typeof mount<Component>>[0],
  { answer, value, neverEmpty, ...options }: InputContract<Component>,
): void {
  const show = (control: NodeProps['control'] = {}, language?: string): Mounted<Component> =>
    mount(Class, {
      language,
      ...options,
      props: mergeProps(options.props ?? {}, { control: { name: 'subject', ...control } }),
    });
  const answered = async (control?: NodeProps['control']): Promise<Mounted<Component>> => {
    const field = show(control);
    await answer(field);
    expect(await field.validate()).toBe(true);
    return field;
  };
  const required = { validation: { required: true } };

  describe(`${Class.define?.manifest.name} keeps the input contract`, () => {
    test('it joins the form with no props at all', () => {
      const { element, widget } = mount(Class, { ...options, props: undefined });
      expect(widget.form.controls).toEqual([element.getRegisteredControl()]);
    });

    test('each of its native controls has a name for screen readers', () => {
      const unnamed = [...show().root.querySelectorAll(CONTROLS)].filter((control) => !nameOf(control));
      expect(unnamed.map((control) => control.outerHTML)).toEqual([]);
    });

    test('it sends the answer under control.name', async () => {
      expect((await answered(required)).data()).toEqual({ subject: value });
    });

    test('it takes back a value that it has sent', async () => {
      const field = show(required);
      field.element.getRegisteredControl()?.setValue(value);
      expect(await field.validate()).toBe(true);
      expect(field.data()).toEqual({ subject: value });
    });

    test('it may be left alone when it is optional', async () => {
      expect(await show({ validation: { required: false } }).validate()).toBe(true);
    });

    test('it sends nothing with submit: false', async () => {
      expect((await answered({ submit: false })).data()).toEqual({});
    });

    test('it keeps the answer through an edit and a move', async () => {
      const field = await answered();
      field.setProps({ content: { label: 'Another label' } });
      field.element.parentElement?.append(field.element);
      expect(await field.validate()).toBe(true);
      expect(field.data()).toEqual({ subject: value });
    });

    test('it leaves the form when it is removed', async () => {
      const field = await answered();
      field.element.remove();
      expect(field.data()).toEqual({});
    });

    if (neverEmpty) return;

    test('when required and empty it takes the focus and shows an error that is tied to it', async () => {
      const field = show(required);
      expect(field.error()).toBe('');
      expect(await field.validate()).toBe(false);
      expect(field.error()).not.toBe('');
      expect(textOfReferences(field.find('[aria-invalid=true]'), 'aria-describedby')).toContain(field.error());
      expect(field.root.activeElement).not.toBeNull();
    });

    test('the error goes once it is answered', async () => {
      const field = show(required);
      await field.validate();
      await answer(field);
      await field.validate();
      expect(field.error()).toBe('');
      expect(field.root.querySelector('[aria-invalid=true]')).toBeNull();
    });

    test('the error is in the visitor’s language', async () => {
      const [english, ukrainian] = [show(required, 'en'), show(required, 'uk')];
      await Promise.all([english.validate(), ukrainian.validate()]);
      expect(english.error()).not.toMatch(/\p{Script=Cyrillic}/u);
      expect(ukrainian.error()).toMatch(/\p{Script=Cyrillic}/u);
    });
  });
}
