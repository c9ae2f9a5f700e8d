const tokensOf = (line: string) => line.match(/[\w./-]+|\S/g) ?? [];

/** Whether a line says all that an earlier one did: it has only gained fields and values, or looser limits. */
export function widens(line: string, earlier: string) {
  const [now, before] = [tokensOf(line), tokensOf(earlier)];
  let found = 0;
  for (const [at, token] of now.entries()) {
    const limit = before[found - 1] === now[at - 1] ? now[at - 1] : undefined;
    const isLooser = limit?.startsWith('max') && Number(token) >= Number(before[found]);
    if (token === before[found] || isLooser) found++;
  }
  return now[0] === before[0] && now[1] === before[1] && found >= before.length;
}
