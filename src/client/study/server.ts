import { ROOT } from './device.js';

export class ApiError extends Error {
  constructor(
    path: string,
    readonly status: number,
  ) {
    super(`${path} answered ${status}`);
  }
}

/** Calls the API. It throws when the server is away, slow or unwilling. */
export async function call(
  path: string,
  { method = 'GET', body = undefined as unknown, seconds = 8 } = {},
): Promise<unknown> {
  const response = await fetch(`${ROOT}/api/v1${path}`, {
    method,
    signal: AbortSignal.timeout(seconds * 1000),
    // A learner whom this call makes has started in the pages.
    headers: {
      'lemongrove-client': 'pages',
      ...(body !== undefined && { 'content-type': 'application/json' }),
    },
    ...(body !== undefined && { body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new ApiError(path, response.status);
  return response.json();
}

export function deviceTimeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** Gives a learner who has no time zone that of the device, and says whether it did. */
export async function settleTimeZone(seconds = 4): Promise<boolean> {
  const { hasTimeZone } = (await call('/users/me', { seconds })) as { hasTimeZone: boolean };
  if (hasTimeZone) return false;
  // The server may not know a zone that the browser does, and then stays with UTC.
  return call('/users/me', { method: 'PATCH', body: { timeZone: deviceTimeZone() } }).then(
    () => true,
    () => false,
  );
}
