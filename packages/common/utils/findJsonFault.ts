import { printParseErrorCode, visit } from 'jsonc-parser';

export interface JsonFault {
  line?: number;
  cause: string;
}

const CAUSES: Record<string, string> = {
  PropertyNameExpected: 'a name in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfString: 'a text lacks its closing quotation mark',
  InvalidEscapeCharacter: 'a backslash must be doubled',
};

function firstError(text: string): { offset: number; code: string } | undefined {
  let first: ReturnType<typeof firstError>;
  try {
    visit(
      text,
      {
        onError(code, offset) {
          first = { offset, code: printParseErrorCode(code) };
          throw new SyntaxError('The rest need not be read.');
        },
      },
      { disallowComments: true },
    );
  } catch {
    // The first error was found, or the text is nested too deeply to tell.
  }
  return first;
}

/** Where and why `JSON.parse` threw `error` on `text`. Its own message often names no place. */
export function findJsonFault(text: string, error: unknown): JsonFault {
  const found = firstError(text);
  if (!found) return { cause: (error as Error).message };
  const lineAtEndOf = (start: string): number => start.split(/\r\n|[\r\n]/).length;
  const before = text.slice(0, found.offset);
  const next = text.charAt(found.offset);
  // A parser notices a last comma only at the bracket, which may be lines further down.
  if (/[\]}]/.test(next) && before.trimEnd().endsWith(','))
    return { line: lineAtEndOf(before.trimEnd()), cause: 'there is a comma too many' };
  const cause = next === ',' ? 'there is a comma too many' : CAUSES[found.code];
  return {
    line: lineAtEndOf(before),
    cause: cause ?? `${JSON.stringify(text.slice(found.offset, found.offset + 20))} cannot be read`,
  };
}
