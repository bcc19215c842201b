//! A real nginx, with the configuration from `docs/cache.md`.

use std::io::{self, Write};
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::time::Duration;
use std::{env, fs, thread};

use crate::checkout::Checkout;

/// What the system's `nginx.conf` would give, for one process that stays inside its folder.
const SURROUNDINGS: &str = "daemon off; master_process off; pid pid; error_log errors; events {}
    http { access_log off; client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp;
    uwsgi_temp_path tmp; scgi_temp_path tmp; include site.conf; }";

const MAKE_SECRETS: &str = r#"mkdir served && echo "ci:$(openssl passwd -6 hunter2)" > writers &&
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test \
    -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem"#;

struct Nginx {
    process: Child,
    url: String,
    home: Checkout,
}

impl Nginx {
    fn start(program: &Path) -> Self {
        let home = Checkout::new();
        home.shell(MAKE_SECRETS);
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let manual = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/cache.md");
        let manual = fs::read_to_string(manual).unwrap();
        let mut site =
            manual.split("```").find_map(|it| it.strip_prefix("nginx")).unwrap().to_owned();
        for (documented, own) in [
            ("listen 443", format!("listen {address}")),
            ("/etc/nginx/rant/", home.path("").display().to_string()),
            ("/var/cache/rant", home.path("served").display().to_string()),
        ] {
            assert!(site.contains(documented));
            site = site.replace(documented, &own);
        }
        fs::write(home.path("site.conf"), site).unwrap();
        fs::write(home.path("nginx.conf"), SURROUNDINGS).unwrap();
        let mut command = Command::new(program);
        command.arg("-p").arg(home.path("")).args(["-c", "nginx.conf", "-e", "stderr"]);
        let process = command.spawn().unwrap();
        let mut nginx = Self { process, url: format!("https://{address}"), home };
        while TcpStream::connect(address).is_err() {
            assert_eq!(nginx.process.try_wait().unwrap(), None, "nginx has ended");
            thread::sleep(Duration::from_millis(10));
        }
        nginx
    }

    fn trusting_checkout(&self) -> Checkout {
        let checkout = Checkout::using(&self.url);
        // More than nginx takes by default.
        fs::write(checkout.path("b.txt"), vec![b'x'; 1200 << 10]).unwrap();
        checkout.with("SSL_CERT_FILE", self.home.path("cert.pem").to_str().unwrap())
    }
}

impl Drop for Nginx {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

fn find(program: &str) -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    let folders = env::split_paths(&path).chain(["/usr/sbin".into()]);
    folders.map(|it| it.join(program)).find(|it| it.exists())
}

#[test]
fn the_documented_server_shares_results() {
    let Some(program) = find("openssl").and(find("nginx")) else {
        assert!(env::var_os("CI").is_none(), "needs nginx, openssl");
        // The test harness would hide what `eprintln!` prints.
        return io::stderr().write_all(b"nginx (skipped: needs nginx, openssl)\n").unwrap();
    };
    let nginx = Nginx::start(&program);
    Checkout::using(&nginx.url).build("").remarked("certificate", 0);
    let writer = nginx.trusting_checkout().with("RANT_CACHE_USER", "ci");
    writer.build("--cache-push").remarked("status 401", 0);
    writer.with("RANT_CACHE_PASSWORD", "hunter2").build("--cache-push").restored(2);
    nginx.trusting_checkout().build("").restored(2);
}
