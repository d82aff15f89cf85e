// Reads [{item, attempts}] on stdin, and prints the score that TAO's engine gives each attempt.
import provider from "taoQtiItem/scoring/provider/qti";
import { readFileSync } from "fs";

const failLoudly = { trigger(_name, error) { throw error; } };
const scores = JSON.parse(readFileSync(0, "utf8")).map(({ item, attempts }) =>
  attempts.map((responses) => {
    let score;
    provider.process.call(failLoudly, responses, structuredClone(item), (outcomes) => {
      score = outcomes.SCORE.base.float;
    });
    return score;
  }),
);
console.log(JSON.stringify(scores));
