import { mountWidget } from '@claspo/renderer/testing/mountWidget';
import { MARKUP_SAMPLES } from '../../../test/support/markupSamples';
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
  expect(element.innerHTML).toBe('Hi <b><span translate="no">Ana</span></b>!');
});

test.each(['<b>Ana</b>', 'O’Neil & "Sons" &amp;', '$& {{option}}'])('%s stays text', (typed) => {
  const { form, element } = show('{{answer}}');
  form.getControl('answer').setValue(typed);
  expect([element.textContent, element.querySelectorAll(':not([translate])').length]).toEqual([typed, 0]);
});

test('a choice shows as its label', () => {
  const { form, element } = show('{{option}}');
  form.getControl('option').setValue('option_2');
  expect(element.textContent).toBe('Option 2');
});

test('the canvas shows the tag itself', () => {
  expect(show('{{answer|friend}}', 'edit').element.textContent).toBe('{{answer|friend}}');
});

const ANA = '<span translate="no">Ana</span>';

test.each([
  ['{{ans<b>wer}}!</b>', '', '<b>!</b>'],
  ['{{ans<b>wer}}!</b>', 'Ana', `${ANA}<b>!</b>`],
  ['{{answer| <i>dear</i> friend }}, hi', '', '<i>dear</i> friend, hi'],
  ['{{answer|<i>dear</i> friend}}, {{answer}}', 'Ana', `${ANA}<i></i>, ${ANA}`],
  ['<a href="/?q={{answer}}&amp;x">A</a>', 'a&b=c #', '<a href="/?q=a%26b%3Dc%20%23&amp;x">A</a>'],
  ['<a href="https://{{answer|www}}.example">A</a>', '', '<a href="https://www.example">A</a>'],
  ['<a href="mailto:{{answer}}">A</a>', 'a@b.example', '<a href="mailto:a@b.example">A</a>'],
  ['<a href="{{answer}}">A</a>', 'https://b.example/?c', '<a href="https://b.example/?c">A</a>'],
  ['<a href="{{answer}}">A</a>', 'javascript:run()', '<a>A</a>'],
  ['<b title="{{answer}}">A</b>', '" onclick="x', '<b title="&quot; onclick=&quot;x">A</b>'],
  ['<b style="color:{{answer|blue}}">A</b>', 'red', '<b style="color: red;">A</b>'],
  ['<b style="color:{{answer|blue}}">A</b>', 'red;position:fixed', '<b style="color: blue;">A</b>'],
])('%s with the answer "%s"', (text, typed, html) => {
  const { form, element } = show(text);
  form.getControl('answer').setValue(typed);
  expect(element.innerHTML).toBe(html);
});

test('a link stays the same element while other answers change', () => {
  const { form, element } = show('<a href="/">{{answer}}</a>');
  const link = element.firstChild;
  form.getControl('option').setValue('option_2');
  expect(element.firstChild).toBe(link);
});

test('a form in a text cannot hide its words', () => {
  expect(show('<form><input name=childNodes><input name=nodeName>Words</form>').element.innerHTML).toBe('Words');
});

test.each(MARKUP_SAMPLES)('the testing kit shows %s as visitors get it', (source, result) => {
  expect(show(source).element.innerHTML).toBe(result);
});

function showContent(content, Class = Text, options = {}) {
  const children = [
    { id: 'text', name: 'SysTextComponent', props: { content } },
    { id: 'input', name: 'SysInputComponent' },
  ];
  const { form, views } = mountWidget([{ id: 'view', name: 'SysContainerComponent', children }], {
    components: [Container, Class, Input],
    ...options,
  });
  return { answer: form.getControl('answer'), host: views[0].firstChild, root: views[0].firstChild.shadowRoot };
}

class Framed extends Text {
  constructor() {
    super();
    this.getRootElement().innerHTML = '<div class="frame"><p cl-element="text"></p></div>';
  }
}

class Merging extends Framed {
  connectedCallback() {
    super.connectedCallback();
    const { text, mergeTags } = this.getProps().content;
    this.getElement('text').innerHTML = text;
    this.mergeTagsProcessor.process(this.getElement('text'), mergeTags, this.getModel().id);
    this.mergeTagsProcessor.process(this.getElement('text'), mergeTags, this.getModel().id);
  }
}

test('a subclass keeps its own markup, also after a move', () => {
  const { host, root } = showContent({ text: 'Hi' }, Framed);
  host.parentNode.append(host);
  expect(root.innerHTML).toBe('<div class="frame"><p cl-element="text">Hi</p></div>');
});

describe.each([Text, Merging])('content.mergeTags in %p', (Class) => {
  test.each([
    ['Hi {{who}}', { who: { field: 'answer', fallback: 'you' } }],
    ['Hi <span cl-id="t1">Name</span>', [{ id: 't1', name: 'answer', defaultValue: 'you' }]],
    ['Hi {{answer|you}}', undefined],
  ])('%s', (text, mergeTags) => {
    const { answer, root } = showContent({ text, mergeTags }, Class);
    expect(root.textContent).toBe('Hi you');
    answer.setValue('<b>Ana</b>');
    expect(root.textContent).toBe('Hi <b>Ana</b>');
  });
});

describe('a text roller', () => {
  const content = {
    text: 'For <span cl-type="TEXT_ROLLER" cl-id="r"><b>cats</b></span>',
    textrollers: { r: { words: ['cats', '<dogs>'], interval: 1000 } },
  };
  const wordAfter = (root, ms) => {
    jest.advanceTimersByTime(ms);
    return root.querySelector('b').textContent;
  };
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });

  test('turns until the text leaves the page', () => {
    const { host, root } = showContent(content);
    expect([999, 1, 1000].map((ms) => wordAfter(root, ms))).toEqual(['cats', '<dogs>', 'cats']);
    host.remove();
    expect(wordAfter(root, 1000)).toBe('cats');
  });

  test('is translated', () => {
    const translations = { de: { text: { 'content,textrollers,r,words,1': 'Hunde' } } };
    expect(wordAfter(showContent(content, Text, { language: 'de', translations }).root, 1000)).toBe('Hunde');
  });

  test('stands still on the canvas, and under reduced motion', () => {
    expect(wordAfter(showContent(content, Text, { config: { mode: 'edit' } }).root, 1000)).toBe('cats');
    const { root } = showContent(content);
    jest.spyOn(window, 'matchMedia').mockImplementation((query) => ({ matches: query.includes('reduce') }));
    expect(wordAfter(root, 1000)).toBe('cats');
  });
});
