//! A server that does not work. Each failure costs one remark, and the build goes on.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread::sleep;
use std::time::Duration;

use rant_fs::Sha256;

use crate::checkout::Checkout;
use crate::server::{Request, Server, reply};

const IMPATIENT: &str = "--cache-push --cache-timeout 1";

type Answer = fn(&mut TcpStream) -> io::Result<()>;

fn hang(peer: &mut TcpStream) -> io::Result<()> {
    peer.read(&mut [0]).map(drop)
}

/// Sends `start`, and then a byte now and then, without end.
fn trickle(peer: &mut TcpStream, start: &str) -> io::Result<()> {
    peer.write_all(start.as_bytes())?;
    loop {
        sleep(Duration::from_millis(200));
        peer.write_all(b"x")?;
    }
}

fn flood(peer: &mut TcpStream) -> io::Result<()> {
    peer.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
    io::copy(&mut io::repeat(b'x'), peer).map(drop)
}

fn is_blob_download(request: &Request) -> bool {
    request.method == "GET" && request.target.starts_with("/cas")
}

fn is_asked_once(words: &str, answer: Answer) {
    let server = Server::answering(|_| true, answer);
    let checkout = Checkout::using(&server.url);
    checkout.build(IMPATIENT).remarked(words, 0);
    assert_eq!(server.take_requests(), ["GET ac"]);
    checkout.build("").restored(2);
}

#[test]
fn a_server_that_fails_is_asked_once() {
    is_asked_once("status 500", |peer| peer.write_all(&reply(500, b"")));
    is_asked_once("redirect", |peer| peer.write_all(&reply(302, b"")));
    is_asked_once("login", |peer| peer.write_all(&reply(200, b"\n<!DOCTYPE html><form>")));
    is_asked_once("not HTTP", |peer| peer.write_all(b"SSH-2.0\r\n"));
    is_asked_once("cut short", |peer| peer.write_all(&reply(200, &[0; 99])[..60]));
}

#[test]
fn a_server_that_hangs_is_asked_once() {
    is_asked_once("took too long", hang);
}

#[test]
fn a_server_that_trickles_is_asked_once() {
    is_asked_once("took too long", |peer| trickle(peer, "HTTP/1.1 200 OK\r\nServer: "));
    is_asked_once("took too long", |peer| trickle(peer, "HTTP/1.1 200 OK\r\n\r\n"));
}

#[test]
fn a_server_that_is_down_is_left_out() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let checkout = Checkout::using(&format!("http://{}", listener.local_addr().unwrap()));
    std::thread::spawn(move || listener.incoming().for_each(drop));
    checkout.build("--cache-push").remarked("was left out", 0);
}

#[test]
fn delays_within_the_time_out_add_up() {
    let late = |peer: &mut TcpStream| {
        sleep(Duration::from_millis(800));
        peer.write_all(&reply(404, b""))
    };
    let server = Server::answering(|_| true, late);
    Checkout::using(&server.url).build("--cache-timeout 1").remarked("took too long", 0);
}

#[test]
fn an_answer_without_end_is_not_read_to_its_end() {
    for chosen in [|_: &Request| true, is_blob_download] {
        let server = Server::answering(chosen, flood);
        Checkout::using(&server.url).build("--cache-push");
        Checkout::using(&server.url).build("").remarked("damaged result", 0);
    }
}

#[test]
fn a_blob_that_fails_leaves_no_result_and_reading_goes_on() {
    let answers: [(_, Answer); 2] =
        [("disk is full", |peer| peer.write_all(&reply(507, b""))), ("took too long", hang)];
    for (words, answer) in answers {
        let is_blob_upload = |it: &Request| it.method == "PUT" && it.target.starts_with("/cas");
        let server = Server::answering(is_blob_upload, answer);
        Checkout::using(&server.url).build(IMPATIENT).remarked(words, 0);
        assert!(server.state().files.is_empty());
        assert_eq!(server.take_requests().iter().filter(|it| *it == "GET ac").count(), 2);
    }
}

#[test]
fn what_is_damaged_is_not_used_and_a_push_repairs_it() {
    let server = Server::working();
    Checkout::using(&server.url).build("--cache-push");
    for section in ["cas", "ac"] {
        server.state().section(section).for_each(|content| content[5] ^= 1);
        Checkout::using(&server.url).build("--cache-push").remarked("damaged result", 0);
        Checkout::using(&server.url).build("").restored(2);
    }
}

/// Changes the stored entry of the first task, and gives it the digest that fits.
fn forge(server: &Server, old: &str, new: &str) {
    let mut state = server.state();
    let mut texts = state.section("cas").map(|it| String::from_utf8(it.clone()).unwrap());
    let genuine = texts.find(|it| it.contains(old)).unwrap();
    drop(texts);
    let forged = genuine.replace(old, new);
    let [before, after] = [&genuine, &forged].map(|it| Sha256::of(it).to_string());
    let names_it = |result: &&mut Vec<u8>| String::from_utf8_lossy(result).contains(&before);
    let result = state.section("ac").find(names_it).unwrap();
    // Both sizes take two bytes in the message, which ends with them.
    assert!([&genuine, &forged].iter().all(|it| (128..16_384).contains(&it.len())));
    result.truncate(result.len() - 67);
    result.extend(after.as_bytes());
    result.extend([0x10, forged.len() as u8 | 0x80, (forged.len() >> 7) as u8]);
    state.files.insert(format!("/cas/{after}"), forged.into());
}

#[test]
fn a_forged_entry_writes_nothing_outside_the_outputs() {
    let victim = Checkout::new();
    let absolute = format!("0/{}", victim.path("escaped").display());
    for name in ["0/../escaped", "0/a/../../escaped", &absolute, "7/escaped", "escaped"] {
        let server = Server::working();
        Checkout::using(&server.url).build("--cache-push");
        forge(&server, "0/a.txt", name);
        victim.shell("rm -rf cache");
        let run = victim.build(&format!("-v --cache-url {}", server.url));
        assert!(run.stderr.contains("is not among the task's outputs"), "{}", run.stderr);
        assert!(!victim.path("escaped").exists());
    }
}
