// Reads [{item, attempts}] on stdin, and prints the score that TAO's engine gives each attempt.
import provider from "taoQtiItem/scoring/provider/qti";
import { readFileSync } from "fs";

const failLoudly = { trigger(_name, error) { throw error; } };
const scores = JSON.parse(readFileSync(0, "utf8")).map(({ item, attempts }) =>
  attempts.map((responses) => {
    let score;
    // TAO's player sends a null for each box that is left blank.
    const blanks = Object.keys(item.responses).map((name) => [name, { base: null, list: null }]);
    const sent = { ...Object.fromEntries(blanks), ...responses };
    provider.process.call(failLoudly, sent, structuredClone(item), (outcomes) => {
      score = outcomes.SCORE.base.float;
    });
    return score;
  }),
);
console.log(JSON.stringify(scores));
