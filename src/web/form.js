// Nothing is sent until the button is pressed, so a mail scanner that opens the link does not spend it.
const form = document.querySelector('form');
const button = form.querySelector('button');
const status = document.querySelector('[role=status]');
const token = new URLSearchParams(location.hash.slice(1)).get('token');

function show(text, isError) {
  status.textContent = text;
  status.className = isError ? 'error' : '';
}

/** The API's `details` are in English. The limits are the server's, so they are read from its message. */
function explain({ error, details = [] }) {
  const problem = details.find(({ field }) => field === 'usuarioPassword');
  if (!problem) return details.length > 0 ? 'El enlace no es válido. Solicite uno nuevo.' : `${error}.`;
  const [, bound, count] = /at (least|most) (\d+)/.exec(problem.message) ?? [];
  if (!bound) return 'La contraseña tiene caracteres que no se admiten.';
  return `La contraseña debe tener ${bound === 'least' ? 'al menos' : 'como máximo'} ${count} caracteres.`;
}

async function submit() {
  const { password, repeated } = form.elements;
  if (password?.value !== repeated?.value) return show('Las dos contraseñas no coinciden.', true);
  const response = await fetch(form.dataset.api, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ token, usuarioPassword: password?.value }),
  });
  form.hidden = response.ok;
  show(response.ok ? form.dataset.done : explain(await response.json()), !response.ok);
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  button.disabled = true;
  submit()
    .catch(() => show('No hay conexión con el servidor. Intente de nuevo.', true))
    .finally(() => (button.disabled = false));
});

// A second link that opens in this tab changes the fragment alone.
window.addEventListener('hashchange', () => location.reload());

if (!token) {
  form.hidden = true;
  show('El enlace está incompleto. Ábralo de nuevo desde el mensaje.', true);
}
