// Answers from the copy that offline.js keeps, when there is no network.
"use strict";

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim()));
addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

// A file with a version in its address never changes. Any other may, so the server is asked first.
async function answer(request) {
  const isPage = request.mode === "navigate";
  const kept = await caches.match(request, { ignoreSearch: isPage, ignoreVary: true });
  if (kept && !isPage && new URL(request.url).search) return kept;
  try {
    return await fetch(request, { cache: "no-cache" });
  } catch {
    return kept ?? Response.error();
  }
}
