import type { Actor, LinkPurpose, Role } from '@claspo/common/api/team';
import type { Generated } from 'kysely';

export interface UserRow {
  id: string;
  email: string;
  role: Role;
  password_hash: string | null;
  /** The account at the OpenID Connect provider that first signed in as this user. */
  oidc_issuer: string | null;
  oidc_subject: string | null;
  last_sign_in_at: string | null;
  created_at: string;
}

interface ApiTokenRow {
  id: string;
  /** Null for one that was made with the admin token. */
  user_id: string | null;
  name: string;
  role: Role;
  hash: string;
  hint: string;
  last_used_at: string | null;
  created_at: string;
}

export interface AuditRow {
  seq: Generated<number>;
  action: string;
  actor_kind: Actor['kind'];
  actor_email: string | null;
  actor_token: string | null;
  widget_id: string | null;
  widget_name: string | null;
  details: string;
  created_at: string;
}

export interface TeamTables {
  users: UserRow;
  /** `made_by` is the owner who has seen the link, if a user made it. */
  user_links: { hash: string; user_id: string; purpose: LinkPurpose; expires_at: string; made_by: string | null };
  api_tokens: ApiTokenRow;
  audit_log: AuditRow;
}
