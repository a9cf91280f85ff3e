import { ask, Refused } from "../../server.js";

/** What the coordinator found wrong with a draft or a file. */
export class Mistakes extends Error {
  /** @param {string[]} sentences */
  constructor(sentences) {
    super(sentences.join(" "));
    this.sentences = sentences;
  }
}

/**
 * @param {string} action
 * @param {unknown} body
 */
export async function post(action, body) {
  const answer = await ask("POST", `sandbox/${action}`, body).catch((failure) => {
    throw new Mistakes(
      [failure instanceof Refused ? failure.message : "The coordinator does not answer. Is evac still running?"]);
  });
  if (answer.errors) throw new Mistakes(answer.errors);
  return answer;
}

/**
 * The sentences to show for a failure. Anything but a mistake is a bug of this page, and is thrown on.
 * @param {unknown} failure
 */
export function sentencesOf(failure) {
  if (failure instanceof Mistakes) return failure.sentences;
  throw failure;
}
