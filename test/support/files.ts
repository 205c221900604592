// Small real files for upload tests, in the shape that Playwright's `setInputFiles` takes.
import { crc32, deflateSync } from 'node:zlib';

export const fileOf = (name: string, content: string | Buffer, mimeType = 'application/octet-stream') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

export const pdf = (name = 'scan.pdf', size = 2048) =>
  fileOf(name, Buffer.concat([Buffer.from('%PDF-1.7\n'), Buffer.alloc(size - 9, name)]), 'application/pdf');

/** One flat colour. */
export function png(name = 'photo.png', width = 40, height = 30) {
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const framed = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
    framed.writeUInt32BE(data.length);
    framed.writeUInt32BE(crc32(body), framed.length - 4);
    return framed;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const row = Buffer.concat([Buffer.alloc(1), Buffer.alloc(width * 3, Buffer.from([200, 80, 40]))]);
  const pixels = deflateSync(Buffer.alloc(row.length * height, row));
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  const chunks = [chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))];
  return fileOf(name, Buffer.concat([signature, ...chunks]), 'image/png');
}

export function formWith({ name, mimeType, buffer }: ReturnType<typeof fileOf>) {
  const form = new FormData();
  form.set('file', new File([buffer], name, { type: mimeType }));
  return form;
}
