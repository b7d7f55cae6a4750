/** Addresses of hashed files, relative to the page. The site builder fills them in. */
declare const ASSETS: { app: string; solver: string; worker: string; models: string };

/** The files of this version with their integrity hashes: the first line of the built sw.js. */
declare const RELEASE: { version: string; files: Record<string, string> };

/** Go's own wasm_exec.js, which defines Go and fs. */
declare module "go-runtime";

declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

declare var fs: { writeSync(descriptor: number, bytes: Uint8Array): number };

/** Set by the solver module. It answers one request, posting as it goes. */
declare var queuelabHandle: (request: string, post: (text: string) => void) => void;
