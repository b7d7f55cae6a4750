/**
 * Fetches one of the site's files, and fails on any status but success.
 * @param {string} url
 */
export async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: status ${response.status}`);
  return response;
}

/**
 * Compiles a module. Streaming is quicker, but is refused when the host sends the wrong type.
 * @param {string} url
 */
export async function compile(url) {
  const response = await download(url);
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}
