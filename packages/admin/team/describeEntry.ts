import { ROLES, type LogEntry } from '@claspo/common/api/team';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { roleName } from '../shared/session';

export function describeActor({ kind, email, tokenName }: LogEntry['actor']): string {
  if (kind === 'developer') return 'popsmith dev';
  const who = email ?? t('Admin token');
  return tokenName ? t('{who}, with the token “{name}”', { who, name: tokenName }) : who;
}

/** What was done, as a sentence. An action that has none here is shown by its name. */
export function describeEntry({ action, widget: about, details }: LogEntry): string {
  const widget = about?.name.trim() || t('Untitled widget');
  const [user = '', name = '', format = ''] = [details.user, details.token, details.format].map(String);
  const site = String(details.site);
  const count = Number(details.count ?? 0);
  const role = roleName(ROLES.find((known) => known === details.role) ?? 'viewer');
  const sentences = {
    'widget.published': t('Published “{widget}”', { widget }),
    'widget.rolledBack': t('Made another release of “{widget}” live', { widget }),
    'widget.releaseLoaded': t('Loaded a release of “{widget}” into its draft', { widget }),
    'widget.paused': t('Paused “{widget}”', { widget }),
    'widget.resumed': t('Resumed “{widget}”', { widget }),
    'widget.split': t('Split the visitors of “{widget}”', { widget }),
    'widget.splitEnded': t('Ended the split of “{widget}”', { widget }),
    'test.started': t('Started an A/B test of “{widget}”', { widget }),
    'test.kept': t('Ended the A/B test of “{widget}” and kept a variant', { widget }),
    'variant.deleted': t('Deleted a variant of “{widget}”', { widget }),
    'widget.deleted': t('Deleted “{widget}” with {count} lead|Deleted “{widget}” with {count} leads', {
      widget,
      count,
    }),
    'leads.exported': t('Exported leads of “{widget}” as {format}', { widget, format: format.toUpperCase() }),
    'leads.erased': t('Erased {count} lead of “{widget}”|Erased {count} leads of “{widget}”', { widget, count }),
    'retention.set': t(
      'Set “{widget}” to delete leads after {count} day|Set “{widget}” to delete leads after {count} days',
      { widget, count: Number(details.days ?? 0) },
    ),
    'retention.cleared': t('Set “{widget}” to keep its leads', { widget }),
    'prizes.changed': t('Changed the prizes of “{widget}”', { widget }),
    'prizes.codesAdded': t('Added {count} code to “{widget}”|Added {count} codes to “{widget}”', { widget, count }),
    'prizes.codesExported': t('Downloaded prize codes of “{widget}”', { widget }),
    'destination.added': t('Added a destination to “{widget}”', { widget }),
    'destination.changed': t('Changed a destination of “{widget}”', { widget }),
    'destination.removed': t('Removed a destination from “{widget}”', { widget }),
    'site.created': t('Added the site “{site}”', { site }),
    'site.changed': t('Changed the name or the quiet interval of “{site}”', { site }),
    'site.deleted': t('Deleted the site “{site}”', { site }),
    'site.ordered': t('Changed the priority of the widgets on “{site}”', { site }),
    'site.widgetAdded': t('Put “{widget}” on “{site}”', { widget, site }),
    'site.widgetRemoved': t('Took “{widget}” off “{site}”', { widget, site }),
    'site.widgetPaused': t('Paused “{widget}” on “{site}”', { widget, site }),
    'site.widgetResumed': t('Resumed “{widget}” on “{site}”', { widget, site }),
    'site.widgetScheduled': t('Changed the schedule of “{widget}” on “{site}”', { widget, site }),
    'connection.changed': t('Changed a connection that destinations share'),
    'timeZone.changed': t('Changed the time zone to {zone}', { zone: String(details.timeZone) }),
    'image.deleted': t('Deleted an image from the library'),
    'user.added': t('Added {user} ({role})', { user, role }),
    'user.invited': t('Invited {user} ({role})', { user, role }),
    'user.joined': t('Joined the team'),
    'user.roleChanged': t('Changed the role of {user} to {role}', { user, role }),
    'user.removed': t('Removed {email}', { email: user }),
    'password.changed': t('Changed their password'),
    'password.reset': t('Chose a new password through a link'),
    'password.linkMade': t('Made a link for a new password for {user}', { user }),
    'token.created': t('Made the token “{name}” ({role})', { name, role }),
    'token.revoked': t('Revoked the token “{name}”', { name }),
  };
  return own(sentences, action) ?? [action, about?.name].filter(Boolean).join(': ');
}
