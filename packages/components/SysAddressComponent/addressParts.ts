import type { ControlProps } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';

/** In the order in which they are asked for. The country is first, since it decides what else is needed. */
export const PART_NAMES = ['country', 'street', 'street2', 'city', 'region', 'postcode'] as const;

export type PartName = (typeof PART_NAMES)[number];
export type Address = Partial<Record<PartName, string>>;

export interface AddressControl {
  /** `false` hides a part. */
  parts?: Partial<Record<PartName, 'required' | 'optional' | false>>;
  /** The ISO code of the country that is chosen at first, or that is meant while that part is hidden. */
  country?: string;
}

/** Countries where addresses have no postal code, or where many people do not have or know one. */
const WITHOUT_POSTCODES =
  'AE AG AO AQ AW BF BI BJ BO BQ BS BV BW BZ CD CF CG CI CK CM CW DJ DM EH ER FJ GA GD GH GM GQ GY HK IE JM KI KM KN KP LY ML MO MR MW NA NR NU PA QA RW SB SC SL SO SR SS ST SX SY TD TF TG TK TL TO TT TV UG VU YE ZW';

/** Countries where a postal address names a state, a province or the like. */
const WITH_REGIONS =
  'AE AR AU BR CA CL CN CO CR EG ES HN ID IN IQ IT JM JP KN KR KZ MX MY NG PA PE PG PH RU SO SV TH TR TW UA US UY VE VN';

export const toAddress = (value: unknown): Address => (isRecord(value) ? value : {});

export const shownParts = (control: ControlProps): PartName[] =>
  PART_NAMES.filter((name) => (control as AddressControl).parts?.[name]);

/** Those that the owner requires, but for what the country does not have. */
export function requiredParts(control: ControlProps, address: Address): PartName[] {
  const { parts, country: usual } = control as AddressControl;
  const country = parts?.country ? address.country : usual;
  const isLacking = (name: PartName): boolean => {
    if (!country) return false;
    if (name === 'postcode') return WITHOUT_POSTCODES.includes(country);
    return name === 'region' && !WITH_REGIONS.includes(country);
  };
  return PART_NAMES.filter((name) => parts?.[name] === 'required' && !isLacking(name));
}

export const missingParts = (control: ControlProps, address: Address): PartName[] =>
  requiredParts(control, address).filter((name) => !address[name]?.trim());
