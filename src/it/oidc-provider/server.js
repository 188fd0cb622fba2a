// An OpenID issuer on loopback, over HTTP and over HTTPS. The arguments are the two ports.
import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import Provider, { errors } from 'oidc-provider';

const key = readFileSync('server.key');
const machine = { grant_types: ['client_credentials'], redirect_uris: [], response_types: [] };
const withSecret = (id) => ({
  ...machine, client_id: id, client_secret: process.env.SECRET, token_endpoint_auth_method: 'client_secret_post',
});

function issuer(url) {
  const provider = new Provider(url, {
    clients: [
      withSecret('shop'), withSecret('caller'), withSecret('other'),
      { ...withSecret('narrow'), scope: 'openid' },
      { ...withSecret('basic'), client_secret: 'only-for-tests', token_endpoint_auth_method: 'client_secret_basic' },
      { ...withSecret('browser'), grant_types: ['authorization_code'], response_types: ['code'], redirect_uris: [process.env.REDIRECT] },
      { ...machine, client_id: 'x509', token_endpoint_auth_method: 'tls_client_auth', tls_client_auth_subject_dn: 'CN=client' },
    ],
    scopes: ['openid', 'offline_access', 'Write'],
    clientAuthMethods: ['client_secret_post', 'client_secret_basic', 'tls_client_auth'],
    jwks: { keys: [{ ...createPrivateKey(key).export({ format: 'jwk' }), kid: 'one' }] },
    // Payara takes no other type.
    formats: { customizers: { jwt: (context, token, jwt) => { jwt.header = { typ: 'JWT' }; } } },
    features: {
      clientCredentials: { enabled: true },
      // It vouches for any client's token, which an application that introspects would then admit.
      introspection: { enabled: true, allowedPolicy: () => true },
      mTLS: {
        enabled: true,
        tlsClientAuth: true,
        getCertificate: (context) => context.socket.getPeerX509Certificate?.(),
        certificateAuthorized: (context) => context.socket.authorized,
        certificateSubjectMatches: (context, property, expected) => context.socket.getPeerX509Certificate().subject === expected,
      },
      resourceIndicators: {
        defaultResource: (context, client) => {
          if ((context.oidc.body?.audience ?? 'urn:api') !== 'urn:api') throw new errors.InvalidTarget();
          return client.clientId === 'browser' ? undefined : 'urn:api';
        },
        getResourceServerInfo: (context, resource, client) => ({
          audience: client.clientId === 'caller' ? 'shop' : client.clientId,
          scope: 'Read',
          accessTokenFormat: resource === 'urn:opaque' ? 'opaque' : 'jwt',
        }),
      },
    },
  });
  provider.on('grant.success', (context) => console.log(context.oidc.client.clientId, context.get('authorization') ? 'by header' : 'by form'));
  return provider.callback();
}

const [plain, secure] = process.argv.slice(2);
createServer(issuer(`http://127.0.0.1:${plain}`)).listen(plain, '127.0.0.1');
createSecureServer(
  { key, cert: readFileSync('server.pem'), ca: readFileSync('ca.pem'), requestCert: true, rejectUnauthorized: false },
  issuer(`https://127.0.0.1:${secure}`),
).listen(secure, '127.0.0.1');
