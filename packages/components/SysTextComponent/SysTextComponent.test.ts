import { mountWidget } from '@claspo/renderer/testing/mountWidget';
import Container from '../SysContainerComponent/SysContainerComponent';
import Input from '../SysInputComponent/SysInputComponent';
import RadioGroup from '../SysRadioGroupComponent/SysRadioGroupComponent';
import Text from './SysTextComponent';

function show(text, mode = 'live') {
  const children = [
    { id: 'text', name: 'SysTextComponent', props: { content: { text } } },
    { id: 'input', name: 'SysInputComponent' },
    { id: 'radio', name: 'SysRadioGroupComponent' },
  ];
  const { form, views } = mountWidget([{ id: 'view', name: 'SysContainerComponent', children }], {
    components: [Container, Text, Input, RadioGroup],
    config: { mode },
  });
  return { form, element: views[0].firstChild.getElement('text') };
}

test('a merge tag follows the answer, and has a fallback', () => {
  const { form, element } = show('Hi <b>{{ answer | friend }}</b>{{unknown}}!');
  expect(element.innerHTML).toBe('Hi <b>friend</b>!');
  form.getControl('answer').setValue('Ana');
  expect(element.innerHTML).toBe('Hi <b>Ana</b>!');
});

test.each(['<b>Ana</b>', 'O’Neil & "Sons" &amp;', '$& {{option}}'])('%s stays text', (typed) => {
  const { form, element } = show('{{answer}}');
  form.getControl('answer').setValue(typed);
  expect([element.textContent, element.children.length]).toEqual([typed, 0]);
});

test('a choice shows as its label', () => {
  const { form, element } = show('{{option}}');
  form.getControl('option').setValue('option_2');
  expect(element.textContent).toBe('Option 2');
});

test('the canvas shows the tag itself', () => {
  expect(show('{{answer|friend}}', 'edit').element.textContent).toBe('{{answer|friend}}');
});
