// Keeps the address in step with the app, in both directions, so that Back works.
"use strict";

const REPLACE_DELAY = 300; // Safari refuses more than about three changes a second
const OURS = "written by the app";
let pendingAddress = null;
let addressTimer;

// After a reload the app is back where it was, so its own address is not followed again.
function followLinks(send, fromSlides) {
  const follow = (text) => {
    pendingAddress = null;
    send("link", { text });
  };
  const text = fromSlides ?? (history.state === OURS ? "" : location.hash.slice(1));
  if (text) follow(text);
  addEventListener("hashchange", () => follow(location.hash.slice(1)));
}

function showAddress({ place, step, isNewPlace }) {
  const address = location.pathname + location.search + (place ? `#${place}${step}` : "");
  if (isNewPlace) {
    replaceAddress();
    history.pushState(OURS, "", address);
  } else {
    pendingAddress = address;
    addressTimer ??= setTimeout(replaceAddress, REPLACE_DELAY);
  }
}

function replaceAddress() {
  if (pendingAddress) history.replaceState(OURS, "", pendingAddress);
  clearTimeout(addressTimer);
  pendingAddress = addressTimer = null;
}
