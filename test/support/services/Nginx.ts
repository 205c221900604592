import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../App';
import { REPO } from '../cli';
import { Daemon } from './programs';

/** nginx with deploy/nginx.conf, changed only where its comments tell an operator to. */
export class Nginx extends Daemon {
  /** With the path, if there is one. */
  url = '';

  async serve({
    upstreamPort,
    path = '',
    stripsPath = false,
  }: {
    upstreamPort: number;
    path?: string;
    stripsPath?: boolean;
  }) {
    const [port, plainPort] = [await freePort(), await freePort()];
    const { cert, key } = this.certificate('site');
    const changes = {
      '127.0.0.1:4202': `127.0.0.1:${upstreamPort}`,
      'listen 443': `listen 127.0.0.1:${port}`,
      'listen 80': `listen 127.0.0.1:${plainPort}`,
      '/etc/letsencrypt/live/popups.example.com/fullchain.pem': cert,
      '/etc/letsencrypt/live/popups.example.com/privkey.pem': key,
      ...(path && { 'location / {': `location / { return 404; }\n  location ^~ ${path}/ {` }),
      ...(stripsPath && { 'http://popsmith;': 'http://popsmith/;' }),
    };
    let sample = readFileSync(join(REPO, 'deploy/nginx.conf'), 'utf8');
    for (const [from, to] of Object.entries(changes)) {
      if (!sample.includes(from)) throw new Error(`deploy/nginx.conf no longer has "${from}"`);
      sample = sample.replace(from, to);
    }
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
    const config = `daemon off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')}\n${sample}}`;
    writeFileSync(join(this.folder, 'nginx.conf'), config);
    await this.start('nginx', ['-p', this.folder, '-c', 'nginx.conf', '-e', 'stderr'], port);
    this.url = `https://localhost:${port}${path}`;
    return this;
  }
}
