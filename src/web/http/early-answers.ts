// Problems for the requests that never reach the application.

import type { RequestListener } from 'node:http';
import type { Duplex } from 'node:stream';
import { errorCode } from '../../base/errors.js';
import { english } from '../../base/messages/english.js';
import type { PageLanguages } from '../languages/page-languages.js';
import { Template } from '../pages/template.js';
import { PROBLEM_TYPE, problem, wantsPage } from './problems.js';

const UNREADABLE: Record<string, [status: number, detail: string]> = {
  HPE_HEADER_OVERFLOW: [
    431,
    'The address and headers are longer than the longest query needs (--sparql-max-length).',
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The request took too long to arrive.'],
};

/** Answers while the stores are not open yet. A browser's page loads itself again. */
export function answerNotReady(languages: PageLanguages): RequestListener {
  return (request, response) => {
    const headers = { 'retry-after': '5', refresh: '5', 'cache-control': 'no-store' };
    if (!wantsPage(request)) {
      response.writeHead(503, { ...headers, 'content-type': PROBLEM_TYPE });
      return response.end(JSON.stringify(problem(503, english().message('error.loading'))));
    }
    const t = languages.choose(request);
    response.writeHead(503, { ...headers, 'content-type': 'text/html; charset=utf-8' });
    return response.end(new Template('loading', { locale: t.locale }, '', t).render({}));
  };
}

/** For the server's `clientError`, at which there is a socket but no response. */
export function refuseUnreadable(error: Error, socket: Duplex): void {
  const refusal = problem(...(UNREADABLE[errorCode(error)] ?? [400, 'The request is not well-formed HTTP.']));
  const body = JSON.stringify(refusal);
  const head = [
    `HTTP/1.1 ${refusal.status} ${refusal.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}
