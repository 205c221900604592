import { WcControlledElement } from '../sdk/WcControlledElement';
import { WcElement } from '../sdk/WcElement';
import { mount } from '../testing/mount';
import { mountWidget } from '../testing/mountWidget';

const define = (manifest = {}) => ({ manifest: { name: 'Subject', ...manifest } });

class Box extends WcElement {
  static define = define({ name: 'Box' });
}

/** A required field with this markup. */
function fieldOf(html, { manifest = {}, control = {}, options = {} } = {}) {
  return class extends WcControlledElement {
    static define = define({
      ...manifest,
      props: { control: { name: 'answer', validation: { required: true }, ...control } },
    });
    connectedCallback() {
      this.getRootElement().innerHTML = html;
      this.control = this.createControlWithValidation([], options);
    }
  };
}

describe('methods', () => {
  class Parent extends WcElement {
    name() {
      return 'parent';
    }
    shape() {}
  }
  class Subject extends Parent {
    static define = define();
    #secret = 'kept';
    early = this.tell;
    tell() {
      return `${this.#secret} ${this.name()}`;
    }
    name() {
      return `child of ${super.name()}`;
    }
    get shape() {
      return 'accessor';
    }
  }

  test('are bound before the constructor runs, with overrides and private fields', () => {
    const { element } = mount(Subject);
    const { tell, early } = element;
    expect([tell(), early(), element.shape]).toEqual(['kept child of parent', 'kept child of parent', 'accessor']);
    expect(element.tell).toBe(early);
    expect(Object.keys(element)).not.toContain('tell');
  });

  test('can still be spied on, on the prototype', () => {
    const { element } = mount(Subject);
    const spy = jest.spyOn(Subject.prototype, 'name').mockReturnValue('spy');
    expect(element.tell()).toBe('kept spy');
    spy.mockRestore();
  });
});

describe('members', () => {
  test.each([
    ['live', true],
    ['preview', true],
    ['edit', false],
  ])('in the mode %s, entryModuleType is STATIC: %s', (mode, isStatic) => {
    const { config } = mount(Box, { config: { mode } }).element.services;
    expect(config.getConfig('entryModuleType') === 'STATIC').toBe(isStatic);
    expect([config.getConfig('DEMO'), config.getConfig('constructor')]).toEqual([undefined, undefined]);
  });

  test('the path is where the node stands now', () => {
    const inner = { id: 'inner', name: 'Box', path: [7, 7] };
    const views = [
      { id: 'first', name: 'Box' },
      { id: 'second', name: 'Box', children: [{ id: 'other', name: 'Box' }, inner] },
    ];
    const widget = mountWidget(views, { components: [Box] });
    expect(widget.viewAt(1).lastChild.getModel().path).toEqual([1, 1]);
  });

  test('a registered control is in the data, once', () => {
    const { element, data } = mount(Box);
    const { form } = element.services;
    expect(form.hasControl('note')).toBe(false);
    const control = form.registerControl({ name: 'note', defaultValue: 'Hi' }, null);
    expect(form.registerControl({ name: 'note' }, null)).toBe(control);
    expect([form.hasControl('note'), data()]).toEqual([true, { note: 'Hi' }]);
  });

  test('htmlDocumentObject is the document, unless the component has its own', () => {
    const { element } = mount(Box);
    expect(element.htmlDocumentObject).toBe(document);
    element.htmlDocumentObject = 'mine';
    expect(element.htmlDocumentObject).toBe('mine');
  });

  test('stylesAppliedToElement hears of each entry once, with the styles on', () => {
    const heard = [];
    class Subject extends WcElement {
      static define = define({
        props: { styles: [{ element: 'a', styleAttributes: { color: 'red' } }, { element: 'host' }] },
      });
      connectedCallback() {
        this.getRootElement().innerHTML = '<p cl-element="a"></p>';
      }
      stylesAppliedToElement(element, entry) {
        super.stylesAppliedToElement(element, entry);
        heard.push([entry.element, element.style.color]);
      }
    }
    mount(Subject);
    expect(heard).toEqual([
      ['a', 'red'],
      ['host', ''],
    ]);
  });

  test.each([
    ['uk', 'Нічого'],
    ['de', 'Nothing'],
  ])('a table of texts gives a text in %s', (language, text) => {
    const { element } = mount(Box, { language });
    expect(element.getTranslationsMap({ ua: 'Нічого', en: 'Nothing' }).translations).toBe(text);
  });
});

