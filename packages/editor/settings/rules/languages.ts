import { baseLanguage } from '@claspo/common/languages/tags';
import { toArray } from '@claspo/common/utils/objects';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { chipsInput } from '../../pane/inputs/chips';
import { ownControl } from '../../pane/ownControl';

/** The widget's own languages are offered too, since the catalogs may lack them or their region. */
export const languages = ownControl<string[]>(
  'LANGUAGES',
  {
    render({ label, value, set, watch }) {
      const tags = watch(({ catalog, widget }) => [
        ...Object.keys(catalog.languages).map(baseLanguage),
        widget.language,
        ...Object.keys(widget.translations ?? {}),
      ]);
      const options = [...new Set(tags)]
        .map((tag) => ({ value: tag, label: nameOf(tag) }))
        .sort((a, b) => a.label.localeCompare(b.label, editorLanguage()));
      const chosen = toArray(value).map(String);
      const prompt = chosen.length ? t('Add another…') : t('Any language');
      return chipsInput({ label, chosen, options, prompt, nameOf, onChange: set });
    },
  },
  { propPath: ['languages'], params: { label: 'Language of the browser' } },
);
