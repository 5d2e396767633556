import { registerSW } from "virtual:pwa-register";
import "./element.ts";

// What only the hosted site has: the single file to download, and an offline copy that asks before it updates.

const calculator = document.querySelector("valve-sizer");

function offerUpdate(activate: () => unknown): void {
  let [accepted, active] = [false, false];
  // An update that is accepted in another tab must not reload this one.
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    active = true;
    if (accepted) location.reload();
  });
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Update" });
  button.addEventListener("click", () => {
    accepted = true;
    if (active) location.reload();
    else activate();
  });
  const offer = Object.assign(document.createElement("p"), { slot: "notice", className: "update" });
  offer.append("A new version of Valve Sizer is ready. ", button);
  calculator?.querySelector(".update")?.remove();
  calculator?.append(offer);
}

function keepOffline(): void {
  const activate = registerSW({ immediate: true, onNeedRefresh: () => offerUpdate(activate), onNeedReload: () => {} });
}

const download = {
  slot: "footer",
  href: "./valve-sizer.html",
  download: "valve-sizer.html",
  textContent: "Download the calculator as one file",
};
calculator?.append(Object.assign(document.createElement("a"), download));
// After the first answer, which it would otherwise hold up.
calculator?.addEventListener("valve-result", () => setTimeout(keepOffline, 300), { once: true });
