// A proxy gives the service one fault in each of several operations. Schemathesis must report every one, though
// most of them look like something that exceptions.py lets pass.
import assert from 'node:assert/strict';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { check } from '../../support/check.js';
import { operations } from '../../support/contract.js';
import { PASSWORD } from '../../support/http.js';
import { type Receiver, startReceiver } from '../../support/receiver.js';
import type { Fuzzer } from './schemathesis.js';

const [ACCEPTED, REJECTED] = ['AcceptedNegativeData', 'RejectedPositiveData'];

const invalid = (field, message) => ({
  status: 400,
  body: { error: 'Datos inválidos', details: [{ field, message }] },
});
const refuses = (field, message) => (answer, body) =>
  answer.status < 300 && typeof body?.[field] === 'string' && body[field] && invalid(field, message);

/** `mend` gives the body to pass on, and `spoil` the answer to give. Each returns nothing to change nothing. */
const FAULTS = {
  registerUser: {
    what: 'an empty required password is accepted',
    finding: ACCEPTED,
    mend: (body) => body.usuarioPassword === '' && { ...body, usuarioPassword: PASSWORD },
  },
  addDepartment: {
    what: 'null is accepted in a required field',
    finding: ACCEPTED,
    mend: (body) => body.nombre === null && { nombre: 'Sin nombre' },
  },
  addUserLicense: {
    what: 'a license field of the wrong type is accepted',
    finding: ACCEPTED,
    mend: (body) => typeof body.licenciaPrimerAnio === 'boolean' && { ...body, licenciaPrimerAnio: null },
  },
  verifyEmail: {
    what: 'a link that was really mailed is refused',
    finding: REJECTED,
    spoil: ({ status }) => status === 204 && { status: 400, body: { error: 'Enlace inválido o caducado' } },
  },
  updateMe: {
    what: 'a birth in the past is called a future one',
    finding: REJECTED,
    spoil: refuses('usuarioFechaNacimiento', 'usuarioFechaNacimiento must not be in the future'),
  },
  getMonthlyReport: {
    what: 'a month that has ended is called one to come',
    finding: REJECTED,
    spoil: ({ body }) => body?.en_curso === false && invalid('mes', `mes must not be after ${body.mes}`),
  },
  addLicenseType: {
    what: 'a visible name is called blank',
    finding: REJECTED,
    spoil: refuses('nombre', 'nombre must not be blank'),
  },
  addMyLicense: {
    what: 'a real picture is refused',
    finding: REJECTED,
    spoil: refuses('foto', 'foto must be a JPEG, PNG or WebP picture'),
  },
  addUserPaper: {
    what: 'a real PDF is refused',
    finding: REJECTED,
    spoil: ({ status }, body) =>
      status === 201 &&
      body.archivos?.[0]?.startsWith('JVBERi') &&
      invalid('archivos', 'archivos must each be a JPEG, PNG or WebP picture or a PDF'),
  },
  replaceUserPaper: {
    what: "a paper's own kind is called another",
    finding: REJECTED,
    spoil: ({ status }) =>
      status === 200 && invalid('papelTipo', 'papelTipo must be the kind that the paper has'),
  },
  sendLinkedPaper: {
    what: 'a valid paper is called an expired one',
    finding: REJECTED,
    spoil: refuses('papelFechaVencimiento', 'papelFechaVencimiento must be of a paper that is still valid'),
  },
  addPaperType: {
    what: 'months are refused for a kind that expires',
    finding: REJECTED,
    spoil: ({ status }) =>
      status === 201 && invalid('vigenciaMeses', 'vigenciaMeses is not for a kind that does not expire'),
  },
  previewRequirement: {
    what: 'a paper alone is said to come with a license',
    finding: REJECTED,
    spoil: ({ status }) =>
      status === 200 && invalid('licenciaTipos', 'licenciaTipos cannot go with papelTipo'),
  },
  addHold: {
    what: 'a hold of a few days is said to end too early',
    finding: REJECTED,
    spoil: refuses('hasta', 'hasta must not be before 2100-01-01'),
  },
  addWaiver: {
    what: 'a waiver of a month is called too long',
    finding: REJECTED,
    spoil: refuses('hasta', 'hasta must not be after 2000-01-01'),
  },
  removeUserLicense: {
    what: 'the present version is called stale',
    finding: REJECTED,
    spoil: ({ status }, _, headers) =>
      status === 204 && /\d/.test(headers['if-match'] ?? '') && { status: 412, body: { error: 'Cambió' } },
  },
  forgotPassword: {
    what: 'a small body is called too large',
    finding: REJECTED,
    spoil: ({ status }) => status === 202 && { status: 413, body: { error: 'Demasiado grande' } },
  },
  getSettings: {
    what: 'an answer is off its schema',
    finding: 'JsonSchemaError',
    spoil: ({ status, body }) => status === 200 && { status, body: { ...body, registro_abierto: 'sí' } },
  },
  getCatalogs: {
    what: 'a status is not documented',
    finding: 'UndefinedStatusCode',
    spoil: () => ({ status: 418, body: {} }),
  },
  getMailStatus: {
    what: 'the server fails',
    finding: 'ServerError',
    spoil: () => ({ status: 500, body: { error: 'Error' } }),
  },
};

