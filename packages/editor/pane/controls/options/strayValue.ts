import { optionValue } from '@claspo/common/document/options';
import type { ControlOption } from '@claspo/common/document/types';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import type { ControlContext } from '../../types';
import { isSameName, optionsOfContact } from './contactFields';

/** Names an option that the contact field, to which this field is mapped, does not take. */
export function strayValue(
  { params, config, get, request }: ControlContext<unknown, PaneControls['COMPONENT_OPTIONS']>,
  options: ControlOption[],
): string | undefined {
  if (!params.integrationNamePropPath || !config.getContactMappingOptions) return undefined;
  const mapped = get(params.integrationNamePropPath);
  const contact = request(() => config.getContactMappingOptions?.()).value?.find((each) =>
    isSameName(mapped, each?.name),
  );
  const taken = contact ? optionsOfContact(contact).map(optionValue) : [];
  const value = taken.length ? options.map(optionValue).find((each) => !taken.includes(each)) : undefined;
  return (
    value && t('The contact field “{name}” has no value “{value}”.', { name: contact?.label ?? String(mapped), value })
  );
}
