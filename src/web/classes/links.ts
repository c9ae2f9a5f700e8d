import type { FastifyReply } from 'fastify';
import type { ReportHeading } from '../../classes/reports/report.js';
import type { Sheet } from '../../classes/reports/sheets.js';

export function reportPath({ id }: { id: string }): string {
  return `/reports/${id}`;
}

/** What `classes/invitation` shows. The QR code is served below `path`. */
export function invitationView(base: string, path: string): object {
  return {
    url: base + path,
    qrPath: `${path}/qr.svg`,
    isLocal: /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(base).hostname),
  };
}

export async function sendQrCode(reply: FastifyReply, url: string): Promise<FastifyReply> {
  const { default: qrcode } = await import('qrcode');
  const image = await qrcode.toString(url, { type: 'svg', margin: 4 });
  return reply.type('image/svg+xml').header('cache-control', 'max-age=3600').send(image);
}

/** Marks a reply as a report's CSV. The file's name holds nothing that a person wrote. */
export function asSheet(reply: FastifyReply, { code, createdAt }: ReportHeading, sheet: Sheet): FastifyReply {
  const name = [code ?? 'assignment', new Date(createdAt).toISOString().slice(0, 10), sheet].join('-');
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${name}.csv"`);
}
