import { describeInputContract } from '../testing/inputContract';
import Consent from './SysConsentComponent';

describeInputContract(Consent, { answer: ({ find }) => find('label').click(), value: true });
