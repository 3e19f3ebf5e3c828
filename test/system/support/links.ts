// The links of a page, and the anchors that they can lead to.

import { posix } from 'node:path';

const withoutBlocks = (markdown) => markdown.replace(/^ *```[\s\S]*?^ *```$/gm, '');

/** Each link within the repository, with its path from the root. */
export function linksOf(page, markdown) {
  const prose = withoutBlocks(markdown).replace(/(`+).*?\1/gs, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].map(([, path, anchor]) => ({
    path: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** As GitHub makes them: lower case, no punctuation, hyphens for blanks, and a number after a repeat. */
export function anchorsOf(markdown) {
  const slugs = [...withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, place) => {
    const repeats = slugs.slice(0, place).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}
