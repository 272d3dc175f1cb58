// Loaded before a solution, to say where it is once its time is up. Only the debugger can stop a busy main thread.
const { Worker, isMainThread } = require('worker_threads');

if (isMainThread) {
  new Worker(__filename, { execArgv: [] }).unref();
} else {
  const session = new (require('inspector').Session)();
  const scripts = new Map();
  session.connectToMainThread();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.set(params.scriptId, params.url));
  session.on('Debugger.paused', ({ params }) => {
    const places = params.callFrames.map(({ location }) => `${scripts.get(location.scriptId)}:${location.lineNumber + 1}`);
    require('fs').writeSync(2, `\ngarage: stuck at\n${places.slice(0, 50).join('\n')}\n`);
    process.kill(process.pid, 'SIGKILL');
  });
  session.post('Debugger.enable');
  setInterval(() => session.post('Debugger.pause'), Number(process.env.GARAGE_WATCH_MILLIS));
}
