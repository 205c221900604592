import type { Mapping, RemoteField } from '@claspo/common/api/destinations';
import { foldText } from '@claspo/common/utils/foldText';
import type { FormField } from './formFields';

/** Names that mean the same. Where a form has several of a row, the earlier one is taken. */
const SYNONYMS = [
  ['email', 'emailaddress', 'mail', 'youremail'],
  ['firstname', 'fname', 'givenname', 'forename', 'vorname', 'prenom', 'nombre', 'name', 'yourname', 'fullname'],
  ['lastname', 'lname', 'surname', 'familyname', 'nachname', 'apellido'],
  ['phone', 'phonenumber', 'mobile', 'tel', 'telephone', 'sms'],
  ['company', 'organization', 'organisation', 'companyname'],
  ['birthday', 'birthdate', 'dateofbirth', 'dob'],
  ['zip', 'zipcode', 'postcode', 'postalcode'],
  ['title', 'jobtitle'],
];

const FACT_NAMES: Record<string, string[]> = {
  $language: ['language', 'locale', 'lang'],
  '$source.page': ['page', 'signuppage', 'pageurl'],
  '$source.referrer': ['referrer'],
  '$source.device': ['device'],
  '$source.utm.source': ['utmsource'],
  '$source.utm.medium': ['utmmedium'],
  '$source.utm.campaign': ['utmcampaign'],
  '$source.utm.term': ['utmterm'],
  '$source.utm.content': ['utmcontent'],
};

const fold = (text: string): string => foldText(text).replace(/[^\p{L}\p{N}]/gu, '');

const namesOf = (...names: string[]): string[] => names.map(fold).filter(Boolean);

/** A tick goes only to a field that can hold one, so the box "SMS" is not taken for the number. */
function fits(theirs: RemoteField, ours: FormField): boolean {
  if (ours.valueType === 'files' || ours.valueType === 'list') return false;
  if (!theirs.type) return true;
  return ours.valueType === 'boolean' ? ['boolean', 'text'].includes(theirs.type) : theirs.type !== 'boolean';
}

type Match = (theirs: RemoteField, candidates: FormField[]) => FormField | undefined;

/** The part `address.city` also goes by `city`. */
const lastNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

const named = (names: string[], candidates: FormField[]): FormField | undefined =>
  names
    .map((wanted) => candidates.find(({ name, label }) => namesOf(name, label, lastNameOf(name)).includes(wanted)))
    .find((field) => !!field);

/** From the surest to the loosest. */
const MATCHES: Match[] = [
  ({ key, label }, candidates) => named(namesOf(key, label), candidates),
  ({ key, label }, candidates) => {
    const synonyms = SYNONYMS.find((row) => namesOf(key, label).some((name) => row.includes(name)));
    return named(
      synonyms ?? [],
      candidates.filter(({ valueType }) => valueType !== 'boolean'),
    );
  },
  ({ type }, candidates) => (type === 'phone' ? candidates.find(({ isPhone }) => isPhone) : undefined),
];

/** Uses each of our fields once at most, and leaves out what has no likely partner. */
export function guessMapping(theirs: RemoteField[], ours: FormField[]): Mapping {
  const guess = new Map<string, string>();
  const open = (): RemoteField[] => theirs.filter(({ key }) => !guess.has(key));
  for (const match of MATCHES) {
    for (const field of open()) {
      const taken = new Set(guess.values());
      const found = match(
        field,
        ours.filter((candidate) => !taken.has(candidate.name) && fits(field, candidate)),
      );
      if (found) guess.set(field.key, found.name);
    }
  }
  for (const { key, label } of open()) {
    const fact = Object.entries(FACT_NAMES).find(([, names]) =>
      namesOf(key, label).some((name) => names.includes(name)),
    );
    if (fact) guess.set(key, fact[0]);
  }
  return Object.fromEntries(guess);
}
