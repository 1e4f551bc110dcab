const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share + 0.5)];
const median = (values) => quantile(values, 0.5);
const rounded = (value) => Number(value.toPrecision(3));
const spreadOf = (values) => ({
  median: rounded(median(values)),
  min: rounded(Math.min(...values)),
  max: rounded(Math.max(...values)),
});

/** Measures each subject once a round, starting with another each time. The first round warms up. */
async function interleaved(subjects, rounds, measure) {
  const results = subjects.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length;
      const result = await measure(subjects[index], round === 0);
      if (round > 0) results[index].push(result);
    }
  }
  return results;
}

/** Taken round by round, so that a slow minute of the machine meets both sides. */
const ratioOf = (above, below) => spreadOf(above.map((value, round) => value / below[round]));

module.exports = { interleaved, median, quantile, ratioOf, rounded, spreadOf };