describe('errors', () => {
  test.each([
    ['an icon', '<div class="input-tooltip"><svg></svg></div>', '<svg></svg>'],
    ['a hidden sign', '<div class="input-tooltip" style="display:none">!</div>', '!'],
    ['a hidden, empty element', '<div class="input-tooltip" style="visibility:hidden"></div>', ''],
  ])('%s becomes a badge, and the message stands apart', async (_, tooltip, content) => {
    const field = mount(fieldOf(`<input>${tooltip}`));
    const [input, badge] = [field.find('input'), field.find('.input-tooltip')];
    await field.validate();
    expect([field.error(), badge.innerHTML, badge.dataset.badge]).toEqual(['This field is required', content, 'on']);
    expect(badge.style.display).not.toBe('none');
    expect(field.root.getElementById(input.getAttribute('aria-describedby')).textContent).toBe(field.error());
    expect(input.className).toBe('invalid');

    field.type('Ada');
    expect([field.find('#error').textContent, badge.dataset.badge, input.className]).toEqual(['', 'off', '']);
  });

  test('an element that the component itself reveals keeps showing the text', async () => {
    const invalidCallback = () => field.find('.input-tooltip').removeAttribute('style');
    const html = '<input><div class="input-tooltip" style="display:none"></div>';
    const field = mount(fieldOf(html, { options: { invalidCallback } }));
    await field.validate();
    expect([field.find('.input-tooltip').textContent, field.root.children.length]).toEqual([
      'This field is required',
      2,
    ]);
  });

  test('a control that is made again leaves one message', async () => {
    const field = mount(fieldOf('<input><div class="input-tooltip"><svg></svg></div>'));
    await field.validate();
    field.element.createControlWithValidation();
    expect(field.find('input').className).toBe('');
    await field.validate();
    expect([...field.root.querySelectorAll('[aria-live]')].map((one) => one.textContent)).toEqual([field.error()]);
  });
});

describe('choices', () => {
  const options = { 7: { id: '7', exportId: 'kyiv', label: 'Kyiv' } };
  const Choice = fieldOf('<input>', { manifest: { componentType: 'MULTIPLE_INPUT' }, control: { options } });
  const kyiv = JSON.stringify({ id: '7', exportId: 'kyiv' });

  test.each([
    [kyiv, 'kyiv'],
    ['{"id":12}', '12'],
    [{ id: 'a', exportId: 'b' }, 'b'],
    ['[{"id":"a","exportId":"b"},{"id":"c"}]', ['b', 'c']],
    ['{not json', '{not json'],
  ])('%j is sent as %j', (value, sent) => {
    const field = mount(Choice);
    field.element.control.setValue(value);
    expect([field.data(), field.element.control.getValue()]).toEqual([{ answer: sent }, value]);
  });

  test('the label stays in the input, and a search is no answer', async () => {
    const field = mount(Choice);
    field.type('Ky');
    expect(await field.validate()).toBe(false);
    field.find('input').value = 'Kyiv';
    field.element.control.setValue(kyiv);
    expect([await field.validate(), field.find('input').value]).toEqual([true, 'Kyiv']);
    field.type('Lv');
    field.find('input').blur();
    expect([field.find('input').value, field.data()]).toEqual(['Kyiv', { answer: 'kyiv' }]);
  });

  test('a default reaches the component as JSON', () => {
    const field = mount(Choice, { props: { control: { defaultValue: 'kyiv' } } });
    expect([field.element.control.getValue(), field.find('input').value]).toEqual([kyiv, 'Kyiv']);
  });

  test('any other field sends what was typed', () => {
    const field = mount(fieldOf('<input>', { control: { options } }));
    field.type(kyiv);
    expect(field.data()).toEqual({ answer: kyiv });
  });
});
