//! Finding and starting programs as Java does.
#![expect(missing_docs, reason = "as on Unix")]

use std::ffi::{OsStr, OsString};
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::{env, io};

use windows_sys::Win32::Foundation::{
    ERROR_FILE_NOT_FOUND, HANDLE_FLAG_INHERIT, SetHandleInformation,
};
use windows_sys::Win32::System::Threading::{
    CREATE_NEW_PROCESS_GROUP, CREATE_NO_WINDOW, CREATE_SUSPENDED,
};

use super::jobs;
use crate::quoting;

pub fn locate(name: &Path, dir: &Path, path: Option<OsString>) -> io::Result<PathBuf> {
    // Windows starts from the caller's directory, so `dir` only finds what Ant would not.
    let (mut folders, is_bare) = (vec![env::current_dir()?], name.components().count() == 1);
    if is_bare {
        let system = env::var_os("SystemRoot").map(PathBuf::from);
        folders.extend(system.into_iter().flat_map(|root| [root.join("system32"), root]));
        folders.extend(path.or_else(|| env::var_os("PATH")).iter().flat_map(env::split_paths));
    }
    folders.push(dir.to_owned());
    first_program(folders.iter().map(|folder| folder.join(name))).and_then(std::path::absolute)
}

pub fn first_program(candidates: impl Iterator<Item = PathBuf>) -> io::Result<PathBuf> {
    let spellings = |file: PathBuf| {
        let mut program = file.clone().into_os_string();
        program.push(".exe");
        file.extension().is_some().then_some(file).into_iter().chain([program.into()])
    };
    let found = candidates.flat_map(spellings).find(|file| file.is_file());
    found.ok_or_else(|| io::Error::from_raw_os_error(ERROR_FILE_NOT_FOUND.cast_signed()))
}

pub fn add_argument(command: &mut Command, argument: &OsStr) {
    let extension = Path::new(command.get_program()).extension().unwrap_or_default();
    let is_batch = ["bat", "cmd"].iter().any(|it| extension.eq_ignore_ascii_case(it));
    match argument.to_str().filter(|text| !is_batch || quoting::is_text_to_cmd(text)) {
        Some(text) => command.raw_arg(&*quoting::as_java(text)),
        // The standard library escapes all that `cmd.exe` would act on, or refuses to start.
        None => command.arg(argument),
    };
}

pub fn start(
    file: &Path,
    _name: &Path,
    prepare: impl Fn(&mut Command) -> io::Result<()>,
) -> io::Result<Child> {
    let mut command = Command::new(file);
    // It must not start another program before it is in its job.
    prepare(command.creation_flags(CREATE_SUSPENDED))?;
    // Few programs start without this variable, so Java passes it even to a new environment.
    if !command.get_envs().any(|(name, _)| name.eq_ignore_ascii_case("SystemRoot")) {
        command.envs(env::var_os("SystemRoot").map(|root| ("SystemRoot", root)));
    }
    let mut child = command.spawn()?;
    jobs::adopt(&mut child).map(|()| child)
}

pub fn hand_over(command: &mut Command) -> io::Result<i32> {
    command.status().map(exit_code)
}

pub fn detach(command: &mut Command) {
    command.creation_flags(CREATE_NEW_PROCESS_GROUP | CREATE_NO_WINDOW);
    // A child inherits these beside its own streams, and would keep whoever reads them waiting.
    let streams =
        [io::stdin().as_raw_handle(), io::stdout().as_raw_handle(), io::stderr().as_raw_handle()];
    for stream in streams {
        // SAFETY: the call takes no pointer, and fails for a handle that is not open.
        unsafe { SetHandleInformation(stream, HANDLE_FLAG_INHERIT, 0) };
    }
}

pub fn await_end(child: &mut Child) {
    let _ = child.wait();
    jobs::orphan(child.id());
}

pub fn exit_code(status: ExitStatus) -> i32 {
    status.code().unwrap_or(1)
}

pub fn end_trees(roots: &[u32]) {
    roots.iter().copied().for_each(jobs::end);
}
