import { parse, type Node } from 'acorn';
import { simple } from 'acorn-walk';

/**
 * The heavy half of a release that shows at once, as the `widget.js` that a waiting release has. Such a release keeps
 * it inside its entry and its `start.js`, as the option `bundle` of the loader, and has done so since 0.1.0.
 */
export function bundleIn(start: string): string | undefined {
  let bundle: Node | undefined;
  simple(parse(start, { ecmaVersion: 'latest', sourceType: 'module' }), {
    Property({ key, value }) {
      const isBundle = key.type === 'Identifier' && key.name === 'bundle' && value.type === 'ArrowFunctionExpression';
      // A component may have a key of that name too, which is visited before the option that holds it.
      if (isBundle) bundle = value;
    },
  });
  return bundle && `${/^\/\/.*\n/.exec(start)?.[0] ?? ''}export default ${start.slice(bundle.start, bundle.end)}`;
}
