// Stands in for an OTLP collector, a model's server and an API, and puts TLS before OpenSearch or a UAA.
// It prints one line for each request. The arguments are its port and that of the server behind it.
const { readFileSync } = require('node:fs');
const { request: forward } = require('node:http');
const { createSecureServer } = require('node:http2');

const [port, behind] = process.argv.slice(2);
const tls = { key: readFileSync('server.key'), cert: readFileSync('server.pem'), ca: readFileSync('ca.pem') };

const clientOf = (request) => (request.socket.authorized ? request.socket.getPeerCertificate().subject.CN : 'anonymous');

function answer(request, response, body) {
  const json = (value) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(value));
  if (request.url.startsWith('/opentelemetry')) {
    response.writeHead(200, { 'content-type': 'application/grpc' });
    response.addTrailers({ 'grpc-status': '0' });
    response.end(Buffer.alloc(5));
  } else if (request.url.endsWith('/echo')) {
    const seen = `${request.url} ${clientOf(request)} ${request.headers.authorization ?? '-'}`;
    response.writeHead(200, { 'content-type': 'text/plain', connection: 'close' }).end(seen);
  } else if (request.url.startsWith('/v1/') || request.method === 'OPTIONS') {
    json({});
  } else if (request.url.endsWith('/chat/completions')) {
    const message = { role: 'assistant', content: `${JSON.parse(body).model} answers` };
    json({ id: '1', choices: [{ index: 0, message, finish_reason: 'stop' }], usage: {} });
  } else {
    const { url: path, method } = request;
    const type = path === '/oauth/token' ? request.headers['content-type'] : 'application/json';
    const headers = { host: `localhost:${behind}`, accept: 'application/json', 'content-type': type };
    forward({ host: '127.0.0.1', port: behind, path, method, headers }, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode, { 'content-type': 'application/json' }));
    }).end(body);
  }
}

createSecureServer({ ...tls, allowHTTP1: true, requestCert: true, rejectUnauthorized: false }, (request, response) => {
  console.log(request.method, request.url, clientOf(request), request.headers.authorization ?? request.headers['x-vault-token'] ?? '-',
    request.headers['x-vault-namespace'] ?? '');
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk)).on('end', () => answer(request, response, Buffer.concat(chunks)));
}).listen(port, '127.0.0.1');
