import { writeFileSync } from 'node:fs';
import { publish } from '../support/pages.js';
import { contests } from './figures.js';
import { picture } from './picture.js';
import { headlines, PICTURE } from './text.js';

/** Brings the README and its picture up to the published tables. A benchmark that feeds them ends with this. */
export function publishHeadlines(): void {
  publish('headlines', headlines());
  writeFileSync(PICTURE, picture(contests()));
}
