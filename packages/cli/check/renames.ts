import { getAtPath, parsePath } from '@claspo/common/document/propPath';
import { toArray } from '@claspo/common/utils/objects';
import type { Remark, Subject } from './Subject';

const wildcardsIn = (path: string): number => parsePath(path).filter((segment) => segment === '[id]').length;

/** Former names that stored nodes would not follow. */
export function* checkRenames(subject: Subject): Generator<Remark> {
  const { manifest, props, result } = subject;
  const others = Object.values(result.build.components).filter((other) => other.manifest !== manifest);
  for (const name of manifest.formerNames ?? []) {
    const rival = others.find((other) => [other.manifest.name, ...(other.manifest.formerNames ?? [])].includes(name));
    if (!rival) continue;
    yield {
      ...subject.placeOf(name),
      cause: `The former name "${name}" is also ${rival.manifest.name === name ? 'a component that is built' : `that of ${rival.manifest.name}`}.`,
      fix: 'A name can lead to one component only: remove one of the two.',
    };
  }
  for (const [path, former] of Object.entries(manifest.formerProps ?? {})) {
    for (const old of toArray(former)) {
      if (getAtPath(props, old) !== undefined) {
        const cause = `formerProps gives "${old}" as a former path, but it is among the default props, so nothing is moved.`;
        yield {
          ...subject.placeOf(old),
          cause,
          fix: 'Write the present path as the key, and the former one as its value.',
        };
      } else if (wildcardsIn(old) !== wildcardsIn(path)) {
        const cause = `formerProps cannot move "${old}" to "${path}".`;
        yield { ...subject.placeOf(old), cause, fix: 'Write [id] as often in the one as in the other.' };
      }
    }
  }
}
