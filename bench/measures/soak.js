const { load } = require('../client');
const { withDatabase } = require('../data');
const { withServers } = require('../processes');
const { FIELDS, SIZE } = require('./throughput');

const READINGS = 5;
// One document in ten comes four times, which is enough to be compiled.
const SENDINGS = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Resident memory after each fifth of many distinct documents. */
function measureSoak(serverUrl, { soakDocuments }) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers([['permatrix', database]], async ([server]) => {
      const residentMb = [];
      for (let part = 0; part < READINGS; part++) {
        const numberOf = (count) =>
          Math.floor(count / SENDINGS.length) * 10 + SENDINGS[count % SENDINGS.length];
        await load(server, {
          connections: 4,
          requestFor: (count) => ({
            token: database.tokens.memberOfFive,
            query: `{ alias${part}x${numberOf(count)}: pipeline(id: "${database.pipelineId(0)}") { ${FIELDS} } }`,
          }),
          isDone: (sent) => numberOf(sent) >= soakDocuments / READINGS,
        });
        residentMb.push(server.residentMb());
      }
      return { documents: soakDocuments, residentMb, peakMb: server.peakMb() };
    }),
  );
}

module.exports = { measureSoak };
