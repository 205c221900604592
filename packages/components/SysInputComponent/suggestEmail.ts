const DOMAINS = ['gmail.com', 'yahoo.com', 'hotmail.com', 'outlook.com', 'icloud.com'];

/** One letter wrong, missing, extra or swapped, and not the first: mail.com and ymail.com are real. */
function isSlipOf(typed: string, domain: string): boolean {
  let same = 0;
  while (typed[same] && typed[same] == domain[same]) same++;
  const [a, b] = [typed.slice(same), domain.slice(same)];
  return (
    same > 0 &&
    a != b &&
    (a.slice(1) == b.slice(1) || a.slice(1) == b || a == b.slice(1) || a == b.replace(/(.)(.)/, '$2$1'))
  );
}

/** The address that was probably meant, where its domain is one slip from a common one. */
export function suggestEmail(address: string): string | undefined {
  const [user, typed = ''] = address.trim().split('@');
  const domain = DOMAINS.find((known) => isSlipOf(typed.toLowerCase(), known));
  return domain && `${user}@${domain}`;
}
