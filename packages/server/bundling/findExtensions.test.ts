import { findExtensions } from './findExtensions';

const FIELD = 'this.createControlWithValidation();';

test.each([
  ['class{draw(){}connectedCallback(){this.observeProps(()=>this.draw())}}', []],
  ['class{draw(){}connectedCallback(){this.observeProps(this.draw)}}', ['boundMethods']],
  ['class{async draw(e=f()){}go(){let{draw:e}=this}}', ['boundMethods']],
  ['this.services.form.hasControl("a")', ['claspoMembers']],
  ['let{path:e}=this.getModel()', ['claspoMembers']],
  ['this.getModel().id', []],
  ['e.innerHTML="<style>p{}</style>"', ['styleElements']],
  [`${FIELD}h("div",{class:"input-tooltip"})`, []],
  [`${FIELD}".input-tooltip{visibility:hidden}"`, ['errorBadge']],
  [`${FIELD}"input.invalid{color:red}"`, ['invalidClass']],
  [`${FIELD}"[aria-invalid]{color:red}"`, []],
  ['this.mergeTagsProcessor.process(e)', ['mergeTagsProcessor']],
])('%s needs %j', (code, parts) => {
  expect(findExtensions([{ manifest: { name: 'Mine' }, code }], [])).toEqual(parts);
});

test.each([
  [{ floating: false, content: { mergeTags: {}, textrollers: null } }, []],
  [{ control: { readOnly: false }, content: { inputPrefix: '', autoGrow: false, validMessage: '' } }, []],
  [{ control: { readOnly: true }, content: { inputSuffix: 'kg' } }, ['readOnly', 'affixes']],
  [{ content: { autoGrow: true, validMessage: 'Good' } }, ['autoGrow', 'validMessage']],
  [{ floating: true }, ['floating']],
  [{ content: { mergeTags: { a: {} }, textrollers: { b: {} } } }, ['mergeTagsProcessor', 'textRollers']],
])('the props %j need %j', (props, parts) => {
  expect(findExtensions([], [props])).toEqual(parts);
});
