//! How much memory and disk there is. Where the system cannot be asked, the answer is 0.

use std::path::Path;

/// The machine's memory, in bytes.
pub fn total_memory() -> u64 {
    #[cfg(target_os = "linux")]
    {
        let system = rustix::system::sysinfo();
        system.totalram as u64 * u64::from(system.mem_unit)
    }
    #[cfg(not(target_os = "linux"))]
    0
}

/// The free bytes of the file system that holds `path`.
pub(crate) fn free_space(path: &Path) -> u64 {
    #[cfg(unix)]
    return rustix::fs::statvfs(path).map_or(0, |it| it.f_bfree.saturating_mul(it.f_frsize));
    #[cfg(not(unix))]
    0
}
