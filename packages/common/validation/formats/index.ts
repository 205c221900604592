import type { Format } from '../types';
import { ACCEPTED } from './ACCEPTED';
import { DATE } from './DATE';
import { EMAIL } from './EMAIL';
import { INTEGER } from './INTEGER';
import { NUMBER } from './NUMBER';
import { PHONE } from './PHONE';
import { SYS_NAME } from './SYS_NAME';
import { URL } from './URL';

/** Every built-in validator name. A release carries only those that its widget names. */
export const FORMATS: Record<string, Format> = { EMAIL, SYS_NAME, URL, NUMBER, INTEGER, DATE, PHONE, ACCEPTED };
