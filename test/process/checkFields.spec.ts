// What `check` says of fields: their rules, their validation and whether they join the form.
import { expect, test } from '@playwright/test';
import { runCli } from '../support/cli';
import { component, projectOf } from '../support/projects';

const JOINS = 'connectedCallback() { this.createControlWithValidation(); }';
const input = (name: string, source: Parameters<typeof component>[1] = {}, files: Record<string, string> = {}) => ({
  ...component(`${name}Component`, { base: 'WcControlledElement', body: JOINS, ...source }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`components/${name}Component/${file}`, text])),
});
const validation = (rules: string) => ({ manifest: `props: { control: { validation: { ${rules} } } }` });
const creating = (args: string, top = '') => ({
  top,
  body: `connectedCallback() { this.createControlWithValidation(${args}); }`,
});

const FILES = {
  'claspo.config.js': `module.exports = { useComponents: ['SysGoneComponent'], languages: ['en', 'cz'],
    validators: { TITLED: (value) => value !== document.title } };`,
  'i18n/xx.json': '{}',
  ...input('Plural', validation(`validators: ['EMAIL']`)),
  ...input('Slip', validation('requierd: true')),
  ...input('Regex', validation(`regex: '^a'`)),
  ...input('Limit', validation(`minLength: 'two'`)),
  ...input('Misplaced', { manifest: 'props: { control: { required: true } }' }),
  ...input('Option', creating('[], { validatorMap: {} }')),
  ...input(
    'Part',
    { ...validation(`validator: 'COMPANY'`), ...creating('[], rules', `import rules from './Part.rules';`) },
    {
      'Part.rules.ts': 'export default { validationMap: { COMPANY_DOMAIN: () => true } };',
    },
  ),
  ...input('Tongue', { manifest: `i18n: { jp: {} }, metaDescription: { label: { en: 'A', ua: 'Б', german: 'C' } }` }),
  ...input(
    'Page',
    {},
    { 'PageComponent.rules.ts': 'export default {\n validators: [(value) => value !== document.title] };' },
  ),
  ...input(
    'Helper',
    {},
    {
      'Helper.rules.js': `import { isNew } from './seen'; export default { validators: [isNew] };`,
      'seen.js':
        'export const isNew = (value) => !localStorage.getItem(value); export const unused = () => window.name;',
    },
  ),
  ...input('Named', {}, { 'Named.rules.ts': 'export const validators = [];' }),
  ...input('Key', {}, { 'Key.rules.ts': 'export default { validator: [() => true] };' }),
  ...input('Stray', {}, { 'Iban.rules.ts': 'export default {};' }),
  ...input(
    'Browser',
    creating(
      '[...rules.validators, isShort(3), (value) => !!value], { validationMap: { ...rules.validationMap, LOCAL: isShort(1) } }',
      `import rules from './Browser.rules'; const isShort = (most) => (value) => value.length < most;`,
    ),
    { 'Browser.rules.ts': 'export default { validators: [() => true], validationMap: { SHARED: () => true } };' },
  ),
  ...input('Imported', creating('checks.list', `import checks from './checks';`), {
    'checks.js': 'export default { list: [() => true] };',
  }),
  ...input('Throws', {
    body: `constructor() { super(); this.getRootElement().querySelector('input').value = ''; } ${JOINS}`,
  }),
  ...input('Mute', { body: '' }),
  ...input('Idle', { body: 'connectedcallback() { this.createControlWithValidation(); }' }),
  ...input('Backwards', {
    manifest: `props: { content: { heading: '' } }, formerProps: { 'content,title': 'content,heading' }`,
  }),
  ...input('Borrower', { manifest: `metaDescription: { icon: '/SlipComponent/assets/gone.svg' }` }),
  // These have no fault.
  ...input('Late', {
    body: `async connectedCallback() { await fetch('/options'); this.createControlWithValidation(); }`,
  }),
  ...input('Canvas', {
    body: `constructor() { super(); document.createElement('canvas').getContext('2d').fill(); } ${JOINS}`,
  }),
  ...input(
    'Guarded',
    {},
    { 'Guarded.rules.ts': `export default { check: () => typeof window === 'undefined' ? undefined : window.name };` },
  ),
  ...input('Own', {
    ...validation('strict: true'),
    body: `strict = this.getProps().control.validation.strict; ${JOINS}`,
  }),
  ...input('Icon', { manifest: `metaDescription: { icon: '/SysTextComponent/assets/img/text-component-icon.svg' }` }),
  'components/global-assets/IconsComponent/icons.js': '',
};

/** The file, the rule, the severity, and words of the cause and the fix. */
const EXPECTED = [
  ['claspo.config.js', 'build', 'warning', /SysGoneComponent.*Did you mean/],
  ['claspo.config.js', 'language', 'error', /"cz".*"cs"/],
  ['claspo.config.js', 'rules', 'error', /validators.TITLED uses "document"/],
  ['xx.json', 'language', 'error', /"xx"/],
  ['PluralComponent.js', 'validation', 'error', /"validators".*Did you mean "validator"/],
  ['SlipComponent.js', 'validation', 'error', /"requierd".*Did you mean "required"/],
  ['RegexComponent.js', 'validation', 'error', /"regex".*Did you mean "pattern"/],
  ['LimitComponent.js', 'validation', 'error', /minLength must be a number/],
  ['MisplacedComponent.js', 'validation', 'warning', /control.required.*props.control.validation/],
  ['OptionComponent.js', 'validation', 'error', /"validatorMap".*"validationMap"/],
  ['PartComponent.js', 'name', 'error', /"COMPANY".*"COMPANY_DOMAIN"/],
  ['TongueComponent.js', 'language', 'error', /"jp".*"ja"/],
  ['TongueComponent.js', 'language', 'error', /"german".*"de"/],
  ['PageComponent.rules.ts', 'rules', 'error', /no "document", so it would refuse/],
  ['seen.js', 'rules', 'error', /no "localStorage", so it does not run/],
  ['Named.rules.ts', 'rules', 'warning', /does not default-export/],
  ['Key.rules.ts', 'rules', 'error', /"validator".*"validators"/],
  ['Iban.rules.ts', 'rules', 'warning', /StrayComponent.rules.ts/],
  ['BrowserComponent.js', 'browser-only', 'note', /: isShort\(…\), the one at line 6, LOCAL\./],
  ['ImportedComponent.js', 'browser-only', 'note', /: list of checks.js\./],
  ['ThrowsComponent.js', 'field', 'warning', /threw "Cannot set properties of null/],
  ['MuteComponent.js', 'field', 'warning', /never calls createControlWithValidation/],
  ['IdleComponent.js', 'field', 'warning', /made no control/],
  ['BackwardsComponent.js', 'rename', 'error', /"content,heading".*present path as the key/],
  ['BorrowerComponent.js', 'asset', 'warning', /SlipComponent has no file/],
] as const;

test('finds each check that would not run and each field that would not appear, and nothing else', async () => {
  const { findings } = JSON.parse((await runCli(['check', '--json'], projectOf(FILES))).output);
  const found = findings.map(({ file, rule, severity, cause, fix }) => [
    file.split('/').at(-1),
    rule,
    severity,
    `${cause} ${fix}`,
  ]);
  for (const [file, rule, severity, words] of EXPECTED)
    expect.soft(found).toContainEqual([file, rule, severity, expect.stringMatching(words)]);
  expect(found).toHaveLength(EXPECTED.length);
  expect(findings.find(({ file }) => file.endsWith('PageComponent.rules.ts')).line).toBe(2);
});
