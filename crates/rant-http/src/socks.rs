//! Asks a SOCKS proxy for a connection: version 4, or version 5 (RFC 1928 and 1929).

use std::io::{Read, Write};
use std::net::{IpAddr, SocketAddr};

use crate::socket::{Socket, resolve};
use crate::{Credentials, Error};

const CONNECT: u8 = 1;
const NO_LOGIN: u8 = 0;
const PASSWORD_LOGIN: u8 = 2;
const IPV4: u8 = 1;
const NAME: u8 = 3;
const IPV6: u8 = 4;

const MALFORMED: Error = Error::Socks("Malformed reply from SOCKS server");

pub(crate) fn connect_v4(
    proxy: &mut Socket,
    host: &str,
    port: u16,
    login: Option<&Credentials>,
) -> Result<(), Error> {
    const GRANTED: u8 = 90;
    let Some(IpAddr::V4(address)) = address_of(host, proxy)? else {
        return Err(Error::UnknownHost(host.to_owned()));
    };
    let user = login.map_or("", |it| &it.user).as_bytes();
    proxy.write_all(
        &[&[4, CONNECT], &port.to_be_bytes(), &address.octets()[..], user, &[0]].concat(),
    )?;
    match read::<8>(proxy)? {
        [_, GRANTED, ..] => Ok(()),
        _ => Err(Error::Socks("Request rejected")),
    }
}

pub(crate) fn connect_v5(
    proxy: &mut Socket,
    host: &str,
    port: u16,
    login: Option<&Credentials>,
) -> Result<(), Error> {
    log_in(proxy, login)?;
    // A name that is unknown here may be known to the proxy.
    let (kind, address) = match address_of(host, proxy)? {
        Some(IpAddr::V4(address)) => (IPV4, address.octets().to_vec()),
        Some(IpAddr::V6(address)) => (IPV6, address.octets().to_vec()),
        None => (NAME, with_length(host)?),
    };
    proxy.write_all(&[&[5, CONNECT, 0, kind], &address[..], &port.to_be_bytes()].concat())?;
    let address_length = match read(proxy)? {
        [5, 0, _, IPV4] => 4,
        [5, 0, _, IPV6] => 16,
        [5, 0, _, NAME] => read::<1>(proxy)?[0].into(),
        [5, code @ 1..=255, ..] => return Err(Error::Socks(refusal(code))),
        _ => return Err(MALFORMED),
    };
    // The proxy's own address and port end the reply.
    Ok(proxy.read_exact(&mut vec![0; address_length + 2])?)
}

fn log_in(proxy: &mut Socket, login: Option<&Credentials>) -> Result<(), Error> {
    proxy.write_all(&[5, 2, NO_LOGIN, PASSWORD_LOGIN])?;
    let is_accepted = match (read(proxy)?, login) {
        ([5, NO_LOGIN], _) => true,
        ([5, PASSWORD_LOGIN], Some(Credentials { user, password })) => {
            proxy.write_all(&[vec![1], with_length(user)?, with_length(password)?].concat())?;
            matches!(read(proxy)?, [_, 0])
        }
        ([5, _], _) => false,
        _ => return Err(MALFORMED),
    };
    if is_accepted { Ok(()) } else { Err(Error::Socks("Authentication failed")) }
}

/// The host's address, of IPv4 if it has one.
fn address_of(host: &str, proxy: &Socket) -> Result<Option<IpAddr>, Error> {
    Ok(resolve(host, 0, proxy.deadline)?.iter().map(SocketAddr::ip).min_by_key(IpAddr::is_ipv6))
}

fn refusal(code: u8) -> &'static str {
    match code {
        2 => "Connection not allowed by ruleset",
        3 => "Network unreachable",
        4 => "Host unreachable",
        5 => "Connection refused",
        _ => "General failure",
    }
}

fn with_length(text: &str) -> Result<Vec<u8>, Error> {
    let length = u8::try_from(text.len());
    let length = length.map_err(|_| Error::Socks("A name or password has over 255 bytes"))?;
    Ok([&[length], text.as_bytes()].concat())
}

fn read<const N: usize>(proxy: &mut Socket) -> Result<[u8; N], Error> {
    let mut bytes = [0; N];
    proxy.read_exact(&mut bytes)?;
    Ok(bytes)
}
