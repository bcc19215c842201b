//! Where the names of users, groups and hosts are looked up.

/// Keeps a static binary to the sources that it has built in: the files in `/etc`, and DNS. For any
/// other that `/etc/nsswitch.conf` lists, glibc would load a library made for another glibc, and
/// may crash. Call this before the first lookup.
#[cfg(all(target_os = "linux", target_env = "gnu", target_feature = "crt-static"))]
#[expect(unsafe_code, reason = "no safe wrapper chooses the sources")]
pub fn avoid_foreign_libraries() {
    use std::ffi::{c_char, c_int};

    unsafe extern "C" {
        fn __nss_configure_lookup(database: *const c_char, sources: *const c_char) -> c_int;
    }
    for (database, sources) in
        [(c"passwd", c"files"), (c"group", c"files"), (c"hosts", c"files dns")]
    {
        // SAFETY: the declaration is that of <nss.h>, and both arguments are C strings.
        unsafe { __nss_configure_lookup(database.as_ptr(), sources.as_ptr()) };
    }
}

/// Does nothing, as only a static binary with glibc could load a library that does not fit it.
#[cfg(not(all(target_os = "linux", target_env = "gnu", target_feature = "crt-static")))]
pub fn avoid_foreign_libraries() {}
