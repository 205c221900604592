import type { Settings } from '@popsmith/server';
import type { FastifyInstance } from 'fastify';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { UsageError } from './findings';

function explain(error: NodeJS.ErrnoException, { host, port }: Settings): Error {
  const cause = {
    EADDRINUSE: `Port ${port} is already in use. Stop the program that holds it, or set another port, such as PORT=${port + 1}.`,
    EACCES: `This user may not listen on port ${port}. Set PORT to a number above 1023.`,
    EADDRNOTAVAIL: `HOST=${host} is not an address of this machine.`,
    ENOTFOUND: `HOST=${host} is not a known host name.`,
  }[error.code ?? ''];
  return cause ? new UsageError(cause) : error;
}

/** Refuses a port that is taken at once, rather than after the build. */
export async function assertPortFree(settings: Settings): Promise<void> {
  const probe = createServer().listen(settings.port, settings.host);
  await once(probe, 'listening').catch((error: Error) => Promise.reject(explain(error, settings)));
  await once(probe.close(), 'close');
}

const FIRST_PARENT = process.ppid;

/** npm and npx run a command in a shell, which a signal ends without passing it on. The port would stay taken. */
function stopWithNpm(stop: () => void): void {
  const isNpmsOwnCommand = /\bpopsmith(\.js)?['"]?( dev| serve)?$/.test(process.env.npm_lifecycle_script ?? '');
  if (!isNpmsOwnCommand) return;
  const watch = setInterval(() => {
    if (process.ppid !== FIRST_PARENT) stop();
  }, 250);
  watch.unref();
}

function hostInUrl(host: string): string {
  if (['127.0.0.1', '0.0.0.0', '::'].includes(host)) return 'localhost';
  const isIpv6 = host.includes(':');
  return isIpv6 ? `[${host}]` : host;
}

/** Resolves to the server's URL. A first signal lets requests finish; a second ends the process at once. */
export async function listen(server: FastifyInstance, settings: Settings): Promise<string> {
  const { host, port } = settings;
  try {
    await server.listen({ host, port });
  } catch (error) {
    await server.close();
    throw explain(error as Error, settings);
  }
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    stopping ??= server.close().then(() => process.exit(0));
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  stopWithNpm(stop);
  return `http://${hostInUrl(host)}:${(server.server.address() as AddressInfo).port}`;
}
