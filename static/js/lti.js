// The pages that pass a message on, between Moodle and LiftLab.

const PATIENCE_MS = 1500;

const onward = document.getElementById("onward");

// Moodle takes a selection only in the frame that it opened, so the window hands it back there.
if (onward && "throughFrame" in onward.dataset && window.opener) {
  const alone = setTimeout(() => onward.submit(), PATIENCE_MS);
  addEventListener("message", ({ origin, data }) => {
    if (origin !== location.origin || data !== "taken") return;
    clearTimeout(alone);
    window.close();
  });
  window.opener.postMessage({ address: onward.action, token: onward.elements.JWT.value }, location.origin);
} else {
  onward?.submit();
}

if (document.getElementById("opening")) {
  addEventListener("message", ({ origin, source, data }) => {
    if (origin !== location.origin || !data?.token) return;
    const form = Object.assign(document.createElement("form"), { method: "post", action: data.address });
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "JWT", value: data.token }));
    document.body.append(form);
    source.postMessage("taken", origin);
    form.submit();
  });
}

document.getElementById("registered")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
