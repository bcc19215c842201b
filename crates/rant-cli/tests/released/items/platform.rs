//! What `rant-platform` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_platform::{access, channel, conventions, errors, files, identity, interrupts, machine, pipes, processes, socket, terminal, unnamed}; }
    { use rant_platform::access::{Access, group, is_allowed, owner, permissions}; }
    { use rant_platform::access::Access::{Execute, Read, Write}; }
    { use rant_platform::channel::{attach}; }
    { use rant_platform::conventions::{IS_DOS_LIKE, IS_POSIX, LINE_SEPARATOR, PATH_SEPARATOR, TIME_GRANULARITY, cache_dir, java_temp_dir, name_from_bytes, split_path}; }
    { use rant_platform::errors::{reason}; }
    { use rant_platform::files::{copy_content, exchange, is_read_only, link_or_copy, set_mode, set_modified, symlink}; }
    { use rant_platform::identity::{adopt, of}; }
    { use rant_platform::interrupts::{watch}; }
    { use rant_platform::machine::{Account, environment, free_space, has_huge_pages_on_request, host_name, is_family, os_arch, os_name, os_version, total_memory}; }
    { use rant_platform::pipes::{Name, Output, writers}; }
    { use rant_platform::processes::{await_end, detach, end_trees, exit_code, first_program, start}; }
    { use rant_platform::socket::{Listener, Socket, connect, listen, private_folder, split, take_over}; }
    { use rant_platform::terminal::{takes_escapes, without_echo}; }
    { use rant_platform::unnamed::{create, link, reserve}; }
    { fn f(a: &std::path::Path, b: rant_platform::access::Access) { let _: bool = rant_platform::access::is_allowed(a, b); } }
    { fn f(a: &std::fs::Metadata) { let _: Option<String> = rant_platform::access::owner(a); } }
    { fn f(a: &std::fs::Metadata) { let _: Option<String> = rant_platform::access::group(a); } }
    { fn f(a: &std::fs::Metadata) { let _: Option<u32> = rant_platform::access::permissions(a); } }
    { fn f(a: &mut std::process::Command) { let _ = rant_platform::channel::attach(a); } }
    { fn f(a: Vec<u8>) { let _: std::ffi::OsString = rant_platform::conventions::name_from_bytes(a); } }
    { fn f(a: &str) { let _ = rant_platform::conventions::split_path(a); } }
    { fn f() { let _: std::path::PathBuf = rant_platform::conventions::java_temp_dir(); } }
    { fn f() { let _: Option<std::path::PathBuf> = rant_platform::conventions::cache_dir(); } }
    { fn f(a: &std::io::Error) { let _: String = rant_platform::errors::reason(a); } }
    { fn f(a: &std::fs::File, b: &std::fs::File, c: u64) { let _: std::io::Result<()> = rant_platform::files::copy_content(a, b, c); } }
    { fn f(a: &std::path::Path, b: &std::path::Path) { let _: std::io::Result<()> = rant_platform::files::link_or_copy(a, b); } }
    { fn f(a: &std::path::Path, b: &std::path::Path) { let _: std::io::Result<()> = rant_platform::files::exchange(a, b); } }
    { fn f(a: &std::path::Path) { let _: bool = rant_platform::files::is_read_only(a); } }
    { fn f(a: &std::path::Path, b: u32) { let _: std::io::Result<()> = rant_platform::files::set_mode(a, b); } }
    { fn f(a: &std::path::Path, b: Option<std::time::SystemTime>) { let _: std::io::Result<()> = rant_platform::files::set_modified(a, b); } }
    { fn f(a: &std::path::Path, b: &std::path::Path) { let _: std::io::Result<()> = rant_platform::files::symlink(a, b); } }
    { fn f(a: &std::path::Path) { let _: Option<(u64, u64)> = rant_platform::identity::of(a); } }
    { fn f(a: &std::fs::File, b: &std::fs::Metadata) { let _: bool = rant_platform::identity::adopt(a, b); } }
    { fn f(a: &std::sync::Arc<std::sync::atomic::AtomicBool>, b: impl FnOnce() + Send + 'static) { let _: std::io::Result<()> = rant_platform::interrupts::watch(a, b); } }
    { fn f() { let _: Option<&'static str> = rant_platform::machine::os_name(); } }
    { fn f() { let _: &'static str = rant_platform::machine::os_arch(); } }
    { fn f() { let _: Option<String> = rant_platform::machine::os_version(); } }
    { fn f() { let _: String = rant_platform::machine::host_name(); } }
    { fn f(a: &str) { let _: Option<bool> = rant_platform::machine::is_family(a); } }
    { fn f() { let _: u64 = rant_platform::machine::total_memory(); } }
    { fn f() { let _: bool = rant_platform::machine::has_huge_pages_on_request(); } }
    { fn f(a: &std::path::Path) { let _: u64 = rant_platform::machine::free_space(a); } }
    { fn f() { let _ = rant_platform::machine::environment(); } }
    { fn f(a: &rant_platform::machine::Account) { let _: &String = &a.name; } }
    { fn f(a: &rant_platform::machine::Account) { let _: &std::path::PathBuf = &a.home; } }
    { fn f() { let _: rant_platform::machine::Account = <rant_platform::machine::Account>::current(); } }
    { fn f(a: std::io::PipeReader, b: std::sync::Arc<std::sync::atomic::AtomicBool>) { let _: rant_platform::pipes::Output = <rant_platform::pipes::Output>::new(a, b); } }
    { fn f(a: &std::io::PipeReader) { let _: Option<rant_platform::pipes::Name> = <rant_platform::pipes::Name>::of(a); } }
    { fn f(a: &std::collections::HashSet<rant_platform::pipes::Name>) { let _: Vec<u32> = rant_platform::pipes::writers(a); } }
    { fn f(a: impl Iterator<Item = std::path::PathBuf>) { let _: std::io::Result<std::path::PathBuf> = rant_platform::processes::first_program(a); } }
    { fn f(a: &std::path::Path, b: &std::path::Path, c: impl Fn(&mut std::process::Command) -> std::io::Result<()>) { let _: std::io::Result<std::process::Child> = rant_platform::processes::start(a, b, c); } }
    { fn f(a: &mut std::process::Command) { rant_platform::processes::detach(a); } }
    { fn f(a: &mut std::process::Child) { rant_platform::processes::await_end(a); } }
    { fn f(a: std::process::ExitStatus) { let _: i32 = rant_platform::processes::exit_code(a); } }
    { fn f(a: &[u32]) { rant_platform::processes::end_trees(a); } }
    { fn f(a: std::os::unix::net::UnixStream) { let _ = rant_platform::socket::split(a); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<()> = rant_platform::socket::private_folder(a); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<std::os::unix::net::UnixStream> = rant_platform::socket::connect(a); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<std::process::Stdio> = rant_platform::socket::listen(a); } }
    { fn f() { let _: std::io::Result<std::os::unix::net::UnixListener> = rant_platform::socket::take_over(); } }
    { fn f() { let _: bool = rant_platform::terminal::takes_escapes(); } }
    { fn f<T>(a: impl FnOnce() -> T) { let _: std::io::Result<T> = rant_platform::terminal::without_echo::<T>(a); } }
    { fn f(a: &std::path::Path) { let _: Option<std::fs::File> = rant_platform::unnamed::create(a); } }
    { fn f(a: &std::fs::File, b: &std::path::Path) { let _: std::io::Result<()> = rant_platform::unnamed::link(a, b); } }
    { fn f(a: &std::fs::File, b: u64) { let _: std::io::Result<()> = rant_platform::unnamed::reserve(a, b); } }
}
