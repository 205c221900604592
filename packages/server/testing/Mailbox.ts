import { simpleParser, type ParsedMail } from 'mailparser';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';

export interface ReceivedMail extends ParsedMail {
  /** Whom the mail was really sent to, whatever its headers say. */
  recipients: string[];
}

/** An SMTP reply, such as `[451, 'Try again later']`. */
type Refusal = [code: number, text: string];

const toError = (refusal: Refusal | undefined): Error | undefined =>
  refusal && Object.assign(new Error(refusal[1]), { responseCode: refusal[0] });

/** A real SMTP server on loopback. */
export class Mailbox {
  readonly mails: ReceivedMail[] = [];
  port = 0;
  /** The only password that it takes. */
  password = 'p@ss/word-of-the-mailbox';
  refuseSender: (address: string) => Refusal | undefined = () => undefined;
  refuseRecipient: (address: string) => Refusal | undefined = () => undefined;
  refuseMail: (mail: ReceivedMail) => Refusal | undefined = () => undefined;
  #server?: SMTPServer;

  /** The settings that make a Popsmith server send here. */
  get env(): { SMTP_URL: string; POPSMITH_MAIL_FROM: string } {
    return {
      SMTP_URL: `smtp://popsmith:${encodeURIComponent(this.password)}@127.0.0.1:${this.port}`,
      POPSMITH_MAIL_FROM: 'Example Shop <hello@shop.example>',
    };
  }

  /** After a `stop`, it listens on the same port again. */
  async start(): Promise<this> {
    this.#server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 1,
      onAuth: ({ username, password }, _session, done) =>
        password === this.password ? done(null, { user: username }) : done(new Error('Wrong password')),
      onMailFrom: ({ address }, _session, done) => done(toError(this.refuseSender(address))),
      onRcptTo: ({ address }, _session, done) => done(toError(this.refuseRecipient(address))),
      onData: (stream, { envelope }, done) => {
        simpleParser(stream).then((parsed) => {
          const mail = { ...parsed, recipients: envelope.rcptTo.map(({ address }) => address) };
          const refusal = this.refuseMail(mail);
          if (!refusal) this.mails.push(mail);
          done(toError(refusal));
        }, done);
      },
    });
    // A sender that is killed resets its connection, which is no fault of the test.
    this.#server.on('error', () => undefined);
    const socket = this.#server.listen(this.port, '127.0.0.1');
    await once(socket, 'listening');
    this.port = (socket.address() as AddressInfo).port;
    return this;
  }

  to(address: string): ReceivedMail[] {
    return this.mails.filter(({ recipients }) => recipients.includes(address));
  }

  /** Waits until the address has had `count` mails, and answers the last of those. */
  async waitFor(address: string, count = 1, timeoutMs = 20_000): Promise<ReceivedMail> {
    for (const end = Date.now() + timeoutMs; Date.now() < end; await sleep(10)) {
      const mail = this.to(address)[count - 1];
      if (mail) return mail;
    }
    throw new Error(`${address} got ${this.to(address).length} mails, not ${count}`);
  }

  stop(): Promise<void> {
    return new Promise((resolve) => (this.#server ? this.#server.close(resolve) : resolve()));
  }
}
