import type { MethodPlace, Part } from '@claspo/common/build/types';

function without(code: string, methods: MethodPlace[]): string {
  let kept = '';
  let from = 0;
  for (const { start, end } of methods) {
    // A method of a class within a dropped method has gone with it.
    if (start < from) continue;
    kept += code.slice(from, start);
    from = end;
  }
  return kept + code.slice(from);
}

/** A part's code without the methods that neither it nor `otherCode` names. No code may work out a method's name. */
export function dropUnusedMethods({ code, methods = [] }: Part, otherCode: string): string {
  const namedElsewhere = new Set(otherCode.match(/[\w$]+/g));
  const candidates = methods.filter(({ name }) => !namedElsewhere.has(name));
  let rest = code;
  let dropped: MethodPlace[] = [];
  // Dropping a method can leave another unused.
  while (true) {
    const mentions = new Map<string, number>();
    for (const word of rest.match(/[\w$]+/g) ?? []) mentions.set(word, (mentions.get(word) ?? 0) + 1);
    const unused = candidates.filter((method) => dropped.includes(method) || mentions.get(method.name) === 1);
    if (unused.length === dropped.length) return rest;
    dropped = unused;
    rest = without(code, dropped);
  }
}
