import type { DisplayRules, Targeting, Trigger } from '@claspo/common/display/types';
import type { WidgetHandle } from '@claspo/renderer/embed/types';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';

export type Reason = ReturnType<WidgetHandle['explain']>['reason'];

const anyOf = (items: string[]): string => new Intl.ListFormat(editorLanguage(), { type: 'disjunction' }).format(items);

/** A date with no time is the visitor's own day. */
function dateOf(text: string): string {
  const hasTime = text.includes('T');
  const date = new Date(hasTime ? text : `${text}T00:00`);
  return date.toLocaleString(editorLanguage(), { dateStyle: 'long', timeStyle: hasTime ? 'short' : undefined });
}

function describeTrigger(trigger: Trigger): string {
  switch (trigger.type) {
    case 'delay':
      return t('after {seconds} s on the page', { seconds: trigger.seconds });
    case 'inactivity':
      return t('after {seconds} s without any activity', { seconds: trigger.seconds });
    case 'scroll':
      return t('after scrolling {percent}% of the page', { percent: trigger.percent });
    case 'exitIntent':
      return t('when the visitor is about to leave');
    case 'click':
      return t('on a click on {selector}', { selector: trigger.selector });
    default:
      return t('when your site opens it');
  }
}

/** With the rule's own values, which only someone who is signed in can read. */
function inDetail(
  reason: Reason,
  { triggers, triggerMode, targeting = {}, frequency }: DisplayRules,
): string | undefined {
  const {
    urls = [],
    excludeUrls = [],
    query = {},
    referrers = [],
    device,
    visitor,
    from,
    until,
  }: Targeting = targeting;
  switch (reason) {
    case 'waiting-for-trigger':
      if (triggerMode === 'all' && triggers?.[1]) return t('It waits until all its triggers have happened.');
      return triggers && t('It shows {when}.', { when: anyOf(triggers.map(describeTrigger)) });
    case 'url-not-targeted':
      return t('It shows only on these pages: {list}.', { list: urls.join(', ') });
    case 'url-excluded':
      return t('It does not show on these pages: {list}.', { list: excludeUrls.join(', ') });
    case 'query-not-targeted': {
      const pairs = Object.entries(query).map(([name, value]) => `${name}=${value}`);
      return t('It shows only where the address has {list}.', { list: pairs.join(', ') });
    }
    case 'referrer-not-targeted':
      return t('It shows only to visitors who come from {list}.', { list: anyOf(referrers) });
    case 'device-not-targeted':
      return device === 'mobile' ? t('It shows only on phones.') : t('It shows only on desktop screens.');
    case 'visitor-not-targeted':
      return visitor === 'new' ? t('It shows only to new visitors.') : t('It shows only to returning visitors.');
    case 'not-started':
      return from && t('Its schedule starts on {date}.', { date: dateOf(from) });
    case 'ended':
      return until && t('Its schedule ended on {date}.', { date: dateOf(until) });
    case 'already-shown':
      if (frequency?.show === 'days')
        return t(
          'You have seen it, and it shows once in {count} day.|You have seen it, and it shows once in {count} days.',
          {
            count: frequency.days ?? 1,
          },
        );
      return frequency?.show === 'session'
        ? t('You have seen it, and it shows once a visit.')
        : t('You have seen it, and it shows only once.');
  }
}

function inGeneral(reason: Reason): string | undefined {
  const sentences: Partial<Record<Reason, string>> = {
    'waiting-for-trigger': t('It waits for its trigger, such as a delay or scrolling.'),
    'url-not-targeted': t('It shows only on other pages.'),
    'url-excluded': t('It shows only on other pages.'),
    'query-not-targeted': t('It shows only where the address has certain parameters.'),
    'referrer-not-targeted': t('It shows only to visitors who come from certain sites.'),
    'device-not-targeted': t('It shows only on another kind of device.'),
    'visitor-not-targeted': t('It shows only to new visitors, or only to returning ones.'),
    'not-started': t('Its schedule has not started yet.'),
    ended: t('Its schedule has ended.'),
    'outside-hours': t('It shows only on other days or at other hours.'),
    'language-not-targeted': t('It shows only to browsers in other languages.'),
    'too-few-pages': t('It shows only after more pages have been seen. Reloading counts as one.'),
    'too-little-time': t('It shows only after more time on the site.'),
    'not-signed-up': t('It shows only after a sign-up through another widget.'),
    'signed-up-elsewhere': t('You signed up through a widget that rules this one out.'),
    'value-not-matched': t('It waits for values from your site, which this sample page does not give.'),
    'already-shown': t('You have seen it as often as its rules allow.'),
    'already-closed': t('You closed it before, and it does not return after that.'),
    'already-submitted': t('You sent its form before, and it does not return after that.'),
    'another-modal': t('It waits until another dialog has closed.'),
    'visitor-typing': t('It waits until you stop typing.'),
    'no-place': t('The part of the page that it belongs to is not on this sample page.'),
    'load-failed': t('Its code could not be loaded.'),
    closed: t('You have closed it.'),
  };
  return sentences[reason];
}

/** Why a widget is not on the screen, in a marketer's words. Nothing where it is, or is about to be. */
export const whyHeld = (reason: Reason, display?: DisplayRules): string | undefined =>
  (display && inDetail(reason, display)) || inGeneral(reason);
