import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { isLoopbackName } from '../access/guard';
import { broken, delivered, refused, retry, type Outcome } from '../destinations/defineDestination';
import type { SmtpSettings } from '../setup/mailSettings';
import type { Mail, Sent, Transport } from './types';

/** What nodemailer adds to its errors. */
interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
  recipient?: string;
  rejectedErrors?: SmtpError[];
}

const TIMEOUT_MS = 20_000;
const LONGEST_REPLY = 300;
const SIGN_IN_NEEDED = [530, 534, 535, 538];
const TOO_LARGE = 552;

const base64 = (text: string): string => Buffer.from(text).toString('base64');

/** An envelope has its domains in punycode. */
const inEnvelope = (address: string): string =>
  address.toLowerCase().replace(/[^@]+$/, (domain) => domainToASCII(domain));

export class SmtpTransport implements Transport {
  #settings: SmtpSettings;

  constructor(settings: SmtpSettings) {
    this.#settings = settings;
  }

  async send(mail: Mail, signal: AbortSignal): Promise<Sent> {
    let refusals: SmtpError[];
    try {
      refusals = await this.#handOver(mail, signal);
    } catch (thrown) {
      const error = thrown as SmtpError;
      return { outcome: this.#outcomeOf(error.rejectedErrors ?? [error]), accepted: [] };
    }
    const left = refusals.map(({ recipient = '' }) => inEnvelope(recipient));
    const accepted = mail.to.filter((address) => !left.includes(inEnvelope(address)));
    return { outcome: refusals.length ? this.#outcomeOf(refusals) : delivered(), accepted };
  }

  /** Answers the refusals of single recipients, and throws when nobody got the mail. */
  async #handOver({ id, from, to, replyTo, subject, html, text }: Mail, signal: AbortSignal): Promise<SmtpError[]> {
    // Most servers send no mail, and start sooner without the library.
    const { createTransport } = await import('nodemailer');
    const { host, tls } = this.#settings;
    const transport = createTransport({
      ...this.#settings,
      // A relay on this machine seldom has a certificate for the name "localhost", and nobody can stand in between.
      tls: { ...tls, rejectUnauthorized: tls.rejectUnauthorized ?? !isLoopbackName(host) },
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    // A text would be parsed as a list of addresses. An object is not.
    const single = (address: string): Mail['from'] => ({ name: '', address });
    const hash = createHash('sha256').update(id).digest('hex').slice(0, 32);
    const sent: unknown = await transport.sendMail({
      messageId: `<${hash}@${inEnvelope(from.address).split('@').at(-1)}>`,
      from,
      to: to.map(single),
      replyTo: replyTo ? single(replyTo) : undefined,
      // A mail program would decode what only looks like an encoded word, line breaks included.
      subject: subject.replaceAll('=?', '=\u200b?'),
      html,
      text,
      headers: { 'Auto-Submitted': 'auto-generated' },
      signal,
    });
    return (sent as Pick<SmtpError, 'rejectedErrors'>).rejectedErrors ?? [];
  }

  /** Of several failures, the one that leaves most hope decides, so that nothing is given up too early. */
  #outcomeOf(errors: SmtpError[]): Outcome {
    const outcomes = errors.map((error) => this.#explain(error));
    const reason = [...new Set(outcomes.map((outcome) => ('reason' in outcome ? outcome.reason : '')))].join(' ');
    if (outcomes.some(({ status }) => status === 'broken')) return broken(reason);
    return outcomes.some(({ status }) => status === 'retry') ? retry(reason) : refused(reason);
  }

  #explain({ code, command, response, responseCode = 0, recipient, message }: SmtpError): Outcome {
    const said = this.#withoutPassword(response ?? message).slice(0, LONGEST_REPLY);
    const subject = recipient ? `the mail to ${recipient}` : 'the mail';
    if (responseCode >= 400 && responseCode < 500) return retry(`The mail server put off ${subject}: ${said}`);
    if (code === 'EAUTH' || SIGN_IN_NEEDED.includes(responseCode))
      return broken(`The mail server refused the sign-in. Check the user and password in SMTP_URL. It said: ${said}`);
    if (command === 'MAIL FROM' && responseCode >= 500 && responseCode !== TOO_LARGE)
      return broken(`The mail server refused the sender. Check POPSMITH_MAIL_FROM. It said: ${said}`);
    if (code === 'EENVELOPE' || code === 'EMESSAGE') return refused(`The mail server refused ${subject}: ${said}`);
    return retry(`The mail server could not be reached: ${said}`);
  }

  /** Some servers quote the command that they refuse. */
  #withoutPassword(text: string): string {
    const { user = '', pass } = this.#settings.auth ?? {};
    if (!pass) return text;
    const spellings = [base64(`\0${user}\0${pass}`), base64(pass), encodeURIComponent(pass), pass];
    return spellings.reduce((rest, spelling) => rest.replaceAll(spelling, '•••'), text);
  }
}
