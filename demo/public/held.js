// Keeps the gallery's loading state on show: a request to /held is never sent and never ends.
// A server that held it would use up one of the browser's few connections, and the tag would give up in time.
const send = window.fetch;
window.fetch = (address, init) => (String(address).startsWith('/held/') ? new Promise(() => {}) : send(address, init));
