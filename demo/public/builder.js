// The server draws the builder from its address. This asks again as the form changes, and swaps in what differs.
const form = document.querySelector('form');
let request;
let timer;

async function redraw() {
  request?.abort();
  const { signal } = (request = new AbortController());
  const address = `/builder?${new URLSearchParams([...new FormData(form)].filter(([, value]) => value))}`;
  const text = await fetch(address, { signal })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  if (signal.aborted) return;
  document.querySelector('#offline').hidden = text !== null;
  if (text === null) return;

  const next = new DOMParser().parseFromString(text, 'text/html');
  const swap = (selector) => document.querySelector(selector).replaceWith(next.querySelector(selector));
  const subjectIn = (page) => page.querySelector('[name="subject"]').value;
  // The fields are left alone while the reader may be typing in one.
  if (subjectIn(next) !== subjectIn(document)) swap('#fields');
  swap('#result');
  swap('.masthead');
  history.replaceState(null, '', address);
}

form.addEventListener('input', ({ target }) => {
  clearTimeout(timer);
  request?.abort();
  timer = setTimeout(redraw, target.type === 'text' ? 400 : 0);
});
form.addEventListener('submit', (event) => event.preventDefault());
