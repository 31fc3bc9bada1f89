import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';
import { searchWords } from './search.ts';
import { MAX_PASSWORD_BYTES, MIN_PASSWORD_LENGTH } from './sign-in.ts';

// The word lists are large, so this is its own entry point, which a page loads only when a password is typed.

/** What someone guessing at this product's users would try first. */
const OF_THE_TRADE =
  'manzil hajj umrah makkah mecca madinah medina bismillah alhamdulillah mashallah inshallah allah 786 tours travels';

/** A score of 2 stands for a million guesses. */
const LOWEST_SCORE = 2;

export interface PasswordVerdict {
  /** From 0 to 4. */
  score: number;
  problem: string | undefined;
}

let estimator: ZxcvbnFactory | undefined;

/** `personal` is what a guesser would know: the person's name and address, and the agency's name. */
export function judgePassword(password: string, personal: readonly string[] = []): PasswordVerdict {
  if ([...password].length < MIN_PASSWORD_LENGTH)
    return { score: 0, problem: `Use at least ${MIN_PASSWORD_LENGTH} characters.` };
  if (new TextEncoder().encode(password).length > MAX_PASSWORD_BYTES) {
    const problem = `This is too long. Use at most ${MAX_PASSWORD_BYTES} English letters, or fewer in other scripts.`;
    return { score: 0, problem };
  }
  estimator ??= new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });
  const { score } = estimator.check(password, [
    ...personal,
    ...[...personal, OF_THE_TRADE].flatMap(searchWords),
  ]);
  const problem = 'This is too common or too easy to guess. Three unrelated words make a good password.';
  return { score, problem: score < LOWEST_SCORE ? problem : undefined };
}
