// Deferred scripts run in order, so this one runs once the page's own has run or failed, however slow the signal is.
// A page that has drawn itself has removed the sentence by then. This is built as ES5, for any browser.
document.getElementById('cannot-run')?.removeAttribute('hidden');
