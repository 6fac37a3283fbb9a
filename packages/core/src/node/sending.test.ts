import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { createStore, webhook } from '../index';
import { expectThrows } from '../testing/expect';
import { elog, email } from './index';
import { sha256Crypt } from './sha256-crypt';

const SNEAKY = 'Hot °C\r\nBcc: spy@example.org';

async function fire(action) {
  const store = createStore();
  store.addColumn('v', [0, 1, 1, 0]);
  await store
    .addMonitor('heat', { condition: '[v]', description: SNEAKY, actions: [action] })
    .sent();
  return store.log.entries.slice(1).map(({ description }) => description);
}

/** Answers each request in turn with a status, headers and a body. */
async function serve(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await buffer(request) });
    const [status, headers, body] = answers.shift();
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return { requests, origin: `http://127.0.0.1:${server.address().port}` };
}

test('an e-mail reaches an SMTP server, and a description cannot add a header to it', async () => {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ password }, _, done) =>
      password === 'secret' ? done(null, { user: 1 }) : done(new Error('No entry')),
    async onData(stream, { envelope }, done) {
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const send = (pass) => {
    const smtp = {
      host: '127.0.0.1',
      port: server.server.address().port,
      auth: { user: 'lab', pass },
    };
    return fire(email({ smtp, from: 'monitor@example.org', to: 'shift@example.org', retries: 0 }));
  };

  expect(await send('secret')).toEqual([]);
  const [head, ...body] = mails[0].raw.split('\r\n\r\n');
  expect(mails[0].to).toEqual(['shift@example.org']);
  expect([/^Subject: .*warning/m.test(head), /^bcc/im.test(head)]).toEqual([true, false]);
  expect(body.join().replaceAll('=\r\n', '')).toContain('rows 1 to 2');
  expect(await send('wrong')).toEqual([
    expect.stringMatching(/email action failed, for good: .*No entry/),
  ]);
});

test('refuses an address of two lines', () => {
  const options = {
    smtp: { host: '127.0.0.1' },
    from: 'a@example.org',
    to: 'b@example.org\nBcc: c@example.org',
  };
  expectThrows(() => email(options), 'invalid-option', /must be one line/);
});

test('a webhook posts its events as JSON, again after a failure', async () => {
  const { origin, requests } = await serve([503], [204]);
  const problems = await fire(
    webhook({ url: `${origin}/hook`, headers: { Authorization: 'Bearer t' }, retryDelay: 1 }),
  );
  expect(problems).toEqual([expect.stringContaining('answered 503')]);
  expect(requests[1].headers.authorization).toBe('Bearer t');
  expect(JSON.parse(requests[1].body).events).toMatchObject([
    { monitor: 'heat', start: 1, end: 3 },
  ]);
});

// From the C library's crypt(password, "$5$$").
test.each([
  ['secret', 'o1w7HPzHt8gHmL5zUzDkRqt6Az.BjDfkvuDNNLWnXx5'],
  ['a much longer pass phrase, of over 32 bytes', 'PEfvuBmOLV01hE48eXSPib/7.bdz1c0vzP9S9G93uR8'],
])('hashes %j as ELOG keeps it', (password, hash) => {
  expect(sha256Crypt(Buffer.from(password))).toBe(hash);
});

test('an ELOG entry is a multipart form in ISO-8859-1', async () => {
  const { origin, requests } = await serve([302, { location: '/demo/42' }]);
  expect(
    await fire(
      elog({
        url: `${origin}/demo`,
        user: 'lab',
        password: 'secret',
        attributes: { 'Run "type"': 'Night' },
      }),
    ),
  ).toEqual([]);
  const [{ url, headers, body }] = requests;
  const form = Object.fromEntries(
    await new Response(body.toString('latin1'), { headers }).formData(),
  );
  expect([url, form]).toMatchObject([
    '/demo/',
    {
      cmd: 'Submit',
      exp: 'demo',
      Encoding: 'plain',
      unm: 'lab',
      upwd: expect.stringMatching(/^o1w7H/),
      Run__type_: 'Night',
      Subject: '[warning] Hot °C Bcc: spy@example.org',
    },
  ]);
});

test.each([
  [[302, { location: '/demo/?fail=1' }], /refused the user or the password/],
  [[200, {}, '<input type="password" name="upassword">'], /refused the user or the password/],
  [[200, {}, 'Error: Attribute Author not supplied'], /made no entry, and answered 200/],
  [[500], /made no entry, and answered 500/],
])('ELOG answering %j is a failure in the log', async (answer, message) => {
  const { origin } = await serve(answer);
  expect(await fire(elog({ url: `${origin}/demo/`, retries: 0 }))).toEqual([
    expect.stringMatching(message),
  ]);
});
