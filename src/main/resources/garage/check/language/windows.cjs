// Loaded before a solution on Windows, which has no /dev/stdin.
const fs = require('fs');
const isStandardInput = (path) => path === '/dev/stdin';

for (const name of ['readFileSync', 'readFile']) {
  const read = fs[name];
  fs[name] = (path, ...rest) => read(isStandardInput(path) ? 0 : path, ...rest);
}
const { openSync, createReadStream } = fs;
fs.openSync = (path, ...rest) => (isStandardInput(path) ? 0 : openSync(path, ...rest));
fs.createReadStream = (path, ...rest) => (isStandardInput(path) ? process.stdin : createReadStream(path, ...rest));
require('module').syncBuiltinESMExports();
