//! What the standard library does not tell about files, pipes and the machine.

use std::fs::File;
use std::io::{self, PipeReader};
use std::os::windows::ffi::OsStrExt;
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::AsRawHandle;
use std::path::Path;
use std::ptr::null_mut;

use windows_sys::Win32::Globalization::GetACP;
use windows_sys::Win32::Storage::FileSystem::{
    BY_HANDLE_FILE_INFORMATION, FILE_FLAG_BACKUP_SEMANTICS, FILE_READ_ATTRIBUTES,
    GetDiskFreeSpaceExW, GetFileInformationByHandle,
};
use windows_sys::Win32::System::Pipes::PeekNamedPipe;
use windows_sys::Win32::System::SystemInformation::{
    ComputerNameDnsHostname, GetComputerNameExW, GlobalMemoryStatusEx, MEMORYSTATUSEX,
};

use super::check;

/// The number of a file's volume, and its own number there.
pub(crate) fn file_number(path: &Path) -> io::Result<(u64, u64)> {
    let mut options = File::options();
    options.access_mode(FILE_READ_ATTRIBUTES).custom_flags(FILE_FLAG_BACKUP_SEMANTICS);
    let (file, mut facts) = (options.open(path)?, BY_HANDLE_FILE_INFORMATION::default());
    // SAFETY: the file is open, and the call writes only to `facts`.
    check(unsafe { GetFileInformationByHandle(file.as_raw_handle(), &raw mut facts) })?;
    let number = u64::from(facts.nFileIndexHigh) << 32 | u64::from(facts.nFileIndexLow);
    Ok((facts.dwVolumeSerialNumber.into(), number))
}

/// How many bytes wait in a pipe. `None` if reading it would not wait either, as at its end.
pub(crate) fn unread(pipe: &PipeReader) -> Option<u64> {
    let (pipe, mut count) = (pipe.as_raw_handle(), 0);
    // SAFETY: the pipe is open, and the call writes only to `count`.
    let result =
        unsafe { PeekNamedPipe(pipe, null_mut(), 0, null_mut(), &raw mut count, null_mut()) };
    check(result).ok().map(|()| count.into())
}

pub(crate) fn code_page() -> u32 {
    // SAFETY: the call takes no arguments.
    unsafe { GetACP() }
}

/// The name that Java gives. `COMPUTERNAME` has it in capitals, and cut to 15 characters.
pub(crate) fn host_name() -> io::Result<String> {
    let mut name = [0; 256];
    let (kind, mut length) = (ComputerNameDnsHostname, name.len() as u32);
    // SAFETY: the call writes at most `length` characters to `name`, and then their number.
    check(unsafe { GetComputerNameExW(kind, name.as_mut_ptr(), &raw mut length) })?;
    Ok(String::from_utf16_lossy(&name[..length as usize]))
}

pub(crate) fn total_memory() -> u64 {
    let length = size_of::<MEMORYSTATUSEX>() as u32;
    let mut status = MEMORYSTATUSEX { dwLength: length, ..MEMORYSTATUSEX::default() };
    // SAFETY: the call writes only to `status`, which states its length.
    check(unsafe { GlobalMemoryStatusEx(&raw mut status) }).map_or(0, |()| status.ullTotalPhys)
}

pub(crate) fn free_space(path: &Path) -> u64 {
    let (name, mut free) = (Vec::from_iter(path.as_os_str().encode_wide().chain([0])), 0);
    // SAFETY: the name ends in a zero, and the call writes only to `free`.
    let result =
        unsafe { GetDiskFreeSpaceExW(name.as_ptr(), null_mut(), null_mut(), &raw mut free) };
    check(result).map_or(0, |()| free)
}
