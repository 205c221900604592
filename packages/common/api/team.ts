/** Each role may do all that the ones before it may. */
export const ROLES = ['viewer', 'editor', 'owner'] as const;

export type Role = (typeof ROLES)[number];

export const hasRole = (role: Role, needed: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf(needed);

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 200;

/** `admin` has the admin token, `token` an API token, and `developer` is anyone under `popsmith dev`. */
export const ACTOR_KINDS = ['user', 'token', 'admin', 'developer'] as const;

/** Who makes a request. */
export interface Actor {
  kind: (typeof ACTOR_KINDS)[number];
  role: Role;
  /** The user, or the user whose API token it is. */
  userId: string | null;
  email: string | null;
  tokenName: string | null;
}

export interface Session {
  mode: 'dev' | 'serve';
  actor: Actor;
  /** Whether the actor is a user who has a password to change. */
  hasPassword: boolean;
}

export interface SignInMethods {
  /** Without users, only the admin token signs in. */
  hasUsers: boolean;
  resetsByMail: boolean;
  /** The name of the OpenID Connect provider. */
  provider: string | null;
}

/** Why a sign-in through the provider was refused: the `refused` in the address of the sign-in page. */
export type ProviderRefusal = 'uninvited' | 'unverified' | 'otherAccount' | 'expired' | 'failed';

export interface User {
  id: string;
  email: string;
  role: Role;
  /** `invited` until there is a password or a first sign-in. */
  status: 'invited' | 'active';
  hasPassword: boolean;
  /** Null when no link of an invitation works. */
  invitationExpiresAt: string | null;
  lastSignInAt: string | null;
  createdAt: string;
}

export type LinkPurpose = 'invitation' | 'reset';

/** Lets one person choose a password, once. The server cannot show it again. */
export interface UserLink {
  purpose: LinkPurpose;
  url: string;
  expiresAt: string;
  mailed: boolean;
  /** Why the mail did not leave, where mail is set up. */
  mailProblem: string | null;
}

export interface ApiToken {
  id: string;
  name: string;
  /** The role that it has now, which is never above its user's. */
  role: Role;
  /** Null for one that was made with the admin token. */
  userId: string | null;
  email: string | null;
  /** Its last four characters. */
  hint: string;
  lastUsedAt: string | null;
  createdAt: string;
}

export interface LogEntry {
  id: string;
  /** Such as `widget.published`. */
  action: string;
  actor: Pick<Actor, 'kind' | 'email' | 'tokenName'>;
  /** With the name that it had then. */
  widget: { id: string; name: string } | null;
  details: Record<string, string | number | boolean>;
  createdAt: string;
}
