/** One of the settings that OWASP recommends for scrypt. Each hash names its own, so this can be raised. */
export const PASSWORD_COST = { N: 2 ** 15, r: 8, p: 3 };
