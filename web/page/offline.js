// Keeps a copy of the site, so that it starts without a network. Browsers allow that only on https
// and on localhost.
"use strict";

async function keepForOffline(contentNames) {
  if (!("serviceWorker" in navigator)) return;
  const registration = await navigator.serviceWorker.register("service_worker.js");
  const site = await (await fetch("site.json", { cache: "no-cache" })).json();
  const name = `${registration.scope} ${site.version}`;
  const cache = await caches.open(name);
  if (!(await cache.match("site.json"))) {
    const hasVersion = (file) => file.startsWith("pyodide/") || file.endsWith(".pack");
    const requests = ["./", "site.json", ...site.files].map((file) =>
      hasVersion(file) ? `${file}?${site.version}` : new Request(file, { cache: "no-cache" }),
    );
    await cache.addAll(requests); // all or none, so the old copy stays until this one is whole
  }
  for (const file of ["list.txt", ...contentNames]) {
    await cache.add(new Request(contentPath(file), { cache: "no-cache" })).catch(() => {});
  }
  for (const other of await caches.keys()) {
    if (other !== name && other.startsWith(`${registration.scope} `)) await caches.delete(other);
  }
  document.documentElement.dataset.offline = "ready";
}
