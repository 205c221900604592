import type { Build, BuiltComponent } from '@claspo/common/build/types';
import { clickActions } from '@claspo/common/document/actions';
import type { NodeProps, Shared } from '@claspo/common/document/types';
import { own, toArray } from '@claspo/common/utils/objects';
import { findExtensions } from './findExtensions';

const RULES = ['minLength', 'maxLength', 'min', 'max', 'pattern', 'minItems', 'maxItems'] as const;
const THEME = ['cssVars', 'linkParams', 'headerFontFamily', 'textFontFamily'] as const;
const OWN_CHECKS = /validators:|validationMap|serverValidator|createControlWithValidation\(\[[^\]]/;

const isFilled = (value: unknown): boolean => !!value && Object.keys(value).length > 0;

/** The runtime parts that install themselves into the core, of those that this widget can use. */
export function findFeatures(build: Build, components: BuiltComponent[], props: NodeProps[], shared: Shared): string[] {
  // What a component fetches later counts too: a check that came without its part would refuse every value.
  const codeOf = ({ part }: BuiltComponent): string =>
    [part.code, ...part.files.map((path) => Buffer.from(own(build.files, path) ?? []))].join();
  const code = components.map(codeOf).join();
  const validations = props.map(({ control }) => control?.validation ?? {});
  const isFormat = (name: string): boolean =>
    !own(build.validators, name) && !!own(build.runtime, `format-${name.toUpperCase()}`);
  // An author's code may do anything that the SDK offers.
  const authors = components.filter(({ builtIn }) => !builtIn);
  const authored = authors.length > 0;

  const needed = {
    conditions: props.some(({ conditions }) => conditions?.length),
    styles:
      authored ||
      props.some(({ styles, adaptiveStyles }) => isFilled(styles) || isFilled(adaptiveStyles)) ||
      THEME.some((key) => isFilled(shared[key])) ||
      code.includes('styleAttributes'),
    translationsMap: code.includes('getTranslationsMap'),
    hiddenOn: props.some(({ hiddenOn }) => hiddenOn),
    rules: authored || validations.some((validation) => RULES.some((rule) => validation[rule] != null)),
    checks:
      authored ||
      validations.some(({ validator, serverValidator }) => serverValidator || !toArray(validator).every(isFormat)) ||
      OWN_CHECKS.test(code),
    resetAction: props.some((nodeProps) => clickActions(nodeProps).some(({ type }) => type === 'RESET_FORM')),
    closeIcon: isFilled(shared.closeIcon),
    assets: /\bassets\b/.test(code),
  };
  const features = Object.entries(needed).flatMap(([name, isNeeded]) => (isNeeded ? name : []));
  return [
    ...features,
    ...findExtensions(
      authors.map((component) => ({ ...component, code: codeOf(component) })),
      props,
    ),
  ];
}
