import { defaultCountry, loadPhoneLibrary, phoneRules } from './phoneRules';

export default phoneRules(defaultCountry, loadPhoneLibrary);
