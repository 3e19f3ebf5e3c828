// Links to the playground, made as docs/tools/playground.md describes and with none of the page's code.

import { deflateSync } from 'node:zlib';

/** Links that people have shared must go on working, so these never change. */
export const STORED_LINK = '#v=1&form=esop&effort=normal&z=eJwrLs1VsFVIVIhTSFKIU0gGACP8BDU';
export const STORED_LINK_2 =
  '#v=2&form=nor&outputs=shared&hazard-free=yes&inverter=yes&rows=sum&input=c&input=b&input=a&z=eJwrLs1VsFVIVIhTSFKIU0gGACP8BDU';

export function linkTo(text, fields = {}) {
  return `#${new URLSearchParams({ v: '1', z: deflateSync(text).toString('base64url'), ...fields })}`;
}
