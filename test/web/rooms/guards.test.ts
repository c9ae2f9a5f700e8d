import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GAME, gather, storedRoom, TestPlayer } from '../../support/rooms.js';
import { useServers } from './server.js';

const start = useServers();

test('a room that cannot be played or joined is refused with the cause', async () => {
  const { address } = await start();
  const cy = new TestPlayer(address, 'Cy');
  const invalid = await cy.request('POST', '/api/v1/rooms', { ...GAME, name: 'a\0b', max_players: 101 });
  expect(invalid.json).toMatchObject({ status: 400, errors: [{ field: 'name' }, { field: 'max_players' }] });
  expect((await cy.request('POST', '/api/v1/rooms', { ...GAME, rounds: 50 })).json.detail).toMatch(
    /of the 50 fair/,
  );
  for (const code of ['WOLF-1', '%00', 'x'.repeat(5000)]) expect((await cy.join(code)).status).toBe(404);

  const { code, players } = await gather([address, address], { max_players: '2' });
  expect((await cy.join(code)).json).toMatchObject({
    status: 409,
    detail: 'This room is full: it has 2 seats.',
  });
  expect((await players[1].join(code.toLowerCase())).json.players).toHaveLength(2);
  expect((await cy.request('GET', `/api/v1/rooms/${code}`)).json).toMatchObject({ code, you: null });
});

test('malformed and misplaced messages get an error, and change nothing', async () => {
  const { address, state } = await start();
  const { code, players } = await gather([address, address]);
  const [ada] = players;
  ada.send('room:start');
  const { id: questionId } = await ada.next('game:question');
  const before = await storedRoom(state, code);
  const answer = (payload: object) => JSON.stringify({ type: 'game:answer', payload });
  const cases: [string | Buffer, RegExp][] = [
    ['{', /must be JSON/],
    [Buffer.from([0xff, 0]), /must be JSON/],
    ['null', /not valid/],
    ['{"type":"__proto__"}', /type: /],
    ['{"type":"room:join"}', /payload: /],
    ['{"type":"room:join","payload":{"code":"NOPE-1"}}', /no room/],
    ['{"type":"room:start"}', /already begun/],
    [answer({ questionId }), /Give answerId/],
    [answer({ questionId, answerId: '1' }), /answerId: /],
    [answer({ questionId, answerId: 4 }), /numbered 0 to 3/],
    [answer({ questionId, answerIds: [0, 1, 2, 3] }), /exactly 1/],
    [answer({ questionId: before.match!.rounds[1]!.id, answerId: 0 }), /no such question/],
  ];
  for (const [message, cause] of cases) {
    ada.socket.send(message);
    expect((await ada.next('error')).message).toMatch(cause);
  }
  expect(await storedRoom(state, code)).toEqual(before);
});

test('the upgrade needs a cookie, our own Origin and a free place', async () => {
  const { address } = await start({ maxSockets: 1 });
  const ada = new TestPlayer(address, 'Ada');
  await expect(ada.connect()).rejects.toThrow(/401/);
  await ada.request('GET', '/api/v1/users/me');
  await expect(ada.connect({ origin: 'https://elsewhere.example' })).rejects.toThrow(/403/);
  await ada.connect({ origin: address });
  ada.send('room:start');
  expect((await ada.next('error')).message).toMatch(/Join a room first/);
  await expect(ada.connect()).rejects.toThrow(/503/);
  expect((await ada.request('GET', '/api/v1/ws')).status).toBe(426);
});

test('a message that is too long, or a flood, closes the socket', async () => {
  const { address } = await start();
  const [ada, bo] = (await gather([address, address])).players;
  ada.send('room:join', { code: 'x'.repeat(5000) });
  expect(await ada.closed).toBe(1009);
  for (let count = 0; count < 600; count++) bo.send('ping');
  expect(await bo.closed).toBe(1008);
  expect((await bo.next('error')).message).toMatch(/limit of 100 messages/);
  expect(bo.heard.filter(({ type }) => type === 'pong').length).toBeLessThanOrEqual(100);
});

test('a socket that stops answering pings is dropped, and one that answers is kept', async () => {
  const { address } = await start({ socketHeartbeat: 5 });
  vi.useFakeTimers({ toFake: ['setInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  await bo.drop();
  await bo.enter(code, { autoPong: false });
  for (let beat = 0; beat < 2; beat++) {
    vi.advanceTimersByTime(5000);
    await once(ada.socket, 'ping');
    // The reply to this shows that the server has read what came before it.
    ada.send('ping');
    await ada.next('pong');
  }
  expect(await bo.closed).toBe(1006);
});

test('an address that guesses is refused every code, by every way in, but keeps its own seats', async () => {
  const { address } = await start({ roomGuessLimit: 3 });
  const { code, players } = await gather([address, address]);
  const cy = new TestPlayer(address, 'Cy');
  const guesses = await Promise.all(
    [1, 2, 3, 4, 5].map((number) => cy.request('GET', `/api/v1/rooms/OWL-${number}`)),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([404, 404, 404, 429, 429]);
  const refused = await cy.join(code);
  expect(refused.json.detail).toMatch(/3 wrong room codes a minute \(--room-guess-limit\)/);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  for (const path of [`/rooms/${code}`, `/rooms?code=${code}`])
    expect((await fetch(address + path)).status).toBe(429);
  await cy.connect();
  cy.send('room:join', { code });
  expect((await cy.next('error')).message).toMatch(/wrong room codes/);
  await players[1].drop();
  expect((await players[1].enter(code)).code).toBe(code);
});

test('a request that offers to upgrade to h2c is answered as usual, body and all', async () => {
  const { address } = await start();
  const headers = { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'application/json' };
  const sent = request(`${address}/api/v1/game/start`, { method: 'POST', headers, agent: false });
  const [response] = await once(sent.end(JSON.stringify(GAME)), 'response');
  expect(JSON.parse(await text(response)).questions).toHaveLength(3);
});

test('metrics count by route and message type, never by what a caller wrote', async () => {
  const { address } = await start({ metricsToken: 'open-sesame' });
  const { code, players } = await gather([address, address]);
  await players[0].request('GET', '/no/such/zebra');
  players[0].send('zebra');
  await players[0].next('error');
  expect((await fetch(`${address}/metrics`, { headers: { authorization: 'Bearer no' } })).status).toBe(401);
  const metrics = await (
    await fetch(`${address}/metrics`, { headers: { authorization: 'Bearer open-sesame' } })
  ).text();
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining([
      'lemongrove_http_request_duration_seconds_count{method="POST",route="/api/v1/rooms/:code/join",status="200"} 1',
      'lemongrove_socket_messages_total{type="room:join",outcome="done"} 2',
      'lemongrove_socket_messages_total{type="unread",outcome="refused"} 1',
      'lemongrove_sockets 2',
      'lemongrove_rooms 1',
      'lemongrove_state_up 1',
    ]),
  );
  expect(metrics).toContain('process_resident_memory_bytes');
  expect(metrics).not.toMatch(new RegExp(`zebra|${code}`));
});
