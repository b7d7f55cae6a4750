// A solver worker. Its first message is the compiled module; every later one is a request.
import "go-runtime";

let outOfMemory = false;

// Go's fatal errors cannot be recovered, so its last words are the only sign of their cause.
const write = fs.writeSync.bind(fs);
const decoder = new TextDecoder();
fs.writeSync = (descriptor, bytes) => {
  outOfMemory ||= decoder.decode(bytes).includes("out of memory");
  return write(descriptor, bytes);
};

function reportDeath() {
  postMessage({ death: outOfMemory ? "memory" : "crash" });
}

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  go.exit = reportDeath;
  // This returns once main blocks, by when it has set queuelabHandle.
  go.run(await WebAssembly.instantiate(module, go.importObject)).catch(reportDeath);
  postMessage({ ready: true });
}

/** @param {string} request */
function answer(request) {
  try {
    queuelabHandle(request, (text) => postMessage(text));
  } catch (error) {
    console.warn(error);
    reportDeath();
  }
}

self.onmessage = ({ data }) => {
  if (typeof data === "string") answer(data);
  else start(data).catch(() => postMessage({ death: "load" }));
};
