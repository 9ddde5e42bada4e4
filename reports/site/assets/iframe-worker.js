// Browsers refuse web workers on pages opened from disk, so there the theme's search runs in a hidden frame.
// The theme looks for this file's name and for the global name IFrameWorker.
if (location.protocol === "file:") {
  window.Worker = window.IFrameWorker = class extends EventTarget {
    constructor(url) {
      super();
      const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { hidden: true }));
      const scope = frame.contentWindow;
      const load = (src) =>
        new Promise((onload, onerror) => {
          scope.document.body.append(Object.assign(scope.document.createElement("script"), { src, onload, onerror }));
        });
      scope.importScripts = async (...urls) => {
        for (const next of urls) await load(next);
      };
      scope.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      this.ready = load(new URL(url, location.href).href).then(() => scope);
    }

    postMessage(data) {
      this.ready.then((scope) => scope.dispatchEvent(new scope.MessageEvent("message", { data })));
    }
  };
}