/**
 * Each is given in turn to acceptReview's example, which breaks no rule. The service is not asked, so the review stays
 * open, as it does after a true refusal.
 */
const FALSE_REFUSALS = {
  'a first day in the past is called a future one': ['vigenteDesde', 'must not be in the future'],
  'a first day before the expiry is called a later one': ['vigenteDesde', 'must not be after the expiry'],
  'a card of a few years is called one of over ten': [
    'vigenteDesde',
    'must be within 10 years of the expiry',
  ],
  'a first card is said to have an earlier one': [
    'vigenteDesde',
    `must not be before ${new Date().toISOString().slice(0, 10)}, when an earlier card began`,
  ],
  'a near expiry is called a distant one': ['licenciaFechaVencimiento', 'must be within 10 years'],
  "a card's review is said to have no card": ['vigenteDesde', 'is only for the review of a card'],
  "a license's review is said to be a paper's": [
    'licenciaFechaVencimiento',
    'is only for the review of a license',
  ],
};

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function faultOf(method, path) {
  const isIt = (operation) =>
    operation.method === method &&
    new RegExp(`^${operation.path.replace(/{\w+}/g, '[^/]+')}($|\\?)`).test(path);
  return FAULTS[operations.find(isIt)?.operationId] ?? {};
}

function reply(response, { status, body }, headers?) {
  response.writeHead(status, { 'Content-Type': 'application/json', ...headers });
  response.end(JSON.stringify(body));
}

async function relay(url, response, { path, headers, body: text }) {
  const { method } = response.req;
  const [{ mend, spoil }, body] = [faultOf(method, path), parsed(text)];
  const mended = body && mend?.(body);
  const passed = ['authorization', 'content-type', 'if-match'].filter((name) => name in headers);
  const real = await fetch(url + path, {
    method,
    headers: passed.map((name) => [name, headers[name]]),
    body: mended ? JSON.stringify(mended) : text || undefined,
  });
  const answer = { status: real.status, body: parsed(await real.text()) };
  const given = spoil?.(answer, body, headers) || answer;
  const allow = real.headers.get('Allow');
  reply(response, given, allow && { Allow: allow });
}

async function checkFalseRefusals(proxy: Receiver, fuzzer: Fuzzer): Promise<void> {
  const flags = ['--url', proxy.url, '--phases', 'examples', '--include-operation-id', 'acceptReview'];
  for (const [what, [field, message]] of Object.entries(FALSE_REFUSALS)) {
    proxy.answer = (response, request) =>
      parsed(request.body)?.[field]
        ? reply(response, invalid(field, `${field} ${message}`))
        : relay(fuzzer.url, response, request);
    await check(`planted: ${what}, and is found`, async () => {
      const earlier = (await fuzzer.records()).length;
      const { output } = await fuzzer.run(flags);
      const findings = (await fuzzer.records()).slice(earlier).match(/^(found|let-pass): .*/gm);
      assert.deepEqual(findings, [`found: acceptReview ${REJECTED}`], output);
    });
  }
}

export async function checkPlantedFaults(cleanup: Cleanup, fuzzer: Fuzzer): Promise<void> {
  const proxy = await startReceiver(cleanup);
  proxy.answer = (response, request) =>
    // `fetch` refuses to send some of the methods with which Schemathesis looks for a 405.
    relay(fuzzer.url, response, request).catch(() => response.writeHead(405, { Allow: 'GET' }).end());
  const only = Object.keys(FAULTS).flatMap((id) => ['--include-operation-id', id]);
  const { code, output } = await fuzzer.run(['--url', proxy.url, '--phases', 'examples,coverage', ...only]);
  const findings = (await fuzzer.records()).split('\n');

  await check('planted: the run fails', () => assert.equal(code, 1, output));
  for (const [id, { what, finding }] of Object.entries(FAULTS)) {
    await check(`planted: ${what}, and is found`, () =>
      assert.deepEqual(
        findings.find((line) => line === `found: ${id} ${finding}`),
        `found: ${id} ${finding}`,
      ),
    );
  }
  await checkFalseRefusals(proxy, fuzzer);
}
