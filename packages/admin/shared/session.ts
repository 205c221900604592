import { hasRole, type Actor, type Role, type Session } from '@claspo/common/api/team';
import { request } from '@popsmith/ui/api';
import { t } from '@popsmith/ui/i18n/t';

let loading: Promise<Session | undefined> | undefined;
let current: Session | undefined;

/** Asks once a page, before `showPage` shows it. Answers nothing when nobody is signed in or the server is away. */
export function loadSession(): Promise<Session | undefined> {
  loading ??= request<Session>('GET', '/api/session').then(
    (session) => (current = session),
    () => undefined,
  );
  return loading;
}

export const currentActor = (): Actor | undefined => current?.actor;

/** Whether to offer what needs this role. While the role is unknown all is offered, and the server decides. */
export const mayActAs = (role: Role): boolean => !current || hasRole(current.actor.role, role);

export const canEdit = (): boolean => mayActAs('editor');

export const roleName = (role: Role): string => ({ viewer: t('Viewer'), editor: t('Editor'), owner: t('Owner') })[role];

export const describeRole = (role: Role): string =>
  ({
    viewer: t('Sees widgets, leads and numbers. Changes and exports nothing.'),
    editor: t('Builds and publishes widgets, sets up destinations, exports and deletes leads.'),
    owner: t('Does all that an editor does, manages the team and reads the log.'),
  })[role];
