import { didYouMean } from '../support/findings';
import { inBothEnvironments, paneControls } from './controls';
import { matchesIn, type Remark, type Subject } from './Subject';

const LITERAL = /cl-element["']?[=:,]\\?["']?([\w -]+?)(?=\\?["'`>])/g;
const COMPUTED = /cl-element(["'][:,][^"']|=\\?["']?[\w-]*(\$\{|["']\+))/;

function styledElements({ props, manifest }: Subject): Set<string> {
  const { styles, adaptiveStyles } = props;
  const controls = [...paneControls(manifest), ...inBothEnvironments(manifest.floatingControlsModel)];
  const entries = [
    ...[styles, adaptiveStyles?.desktop, adaptiveStyles?.mobile].flatMap((list) => list ?? []),
    ...controls.flatMap((control) =>
      control.name === 'TEXT_PARAMS' && Array.isArray(control.params) ? control.params : [],
    ),
  ];
  const inPaths = matchesIn(controls.map(({ path }) => path.join()).join(), /\[element=([^\]]+)\]/g);
  return new Set([...entries.flatMap(({ element }) => element ?? []), ...inPaths]);
}

export function* checkMarkup(subject: Subject): Generator<Remark> {
  const { code, manifest, component } = subject;
  const marked = ['host', ...matchesIn(code, LITERAL)];
  // Where a name is computed, any string of the code but those of the default styles may become one.
  const isComputed = (name: string): boolean =>
    COMPUTED.test(code) && code.replaceAll(`element:"${name}"`, '').includes(JSON.stringify(name));

  for (const name of styledElements(subject)) {
    if (marked.includes(name) || isComputed(name)) continue;
    yield {
      ...subject.placeOf(name),
      cause: `There are styles for "${name}", but no element has cl-element="${name}".`,
      fix: `${didYouMean(name, marked)} Else add the attribute to the element.`,
    };
  }
  if (manifest.canHaveChildren && !/<slot|["']slot["']/.test(code)) {
    yield {
      file: component.source.mainFile,
      cause: 'The manifest has canHaveChildren, but the markup has no <slot>, so no child would show.',
      fix: 'Add a <slot> to the shadow root.',
    };
  }
}
