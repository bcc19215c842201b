//! The machine and its user, as Java describes them.

use std::env::{self, consts};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::identity;

/// `os.name`, where that needs no version.
pub fn os_name() -> Option<&'static str> {
    Some(match consts::OS {
        "linux" => "Linux",
        "macos" => "Mac OS X",
        "freebsd" => "FreeBSD",
        "netbsd" => "NetBSD",
        "openbsd" => "OpenBSD",
        "solaris" | "illumos" => "SunOS",
        _ => return None,
    })
}

/// `os.arch`.
pub fn os_arch() -> &'static str {
    match consts::ARCH {
        "x86_64" if !cfg!(target_os = "macos") => "amd64",
        "x86" if !cfg!(windows) => "i386",
        "powerpc64" if cfg!(target_endian = "little") => "ppc64le",
        "powerpc64" => "ppc64",
        same => same,
    }
}

/// `os.version`, where that is the kernel's release.
pub fn os_version() -> Option<String> {
    #[cfg(target_os = "linux")]
    return Some(rustix::system::uname().release().to_string_lossy().into_owned());
    #[cfg(not(target_os = "linux"))]
    None
}

/// What decides a JVM's language and character set, where that can be told without starting one.
pub fn locale() -> Option<String> {
    let name = |category| {
        let mut names = ["LC_ALL", category, "LANG"].into_iter().filter_map(env::var_os);
        names.find(|name| !name.is_empty()).unwrap_or_else(|| "C".into())
    };
    // Loading a locale opens a dozen files.
    static IS_INSTALLED: LazyLock<Option<bool>> = LazyLock::new(is_locale_installed);
    // A locale that is named but not installed falls back to `C`.
    let names = match (*IS_INSTALLED)? {
        true => ["LC_CTYPE", "LC_MESSAGES"].map(name),
        false => ["C", "C"].map(OsString::from),
    };
    Some(format!("{names:?}"))
}

// The glibc in a static binary may not be able to read the locales of the system.
#[cfg(all(target_os = "linux", target_env = "gnu", not(target_feature = "crt-static")))]
#[expect(unsafe_code, reason = "no safe wrapper loads a locale")]
fn is_locale_installed() -> Option<bool> {
    // SAFETY: the name is a C string, and the new locale is freed without being put to use.
    unsafe {
        let locale = libc::newlocale(libc::LC_ALL_MASK, c"".as_ptr(), std::ptr::null_mut());
        Some((!locale.is_null()).then(|| libc::freelocale(locale)).is_some())
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(target_feature = "crt-static"))))]
fn is_locale_installed() -> Option<bool> {
    None
}

/// The number of the code page that Java before 18 takes for its default, on a system that has one.
pub fn code_page() -> Option<u32> {
    #[cfg(windows)]
    return Some(crate::windows::facts::code_page());
    #[cfg(not(windows))]
    None
}

/// The name of this machine.
pub fn host_name() -> String {
    #[cfg(target_os = "linux")]
    return rustix::system::uname().nodename().to_string_lossy().into_owned();
    #[cfg(windows)]
    return crate::windows::facts::host_name().unwrap_or_else(|_| "localhost".to_owned());
    #[cfg(not(any(target_os = "linux", windows)))]
    env::var("HOSTNAME").unwrap_or_else(|_| "localhost".to_owned())
}

/// Whether this system belongs to one of Ant's families. `None` if there is no such family.
pub fn is_family(family: &str) -> Option<bool> {
    Some(match family {
        "unix" => cfg!(unix),
        "mac" => cfg!(target_os = "macos"),
        "windows" | "winnt" | "dos" => cfg!(windows),
        "win9x" | "os/2" | "netware" | "tandem" | "z/os" | "os/400" | "openvms" => false,
        _ => return None,
    })
}

/// The machine's memory in bytes, or 0 where the system cannot be asked.
pub fn total_memory() -> u64 {
    #[cfg(target_os = "linux")]
    {
        let system = rustix::system::sysinfo();
        system.totalram as u64 * u64::from(system.mem_unit)
    }
    #[cfg(windows)]
    return crate::windows::facts::total_memory();
    #[cfg(not(any(target_os = "linux", windows)))]
    0
}

/// Whether a program gets huge memory pages if it asks for them, and only then.
pub fn has_huge_pages_on_request() -> bool {
    cfg!(target_os = "linux")
        && std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled")
            .is_ok_and(|modes| modes.contains("[madvise]"))
}

/// The free bytes of the file system that holds `path`, or 0 where the system cannot be asked.
pub fn free_space(path: &Path) -> u64 {
    #[cfg(unix)]
    return rustix::fs::statvfs(path).map_or(0, |it| it.f_bfree.saturating_mul(it.f_frsize));
    #[cfg(windows)]
    crate::windows::facts::free_space(path)
}

/// The environment as a shell would pass it on, which is how Ant gets it: with a true `PWD`.
pub fn environment() -> impl Iterator<Item = (OsString, OsString)> {
    let is_here = |dir: OsString| identity::of(dir.as_ref()) == identity::of(".".as_ref());
    let is_stale = cfg!(unix) && !env::var_os("PWD").is_some_and(is_here);
    let correction = is_stale.then(env::current_dir).and_then(Result::ok);
    let others = env::vars_os().filter(move |(name, _)| !is_stale || name != "PWD");
    others.chain(correction.map(|here| ("PWD".into(), here.into())))
}

/// The user who runs the build.
#[non_exhaustive]
pub struct Account {
    /// `user.name`.
    pub name: String,
    /// `user.home`.
    pub home: PathBuf,
}

impl Account {
    /// Like Java, this trusts the account database over the environment.
    pub fn current() -> Self {
        #[cfg(unix)]
        if let Some(user) = uzers::get_user_by_uid(uzers::get_current_uid()) {
            let home = uzers::os::unix::UserExt::home_dir(&user).to_owned();
            return Self { name: user.name().display().to_string(), home };
        }
        Self {
            name: env::var(if cfg!(windows) { "USERNAME" } else { "USER" }).unwrap_or("?".into()),
            home: env::home_dir().unwrap_or_else(|| "?".into()),
        }
    }
}
