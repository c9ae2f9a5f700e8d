// Assignments and reports work as plain forms. This adds what only the browser knows or can do.
import { enhanceSharing } from './classes/share.js';

document.documentElement.classList.add('scripted');

// A due day ends at midnight where the teacher is.
for (const field of document.querySelectorAll<HTMLInputElement>('[name="time_zone"]'))
  field.value = Intl.DateTimeFormat().resolvedOptions().timeZone;

enhanceSharing((text) => document.getElementById('notice')?.replaceChildren(text));
