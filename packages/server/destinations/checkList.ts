import {
  broken,
  delivered,
  skipped,
  type AnyDestination,
  type DeliveryContext,
  type Outcome,
} from './defineDestination';
import { fieldsOfType, type Settings } from './settings';

/** The test of a list when no address is given. `deliver` is not called, since it would subscribe the example lead. */
export async function checkList(definition: AnyDestination, context: DeliveryContext<never>): Promise<Outcome> {
  if (!definition.lists) return skipped('This destination can be tested only with an email address.');
  const ids = (await definition.lists(context)).map(({ id }) => String(id));
  const settings: Settings = context.settings;
  const chosen = Object.entries(fieldsOfType(definition)).flatMap(([name, { type }]) =>
    type === 'list' && settings[name] ? [settings[name] as string] : [],
  );
  if (chosen.some((id) => !ids.includes(String(id)))) return missingList(definition.label);
  return delivered('The key works and the list exists. Nobody was subscribed.');
}

export const missingList = (vendor: string): Outcome =>
  broken(`The list no longer exists at ${vendor}. Edit this destination and pick another.`);
