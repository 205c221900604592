import type { AnyNode, CallExpression } from 'acorn';
import { full } from 'acorn-walk';
import type { BundledCode, SourcePlace } from './BundledCode';
import { keyOf, nameOf } from './syntax';

/** A check that a component's code hands to its control. */
export interface CodeCheck extends SourcePlace {
  /** As the author wrote it, such as `email()`. Empty for a function that is written in place. */
  text: string;
  /** The variable that it starts with. */
  variable?: string;
  /** The file that declares that variable. */
  declaredIn?: string;
}

/** What a field's code says of its checks. */
export interface FieldCode {
  makesControl: boolean;
  validatorNames: string[];
  computesValidators: boolean;
  checks: CodeCheck[];
  /** The keys of the options that it makes its control with. */
  options: (SourcePlace & { key: string })[];
}

const CONTROL_MAKERS = /^(createControlWithValidation|registerControl)$/;
const CONTROL_CLASSES = /^(Form|List)Control\d*$/;

const lastNameOf = (node: AnyNode): string | undefined => (node.type === 'Identifier' ? node.name : keyOf(node));

function firstNameOf(node: AnyNode): string | undefined {
  if (node.type === 'MemberExpression') return firstNameOf(node.object);
  if (node.type === 'CallExpression') return firstNameOf(node.callee);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The name that a node gives to a value, and that value. */
function namedValueOf(node: AnyNode): [string | undefined, AnyNode | null | undefined] {
  if (node.type === 'VariableDeclarator') return [nameOf(node.id), node.init];
  if (node.type === 'AssignmentExpression') return [lastNameOf(node.left), node.right];
  if (node.type === 'Property' || node.type === 'PropertyDefinition') return [keyOf(node), node.value];
  return node.type === 'MethodDefinition' ? [nameOf(node.key), node.value] : [undefined, undefined];
}

/** The code's nodes, and the values that it gives each name. Scopes are not told apart. */
class Outline {
  readonly nodes: AnyNode[] = [];
  readonly #values = new Map<string, AnyNode[]>();

  constructor(code: BundledCode, counts: (file: string) => boolean) {
    for (const statement of code.program.body) {
      const file = code.placeOf(statement)?.file;
      if (!file || counts(file)) full(statement, (node) => this.nodes.push(node));
    }
    for (const [name, value] of this.nodes.map(namedValueOf)) {
      // `{ map }` and `map: rules.map` only hand a value on.
      if (name && value && lastNameOf(value) !== name) this.#values.set(name, [...this.valuesOf(name), value]);
    }
  }

  valuesOf(name: string | undefined): AnyNode[] {
    return this.#values.get(name ?? '') ?? [];
  }

  callsOf(method: string): CallExpression[] {
    return this.nodes.filter(
      (node): node is CallExpression => node.type === 'CallExpression' && keyOf(node.callee) === method,
    );
  }
}

function readValidationMaps(outline: Outline): Pick<FieldCode, 'validatorNames' | 'computesValidators'> {
  const validatorNames = new Set<string>();
  const mapNames = new Set(['validationMap']);
  const maps = new Set(outline.valuesOf('validationMap'));
  let computesValidators = false;
  for (const map of maps) {
    if (map.type === 'ObjectExpression') {
      for (const property of map.properties) {
        const key = keyOf(property);
        if (property.type === 'SpreadElement') maps.add(property.argument);
        else if (key) validatorNames.add(key);
        else computesValidators = true;
      }
      continue;
    }
    const name = lastNameOf(map);
    if (name && mapNames.has(name)) continue;
    if (name) mapNames.add(name);
    for (const value of outline.valuesOf(name)) maps.add(value);
    if (!outline.valuesOf(name).length) computesValidators = true;
  }

  const isMap = (node: AnyNode | undefined): boolean => !!node && mapNames.has(lastNameOf(node) ?? '');
  for (const node of outline.nodes) {
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression' && isMap(node.left.object)) {
      const key = keyOf(node.left);
      if (key) validatorNames.add(key);
      else computesValidators = true;
    }
    if (node.type === 'CallExpression' && isMap(node.arguments[0])) computesValidators = true;
  }
  return { validatorNames: [...validatorNames], computesValidators };
}

