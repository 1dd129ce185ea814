// Keeps the address in step with the app, in both directions, so that Back works.
"use strict";

const REPLACE_DELAY = 300; // Safari refuses more than about three changes a second
let pendingAddress = null;
let addressTimer;

// An entry of the history that the app wrote names its work.
function currentLink() {
  return { text: location.hash.slice(1), work: history.state?.work ?? "" };
}

function followLinks(send) {
  addEventListener("popstate", () => {
    pendingAddress = null;
    send("link", currentLink());
  });
}

function showAddress({ address: fragment, work, isNewPlace }) {
  const address = `${location.pathname}${location.search}#${fragment}`;
  if (isNewPlace) {
    replaceAddress();
    history.pushState({ work }, "", address);
  } else {
    pendingAddress = { address, work };
    addressTimer ??= setTimeout(replaceAddress, REPLACE_DELAY);
  }
}

function replaceAddress() {
  if (pendingAddress) history.replaceState({ work: pendingAddress.work }, "", pendingAddress.address);
  clearTimeout(addressTimer);
  pendingAddress = addressTimer = null;
}
