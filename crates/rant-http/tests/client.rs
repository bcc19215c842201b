//! The client against loopback servers.

#![expect(clippy::unwrap_used, reason = "helpers of tests")]

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use rant_http::{Client, Error, Payload, Request, Settings};

const OK: &str = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok";

/// Takes a connection for each list, and gives its answers in turn. The thread returns the first
/// line and the payload of each request.
fn serve(connections: &'static [&[&str]]) -> (String, JoinHandle<Vec<String>>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/a b", listener.local_addr().unwrap());
    let server = thread::spawn(move || {
        let mut requests = Vec::new();
        for answers in connections {
            let mut peer = BufReader::new(listener.accept().unwrap().0);
            for answer in *answers {
                let lines = peer.by_ref().lines().map(Result::unwrap);
                let head: Vec<_> = lines.take_while(|it| !it.is_empty()).collect();
                let length = head.iter().find_map(|it| it.strip_prefix("Content-Length: "));
                let mut payload = vec![0; length.map_or(0, |it| it.parse().unwrap())];
                peer.read_exact(&mut payload).unwrap();
                requests.push(format!("{};{}", head[0], String::from_utf8(payload).unwrap()));
                peer.get_mut().write_all(answer.as_bytes()).unwrap();
            }
        }
        requests
    });
    (url, server)
}

fn text(client: &Client, request: &Request<'_>) -> Result<String, Error> {
    Ok(std::io::read_to_string(client.send(request)?.body)?)
}

fn client() -> Client {
    let mut settings = Settings::default();
    settings.read_timeout = Some(Duration::from_secs(20));
    Client::new(settings)
}

#[test]
fn one_connection_serves_every_kind_of_answer() {
    let (url, server) = serve(&[&[
        "HTTP/1.1 200 OK\r\nContent-Length: 7\r\n\r\n",
        "HTTP/1.1 404 Not Found\r\nContent-Length: 6\r\n\r\nunread",
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n1\r\nb\r\n0\r\n\r\n",
        OK,
    ]]);
    let client = client();
    assert_eq!(client.send(&Request::new("HEAD", &url)).unwrap().length, Some(7));
    assert_eq!(client.send(&Request::new("GET", &url)).unwrap().status, 404);
    assert_eq!(text(&client, &Request::new("GET", &url)).unwrap(), "ab");
    let mut put = Request::new("PUT", &url);
    put.payload = Payload::Bytes(b"bytes");
    assert_eq!(text(&client, &put).unwrap(), "ok");
    assert_eq!(server.join().unwrap()[3], "PUT /a%20b HTTP/1.1;bytes");
}

#[test]
fn a_file_is_sent_again_when_the_connection_drops() {
    let (url, server) = serve(&[&[""], &[OK]]);
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(b"content").unwrap();
    let mut put = Request::new("PUT", &url);
    put.payload = Payload::File(&file);
    assert_eq!(text(&client(), &put).unwrap(), "ok");
    assert_eq!(server.join().unwrap(), ["PUT /a%20b HTTP/1.1;content"; 2]);
}

#[test]
fn a_post_is_not_sent_again() {
    let (url, _server) = serve(&[&[""], &[OK]]);
    assert!(matches!(text(&client(), &Request::new("POST", &url)), Err(Error::NoAnswer)));
}

#[test]
fn an_idle_connection_that_the_server_closed_is_replaced() {
    let (url, _server) = serve(&[&[OK], &[OK]]);
    let client = client();
    for _ in 0..2 {
        assert_eq!(text(&client, &Request::new("GET", &url)).unwrap(), "ok");
    }
}

#[test]
fn a_body_that_is_cut_short_is_an_error() {
    let (url, _server) = serve(&[&["HTTP/1.1 200 OK\r\nContent-Length: 3\r\n\r\nok"]]);
    assert!(matches!(text(&client(), &Request::new("GET", &url)), Err(Error::Truncated)));
}

#[test]
fn the_deadline_ends_the_wait_for_a_silent_server() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    for scheme in ["http", "https"] {
        let url = format!("{scheme}://{}", listener.local_addr().unwrap());
        let mut request = Request::new("GET", &url);
        request.deadline = Some(Instant::now() + Duration::from_millis(50));
        assert!(matches!(text(&Client::new(Settings::default()), &request), Err(Error::Timeout)));
    }
}

#[test]
fn a_header_cannot_hold_a_line_end() {
    let (url, _server) = serve(&[&[OK]]);
    let mut request = Request::new("GET", &url);
    request.headers.push(("Name".to_owned(), "a\r\nOther: b".to_owned()));
    assert!(matches!(text(&client(), &request), Err(Error::InvalidHeader(name)) if name == "Name"));
}
