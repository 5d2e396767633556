import { clientsClaim } from "workbox-core";
import { precacheAndRoute } from "workbox-precaching";

// The site's offline copy.

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

declare const self: {
  __WB_MANIFEST: Parameters<typeof precacheAndRoute>[0];
  registration: ServiceWorkerRegistration;
  clients: { matchAll(options: { includeUncontrolled: boolean }): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install", listener: (event: Lasting) => void): void;
  addEventListener(type: "message", listener: (event: MessageEvent<{ type?: string } | null>) => void): void;
  addEventListener(
    type: "fetch",
    listener: (
      event: Lasting & { request: Request; resultingClientId: string; respondWith(response: Promise<Response>): void },
    ) => void,
  ): void;
};

const { scope } = self.registration;
const ASSETS = new URL("assets/", scope).href;

/** A tab that is still on an earlier version loads its steps and readers from here, since the server no longer has them. */
const EARLIER = `valve-sizer-earlier-${scope}`;

async function keepEarlierAssets(): Promise<void> {
  const earlier = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    if (name === EARLIER || !name.endsWith(scope)) continue;
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const response = request.url.startsWith(ASSETS) && (await cache.match(request));
      if (response) await earlier.put(request.url.replace(/\?.*/, ""), response);
    }
  }
}

self.addEventListener("install", (event) => event.waitUntil(keepEarlierAssets()));
self.addEventListener("message", ({ data }) => data?.type === "SKIP_WAITING" && self.skipWaiting());

/** Once no tab is open and no update waits, nothing needs them. */
async function dropEarlierAssets(opening: string): Promise<void> {
  const others = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ id }) => id !== opening);
  if (others.length === 0 && !self.registration.waiting && !self.registration.installing) await caches.delete(EARLIER);
}

self.addEventListener(
  "fetch",
  (event) => event.request.mode === "navigate" && event.waitUntil(dropEarlierAssets(event.resultingClientId)),
);

precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// After the precache, which answers for this version's own files.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.url.startsWith(ASSETS))
    event.respondWith(caches.match(request.url, { cacheName: EARLIER }).then((kept) => kept ?? fetch(request)));
});

clientsClaim();
