// For tools/bench: runs a Go test program with the posted arguments, and posts back its output and its memory.
importScripts("go.js");

/** @param {MessageEvent<string[]>} event */
self.onmessage = async ({ data }) => {
  let output = "";
  /** @type {(descriptor: number, bytes: Uint8Array) => number} */
  fs.writeSync = (_, bytes) => {
    output += new TextDecoder().decode(bytes);
    return bytes.length;
  };
  const go = new Go();
  Object.assign(go, { argv: data });
  const { instance } = await WebAssembly.instantiateStreaming(fetch("test.wasm"), go.importObject);
  await go.run(instance);
  postMessage({ output, bytes: /** @type {WebAssembly.Memory} */ (instance.exports.mem).buffer.byteLength });
};
