const DOMAINS = ['gmail.com', 'yahoo.com', 'hotmail.com', 'outlook.com', 'icloud.com'];

/** One letter wrong, missing, extra or swapped, and not the first: mail.com and ymail.com are real. */
function isSlipOf(typed: string, domain: string): boolean {
  let same = 0;
  while (typed[same] && typed[same] === domain[same]) same++;
  const typedRest = typed.slice(same);
  const domainRest = domain.slice(same);
  if (same === 0 || typedRest === domainRest) return false;
  const wrong = typedRest.slice(1) === domainRest.slice(1);
  const extra = typedRest.slice(1) === domainRest;
  const missing = typedRest === domainRest.slice(1);
  const swapped = typedRest === domainRest.replace(/(.)(.)/, '$2$1');
  return wrong || extra || missing || swapped;
}

/** The address that was probably meant, where its domain is one slip from a common one. */
export function suggestEmail(address: string): string | undefined {
  const [user, typed = ''] = address.trim().split('@');
  const domain = DOMAINS.find((known) => isSlipOf(typed.toLowerCase(), known));
  return domain && `${user}@${domain}`;
}