/** A component may look at `validation.validator` itself, and choose its checks by that. */
const readsValidatorName = (node: AnyNode): boolean =>
  node.type === 'ObjectPattern'
    ? node.properties.some((property) => keyOf(property) === 'validator')
    : node.type === 'MemberExpression' && keyOf(node) === 'validator';

function itemsOf(list: AnyNode | null | undefined, outline: Outline, seen = new Set<AnyNode>()): AnyNode[] {
  if (!list || seen.has(list)) return [];
  seen.add(list);
  if (list.type === 'ArrayExpression') {
    return list.elements.flatMap((item) =>
      item?.type === 'SpreadElement' ? itemsOf(item.argument, outline, seen) : (item ?? []),
    );
  }
  const lists = list.type === 'Identifier' ? outline.valuesOf(list.name) : [];
  const written = lists.filter(({ type }) => type === 'ArrayExpression');
  return written.length ? written.flatMap((each) => itemsOf(each, outline, seen)) : [list];
}

function shortTextOf(node: AnyNode, code: BundledCode): string {
  if (node.type === 'Identifier' || node.type === 'MemberExpression' || node.type === 'Literal')
    return code.textOf(node);
  // The bundler wraps a function in `__name(…)` to keep its name.
  if (node.type !== 'CallExpression' || nameOf(node.callee) === '__name') return '';
  return `${code.textOf(node.callee).split('(')[0]}(${node.arguments.length ? '…' : ''})`;
}

/** `isOwn` picks the author's files, and `isSdk` those that every component shares. */
export function readFieldCode(
  code: BundledCode,
  isOwn: (file: string) => boolean,
  isSdk: (file: string) => boolean,
): FieldCode {
  const outline = new Outline(code, (file) => !isSdk(file));
  const ownPlaceOf = (node: AnyNode): SourcePlace | undefined => {
    const place = code.placeOf(node);
    return place && isOwn(place.file) ? place : undefined;
  };
  const creations = outline.callsOf('createControlWithValidation').filter(ownPlaceOf);
  const options = [...creations, ...outline.callsOf('renderField').filter(ownPlaceOf)].flatMap(
    ({ arguments: [, given] }) => (given?.type === 'ObjectExpression' ? given.properties : []),
  );
  const optionValues = (...keys: string[]): AnyNode[] =>
    options.flatMap((option) => (option.type === 'Property' && keys.includes(keyOf(option) ?? '') ? option.value : []));
  const lists = [...creations.map(({ arguments: [list] }) => list), ...optionValues('validators')];
  const given = [...lists.flatMap((list) => itemsOf(list, outline)), ...optionValues('check', 'serverValidator')];

  const maps = readValidationMaps(outline);
  return {
    makesControl: outline.nodes.some(
      (node) => CONTROL_MAKERS.test(keyOf(node) ?? '') || CONTROL_CLASSES.test(nameOf(node) ?? ''),
    ),
    validatorNames: maps.validatorNames,
    computesValidators:
      maps.computesValidators || outline.nodes.some((node) => readsValidatorName(node) && ownPlaceOf(node)),
    checks: given.flatMap((node) => {
      const place = ownPlaceOf(node);
      const variable = firstNameOf(node);
      const [declaration] = outline.valuesOf(variable);
      const declaredIn = declaration && code.placeOf(declaration)?.file;
      return place && variable !== 'undefined' ? { ...place, text: shortTextOf(node, code), variable, declaredIn } : [];
    }),
    options: options.flatMap((option) => {
      const [place, key] = [ownPlaceOf(option), keyOf(option)];
      return place && key ? { ...place, key } : [];
    }),
  };
}
