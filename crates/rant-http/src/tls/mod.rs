//! TLS, and the certificates that it trusts.

mod asn1;
mod key_store;
mod verifier;

use std::sync::{Arc, OnceLock};

use rustls::pki_types::ServerName;
use rustls::{ClientConfig, ClientConnection, StreamOwned};

use self::verifier::Verifier;
use crate::socket::Socket;
use crate::{Error, Trust};

/// The configuration, once a connection has needed it.
#[derive(Default)]
pub(crate) struct Tls(OnceLock<Arc<ClientConfig>>);

impl Tls {
    /// Shakes hands with `host`, which is at the other end of `socket`.
    pub(crate) fn start(
        &self,
        mut socket: Socket,
        host: &str,
        trust: &Trust,
    ) -> Result<StreamOwned<ClientConnection, Socket>, Error> {
        let config = match self.0.get() {
            Some(config) => config,
            None => {
                let config = configure(trust)?;
                self.0.get_or_init(|| Arc::new(config))
            }
        };
        let name = ServerName::try_from(host.trim_matches(['[', ']']).to_owned());
        let name = name.map_err(|cause| Error::InvalidUrl(format!("{cause}: {host}")))?;
        let mut connection = ClientConnection::new(Arc::clone(config), name).map_err(failure)?;
        while connection.is_handshaking() {
            connection.complete_io(&mut socket)?;
        }
        Ok(StreamOwned::new(connection, socket))
    }
}

/// The default provider is a large C library, which slows the build and every start.
#[expect(deprecated, reason = "ring has no post-quantum key exchange, but nor has Java 25")]
fn configure(trust: &Trust) -> Result<ClientConfig, Error> {
    let trusted = match trust {
        Trust::System => rustls_native_certs::load_native_certs().certs,
        Trust::KeyStore { file, password } => key_store::read(file, password.as_deref())
            .map_err(|cause| Error::TrustStore { file: file.clone(), reason: cause.to_string() })?,
    };
    let provider = rustls::crypto::ring::default_provider();
    let verifier = Verifier::new(trusted, provider.signature_verification_algorithms);
    Ok(ClientConfig::builder_with_provider(provider.into())
        .with_safe_default_protocol_versions()
        .map_err(failure)?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(verifier))
        .with_no_client_auth())
}

fn failure(cause: rustls::Error) -> Error {
    Error::Tls(cause.to_string())
}
