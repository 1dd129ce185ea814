// Keeps the address in step with the app, in both directions, so that Back works.
"use strict";

const REPLACE_DELAY = 300; // Safari refuses more than about three changes a second
let pendingAddress = null;
let addressTimer;

// An entry that the app wrote names its work. Earlier versions wrote a text there.
const isOurs = () => history.state !== null;

// After a reload the app is back where it was, so its own address is not followed again.
function followLinks(send, fromSlides) {
  const follow = (text, work = "") => {
    pendingAddress = null;
    send("link", { text, work });
  };
  const text = fromSlides ?? (isOurs() ? "" : location.hash.slice(1));
  if (text) follow(text);
  addEventListener("popstate", () => follow(location.hash.slice(1), history.state?.work));
}

function showAddress({ place, step, work, isNewPlace }) {
  const address = location.pathname + location.search + (place ? `#${place}${step}` : "");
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
