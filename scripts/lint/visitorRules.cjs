// ESLint rules for code that runs on other people's pages. docs/architecture.md gives the reasons.
const { browsersWithout } = require('./browserSupport.cjs');

/** What Prototype and its kind replace with something that behaves differently, and what to write instead. */
const REPLACED = {
  'ArrayConstructor.from': 'Spread it, or use `range` from common/utils/range.',
  'Array.entries': 'Use `forEach`, which gives the index too.',
  'ReadonlyArray.entries': 'Use `forEach`, which gives the index too.',
  'ChildNode.remove': 'Use `detach` from common/dom/detach.',
  'Element.scrollTo': 'Use `scroll`.',
};
const CALLBACK_LOSES_ARRAY = /^(Readonly)?Array\.(map|filter|find|some|every)$/;
const LOOKBEHIND = /\(\?<[=!]/;

/** Calls `visit` for each use of something that TypeScript's own libraries declare, with the type that declares it. */
function onPlatformUse(context, visit) {
  const services = context.sourceCode.parserServices;
  const checker = services.program.getTypeChecker();
  const check = (node, name, symbol, receiver) => {
    const declaration = symbol?.declarations?.find((each) =>
      services.program.isSourceFileDefaultLibrary(each.getSourceFile()),
    );
    if (!declaration) return;
    // The statics of a DOM class are in an unnamed type: `declare var URL: { canParse(): boolean }`.
    const { parent } = declaration;
    const owner = (parent.name ?? parent.parent?.name)?.text;
    visit({ node, name, owner, isStatic: !parent.name, receiver });
  };
  const checkMember = (node, key, object) => {
    if (node.computed || key.type !== 'Identifier') return;
    const receiver = services.getTypeAtLocation(object).getNonNullableType();
    check(node, key.name, checker.getApparentType(receiver).getProperty(key.name), receiver);
  };
  return {
    MemberExpression: (node) => checkMember(node, node.property, node.object),
    'ObjectPattern > Property': (node) => checkMember(node, node.key, node.parent),
    'Program:exit'() {
      const globals = context.sourceCode.scopeManager.globalScope;
      const references = [...globals.through, ...globals.variables.flatMap((variable) => variable.references)];
      for (const { identifier, isValueReference } of references) {
        if (isValueReference) visit({ node: identifier, name: identifier.name });
      }
    },
  };
}

/** The names of a type and of all that it extends. MDN lists a mixin's members under the classes that have them. */
function lineageOf(type) {
  const bases = (type?.target ?? type)?.getBaseTypes() ?? [];
  return type?.symbol ? [type.symbol.name, ...bases.flatMap(lineageOf)] : [];
}

/** Where MDN's data may list it, the likeliest first. */
function pathsOf({ name, owner, isStatic, receiver }) {
  if (!owner) {
    return [
      ['api', name],
      ['api', 'Window', name],
      ['javascript', 'builtins', name],
    ];
  }
  const owners = [owner.replace(/^Readonly|Constructor$/, ''), ...lineageOf(receiver)];
  const event = /^on([a-z]+)$/.exec(name)?.[1];
  return owners.flatMap((type) => [
    ['api', type, isStatic ? `${name}_static` : name],
    ['api', type, `${event}_event`],
    ['javascript', 'builtins', type, name],
    ['javascript', 'builtins', 'Intl', type, name],
  ]);
}

/** `a.b?.()`, `a.b?.c`, `a.b ?? c`, `if (a.b)` and `typeof a` all work where the feature is missing. */
function isFeatureTest(node) {
  const { parent } = node;
  if (parent.type === 'ChainExpression') return isFeatureTest(parent);
  if (parent.optional) return parent.callee === node || parent.object === node;
  return (
    parent.test === node ||
    parent.type === 'UnaryExpression' ||
    (parent.type === 'LogicalExpression' && parent.left === node)
  );
}

const supportedApis = {
  create: (context) => ({
    ...onPlatformUse(context, (use) => {
      const lacking = pathsOf(use).map(browsersWithout).find(Boolean);
      // Even a test throws if it names a global that is missing, unless it is `typeof`.
      const isSafe = use.owner ? isFeatureTest(use.node) : use.node.parent.operator === 'typeof';
      if (!lacking?.length || isSafe) return;
      const message = `${use.name} is missing in ${lacking.join(', ')}. Do without it, or test for it first.`;
      context.report({ node: use.node, message });
    }),
    Literal(node) {
      const { pattern = String(node.value), flags = '' } = node.regex ?? {};
      if (LOOKBEHIND.test(pattern) || flags.includes('v'))
        context.report({ node, message: 'Safari 15.4 has neither lookbehind nor the `v` flag.' });
      else if (!node.regex && /:(modal|popover-open|has\(|dir\()/.test(pattern))
        context.report({ node, message: 'Some supported browsers throw on this selector.' });
    },
  }),
};

const noReplacedBuiltIns = {
  create(context) {
    const services = context.sourceCode.parserServices;
    const isList = (node) =>
      !!node && services.program.getTypeChecker().isArrayLikeType(services.getTypeAtLocation(node));
    return onPlatformUse(context, ({ node, name, owner }) => {
      const member = `${owner}.${name}`;
      const [argument] = node.parent.arguments ?? [];
      let advice = REPLACED[member];
      if (member === 'ObjectConstructor.values' && isList(argument)) advice = 'Do not use it on an array.';
      if (CALLBACK_LOSES_ARRAY.test(member) && argument?.params?.length > 2)
        advice = 'Do not rely on the third argument.';
      if (advice) context.report({ node, message: `Some pages replace ${name}. ${advice}` });
    });
  },
};

module.exports = { rules: { 'supported-apis': supportedApis, 'no-replaced-built-ins': noReplacedBuiltIns } };
