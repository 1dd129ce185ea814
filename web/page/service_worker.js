// Answers from the copy that offline.js keeps, when the server is out of reach, slow or failing.
"use strict";

const LONGEST_WAIT = 3000; // milliseconds, for a file of which there is a copy
let hasServerFailed = false; // it is then not asked again until the page is next opened

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

// A file with a version in its address never changes. Any other may, so the server is asked first.
async function answer(request) {
  const isPage = request.mode === "navigate";
  const isContent = request.url.startsWith(`${worker.registration.scope}content/`);
  const kept = await caches.match(request, { ignoreSearch: isPage, ignoreVary: true });
  if (isPage && request.destination === "document") hasServerFailed = false;
  if (kept && !isPage && new URL(request.url).search) return kept;
  if (hasServerFailed) return kept ?? Response.error();
  if (!kept) return fetch(request, { cache: "no-cache" });
  try {
    const response = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(LONGEST_WAIT) });
    await response.clone().arrayBuffer(); // a line may hang after the headers too
    const isRemoved = isContent && response.status === 404; // by the teacher
    if (response.ok || isRemoved || response.type === "opaqueredirect") return response;
  } catch {
    // There is no network, or the wait is over.
  }
  hasServerFailed = true;
  return kept;
}
