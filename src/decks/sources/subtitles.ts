const TIMING = /^[ \t]*(\d+:)?\d\d?:\d\d[.,]\d+[ \t]*-->/m;

const ENTITIES: Readonly<Record<string, string>> = { '&apos;': "'", '&#39;': "'" };

export function isSubtitles(text: string): boolean {
  return TIMING.test(text);
}

/** What is spoken in SRT or WebVTT, without timings, markup, speakers' names and notes on sounds. */
export function spokenText(subtitles: string): string {
  // In WebVTT a blank line ends a cue, and what follows may be a NOTE or the next cue's name.
  const blankEndsCue = subtitles.trimStart().startsWith('WEBVTT');
  const spoken: string[] = [];
  let isInCue = false;
  for (const line of subtitles.split('\n')) {
    if (TIMING.test(line)) {
      isInCue = true;
      spoken.push('.');
    } else if (line.trim() === '') isInCue &&= !blankEndsCue;
    else if (isInCue) spoken.push(line);
  }
  return spoken
    .join('\n')
    .replace(/<[^<>]*>|\{[^{}]*\}/g, '')
    .replace(/\[[^[\]]*\]|\([^()]*\)/g, ' ')
    .replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? ' ')
    .replace(/^[- ]{0,3}\p{Lu}[\p{Lu}\d .]{1,30}:/gmu, '.');
}
