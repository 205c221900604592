// Fetched on demand. Naming the parts that are used keeps the rest of libphonenumber out of the download.
export { getCountries, getCountryCallingCode, parsePhoneNumberFromString } from 'libphonenumber-js/min';
