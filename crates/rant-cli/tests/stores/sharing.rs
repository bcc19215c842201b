//! A server that works.

use std::io::Write;

use crate::checkout::Checkout;
use crate::server::{Server, reply};

#[test]
fn nothing_is_written_unless_it_is_asked_for() {
    let server = Server::working();
    let checkout = Checkout::using(&server.url);
    assert_eq!(
        checkout.shell("rant; rant --cache-push --no-cache; rant --cache-push -n").stderr,
        ""
    );
    checkout.build("").restored(0);
    assert_eq!(server.take_requests(), ["GET ac", "GET ac"]);
}

#[test]
fn a_hit_takes_two_requests_and_is_kept() {
    let server = Server::working();
    Checkout::using(&server.url).build("--cache-push").restored(0);
    server.take_requests();
    let reader = Checkout::new();
    let json = reader.build(&format!("--json --cache-url {}/", server.url)).stdout;
    assert_eq!(json.matches(r#""event":"cache-hit","store":"shared""#).count(), 2);
    assert_eq!(server.take_requests(), ["GET ac", "GET cas", "GET ac", "GET cas"]);
    reader.build(&format!("--cache-url {}", server.url)).restored(2);
    assert!(server.take_requests().is_empty());
}

#[test]
fn a_local_hit_is_pushed_as_far_as_the_server_lacks_it() {
    let server = Server::working();
    let checkout = Checkout::using(&server.url);
    checkout.build("").restored(0);
    let uploads_without = |section: &str| {
        server.state().files.retain(|path, _| !path.starts_with(section));
        checkout.build("--cache-push").restored(2);
        let mut requests = server.take_requests();
        requests.retain(|it| it.starts_with("PUT"));
        requests.sort();
        requests
    };
    assert_eq!(uploads_without("/"), ["PUT ac", "PUT ac", "PUT cas", "PUT cas"]);
    assert!(uploads_without("nothing").is_empty());
    assert_eq!(uploads_without("/ac"), ["PUT ac", "PUT ac"]);
    assert_eq!(uploads_without("/cas"), ["PUT ac", "PUT ac", "PUT cas", "PUT cas"]);
}

#[test]
fn a_blob_that_the_server_has_dropped_is_a_plain_miss() {
    let server = Server::working();
    Checkout::using(&server.url).build("--cache-push");
    server.state().files.retain(|path, _| path.starts_with("/ac"));
    Checkout::using(&server.url).build("").restored(0);
}

#[test]
fn secrets_reach_the_server_and_no_output() {
    let server = Server::answering(|_| true, |peer| peer.write_all(&reply(401, b"not hunter2")));
    let with_login = server.url.replace("//", "//ci:hunter2@") + "/?key=hunter2";
    let basic = "Authorization: Basic Y2k6aHVudGVyMg==";
    let plain = || Checkout::using(&server.url);
    for (checkout, header) in [
        (Checkout::using(&with_login), basic),
        (Checkout::new().with("ANT_ARGS", &format!("-cache-url {with_login}")), basic),
        (Checkout::new().with("ANT_ARGS", &format!("--cache-url={with_login}")), basic),
        (plain().with("RANT_CACHE_USER", "ci").with("RANT_CACHE_PASSWORD", "hunter2"), basic),
        (plain().with("RANT_CACHE_TOKEN", "hunter2\n"), "Authorization: Bearer hunter2"),
    ] {
        let all = "rant --cache -d; rant --cache -d --json; rant --cache-info; rant -diagnostics";
        let run = checkout.shell(all);
        let output = run.stdout + &run.stderr;
        assert!(output.contains("status 401; check RANT_CACHE_TOKEN"), "{output}");
        assert!(!output.contains("hunter2") && !output.contains("Y2k6"), "{output}");
        assert!(server.state().requests.pop().unwrap().headers.contains(&header.to_owned()));
    }
}

#[test]
fn a_proxy_is_used_unless_the_host_is_exempt() {
    let (server, proxy) = (Server::working(), Server::working());
    let login = proxy.url.replace("//", "//ci:hunter2@");
    let behind_proxy = || Checkout::using(&server.url).with("http_proxy", &login);
    behind_proxy().build("--cache-push").restored(0);
    behind_proxy().build("").restored(2);
    let request = proxy.state().requests.pop().unwrap();
    assert!(request.target.starts_with(&server.url));
    assert!(request.headers.contains(&"Proxy-Authorization: Basic Y2k6aHVudGVyMg==".to_owned()));
    assert!(server.take_requests().is_empty());
    behind_proxy().with("NO_PROXY", "127.0.0.1").build("").restored(0);
    assert_eq!(server.take_requests().len(), 2);
}
