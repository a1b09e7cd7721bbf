// The Copy buttons.
async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return 'Copied';
  } catch {
    // A browser may keep the clipboard from a page; the reader's own keys still work.
    getSelection().selectAllChildren(code);
    return 'Selected';
  }
}

document.addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-copy]');
  if (!button) return;
  const say = (label, announcement) => {
    button.firstChild.data = label;
    document.querySelector('#announcer').textContent = announcement;
  };
  const outcome = await copy(button.previousElementSibling);
  say(outcome, outcome);
  setTimeout(() => say('Copy', ''), 2000);
});
