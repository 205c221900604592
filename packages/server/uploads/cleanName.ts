const MAX_LENGTH = 120;

/** A name that is safe to show and to save on any system. It is only ever a label: no path is made from it. */
export function cleanName(given: string): string {
  const name = (given.split(/[/\\]/).pop() ?? '')
    .normalize()
    // Direction marks can make `fdp.exe` read as `exe.pdf`. Joiners stay: Persian and emoji need them.
    .replace(/(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_');
  const extension = /\.\w{1,10}$/.exec(name)?.[0] ?? '';
  const stem = [...name.slice(0, name.length - extension.length)].slice(0, MAX_LENGTH - extension.length).join('');
  return (stem || 'file') + extension;
}
