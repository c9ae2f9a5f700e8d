const TIMING = /^[ \t]*(\d+:)?\d\d?:\d\d[.,]\d+[ \t]*-->/m;

const ENTITIES: Readonly<Record<string, string>> = { '&apos;': "'", '&#39;': "'" };

export function isSubtitles(text: string): boolean {
  return TIMING.test(text);
}

/** What is spoken in SRT or WebVTT, without timings, markup, speakers' names and notes on sounds. */
export function spokenText(subtitles: string): string {
  const lines = subtitles.split('\n');
  const spoken: string[] = [];
  let isInCue = false;
  for (const line of lines) {
    // A cue's text runs from its timing to a blank line. Cue names, NOTE and STYLE lie outside that.
    if (TIMING.test(line)) isInCue = true;
    else if (line.trim() === '') isInCue = false;
    else if (isInCue) spoken.push(line);
  }
  return spoken
    .join('\n')
    .replace(/<[^<>]*>|\{[^{}]*\}/g, '')
    .replace(/\[[^[\]]*\]|\([^()]*\)/g, ' ')
    .replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? ' ')
    .replace(/^[- ]{0,3}\p{Lu}[\p{Lu}\d .]{1,30}:/gmu, '.');
}
