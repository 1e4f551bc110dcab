const { load } = require('../client');
const { withDatabase } = require('../data');
const { withServers } = require('../processes');
const { FIELDS, SIZE } = require('./throughput');

const READINGS = 5;

/** Resident memory after each fifth of many distinct documents. */
function measureSoak(serverUrl, { soakDocuments }) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers([['permatrix', database]], async ([server]) => {
      const residentMb = [];
      for (let part = 0; part < READINGS; part++) {
        await load(server, {
          connections: 4,
          requestFor: (count) => ({
            token: database.tokens.memberOfFive,
            query: `{ alias${part}x${count}: pipeline(id: "${database.pipelineId(0)}") { ${FIELDS} } }`,
          }),
          isDone: (sent) => sent >= soakDocuments / READINGS,
        });
        residentMb.push(server.residentMb());
      }
      return { documents: soakDocuments, residentMb, peakMb: server.peakMb() };
    }),
  );
}

module.exports = { measureSoak };
