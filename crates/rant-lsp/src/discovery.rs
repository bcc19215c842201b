//! Finds the buildfiles of a workspace.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use walkdir::{DirEntry, WalkDir};

use crate::text::Text;

/// A workspace may be a whole home directory.
const TIME_LIMIT: Duration = Duration::from_secs(2);

/// How far into a file its `<project` is looked for. A licence may come first.
const HEAD: u64 = 16 << 10;

const MOST_BYTES: u64 = 8 << 20;

/// The saved buildfiles in `folders`, but not in hidden ones.
pub(crate) fn buildfiles_in(folders: &[PathBuf]) -> Vec<Arc<Text>> {
    let started = Instant::now();
    let is_searched = |it: &DirEntry| {
        let name = it.file_name().as_encoded_bytes();
        it.depth() == 0 || !name.starts_with(b".") && name != b"node_modules"
    };
    let walks = folders
        .iter()
        .flat_map(|it| WalkDir::new(it).sort_by_file_name().into_iter().filter_entry(is_searched));
    let entries = walks.take_while(|_| started.elapsed() < TIME_LIMIT).flatten();
    let files = entries.filter(|it| {
        it.file_type().is_file()
            && it.path().extension().is_some_and(|it| it == "xml" || it == "ant")
    });
    files.filter_map(|it| read(it.path())).filter(|it| it.is_buildfile()).collect()
}

fn read(file: &Path) -> Option<Arc<Text>> {
    let mut head = Vec::new();
    File::open(file).ok()?.take(HEAD).read_to_end(&mut head).ok()?;
    if !String::from_utf8_lossy(&head).contains("<project")
        || file.metadata().ok()?.len() > MOST_BYTES
    {
        return None;
    }
    let source = rant_xml::decode(&fs::read(file).ok()?, "").ok()?;
    Some(Text::new(file.to_owned(), source.text().to_owned()))
}
