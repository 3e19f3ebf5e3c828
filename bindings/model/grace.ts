// How long a call may go on after it was told to stop. Its search ends at once, but the result must still be built and
// checked, and a check cannot be cut short: it is either finished, or the call ends without a result.

import { type ShouldStop, StopToken, stoppedEarly } from './stop.js';

const GRACE_MS = 1000;
/** A long search is not thrown away for a check that takes less than this share of its time. */
const GRACE_SHARE = 0.25;
/** So much work is always allowed, so that a stall of the machine does not cost a small function its result. */
const GRACE_POLLS = 48;
/** A loop over gates or terms polls once in so many. */
const ITEMS_PER_POLL = 256;

/** That of the call in hand. It throws once it is over. */
let grace: (() => void) | undefined;

/**
 * It asks the token itself, so that a search which was already done does not count as stopped. It also ends with the
 * grace of an outer call.
 */
function graceAfter(shouldStop: ShouldStop, outer?: () => void): () => void {
  const { token } = shouldStop;
  // The first use of `performance` would load a dozen modules in Node.
  const started = Date.now();
  let polls = 0;
  let end: number | undefined;
  return () => {
    outer?.();
    if (end === undefined) {
      if (!(token?.shouldStop ?? shouldStop)()) return;
      const elapsed = Math.max(Date.now() - (token?.overrun() ?? 0) - started, 0);
      end = started + elapsed + Math.max(GRACE_MS, GRACE_SHARE * elapsed);
    }
    if (++polls > GRACE_POLLS && Date.now() > end) throw stoppedEarly(shouldStop);
  };
}

/** Runs `call`, and ends it with a `limit` error if it goes on for long after `shouldStop` says yes. */
export function withGrace<T>(shouldStop: ShouldStop | undefined, call: () => T): T {
  const outer = grace;
  if (shouldStop) grace = graceAfter(shouldStop, outer);
  try {
    return call();
  } finally {
    grace = outer;
  }
}

/** As `withGrace`. The token that `call` is given notes only a stop that one of its searches was told of. */
export function withStop<T>(shouldStop: ShouldStop, call: (stop: StopToken) => T): T {
  return withGrace(shouldStop, () => call(new StopToken(undefined, shouldStop)));
}

/** For work that cannot be cut short. A loop gives the number of its item. Outside `withGrace` it does nothing. */
export function endIfOverdue(item = 0): void {
  if (item % ITEMS_PER_POLL === 0) grace?.();
}
