//! The failures of a client in the words of Java's exceptions, with advice.

use std::io::ErrorKind;

use rant_engine::Error;
use rant_http::Error as Failure;
use rant_platform::errors::reason;

const PROXY_HELP: &str = "behind a proxy, pass -Dhttp.proxyHost=HOST and -Dhttp.proxyPort=PORT, \
                          or their https.* equivalents";
const TRUST_HELP: &str = "SSL_CERT_FILE may name a file of certificates to trust, and \
                          -Djavax.net.ssl.trustStore in ANT_OPTS a key store";
const STORE_HELP: &str = "see javax.net.ssl.trustStore and javax.net.ssl.trustStorePassword";

pub(super) fn to_error(failure: Failure) -> Error {
    const IO: &str = "java.io.IOException";
    const SOCKET: &str = "java.net.SocketException";
    const TIMEOUT: &str = "java.net.SocketTimeoutException";
    let help = match &failure {
        Failure::UnknownHost(_) | Failure::ConnectTimeout => Some(PROXY_HELP),
        Failure::Tls(words) if words.contains("certificate") => Some(TRUST_HELP),
        Failure::TrustStore { .. } => Some(STORE_HELP),
        _ => None,
    };
    let (class, words) = match failure {
        Failure::InvalidHeader(name) => {
            return Error::new(format_args!("Illegal character(s) in message header: {name}"));
        }
        Failure::InvalidUrl(words) => ("java.net.MalformedURLException", words),
        Failure::UnknownHost(host) => ("java.net.UnknownHostException", host),
        Failure::ConnectTimeout => (TIMEOUT, "Connect timed out".into()),
        Failure::Timeout => (TIMEOUT, "Read timed out".into()),
        Failure::NoAnswer => (SOCKET, "Unexpected end of file from server".into()),
        Failure::NotHttp => (IO, "Invalid Http response".into()),
        Failure::Truncated => (IO, "Premature EOF".into()),
        Failure::InvalidChunk => (IO, "Bogus chunk size".into()),
        Failure::Tunnel(line) => {
            (IO, format!("Unable to tunnel through proxy. Proxy returns \"{line}\""))
        }
        Failure::Tls(words) => ("javax.net.ssl.SSLHandshakeException", words),
        Failure::TrustStore { .. } => ("javax.net.ssl.SSLException", failure.to_string()),
        Failure::Io(cause) => match cause.kind() {
            ErrorKind::ConnectionRefused => {
                ("java.net.ConnectException", "Connection refused".into())
            }
            ErrorKind::ConnectionReset => (SOCKET, "Connection reset".into()),
            _ => (SOCKET, reason(&cause)),
        },
        other => (SOCKET, other.to_string()),
    };
    Error::new(format_args!("{class}: {words}")).with_help(help.map(str::to_owned))
}
