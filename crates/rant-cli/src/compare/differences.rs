//! Finds what differs between two builds.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Output;
use std::time::Duration;

use rant_engine::{At, Error, Result, paths};
use rant_fs::Sha256;
use rant_platform::access;
use rant_platform::processes::exit_code;
use similar::{ChangeTag, TextDiff};
use walkdir::WalkDir;

use super::contents::{self, Contents};

/// How much of one difference is shown.
const MOST_LINES: usize = 12;
const LONGEST_LINE: usize = 200;

/// A larger file is not read into memory to be explained.
const LARGEST_FILE: u64 = 1 << 30;

pub(super) struct Difference {
    pub(super) subject: String,
    pub(super) lines: Vec<String>,
}

pub(super) fn of_outputs(ant: &Output, rant: &Output) -> Vec<Difference> {
    let [ant, rant] = [ant, rant].map(|run| {
        let (code, outcome) =
            (exit_code(run.status), if run.status.success() { "success" } else { "failure" });
        let status = format!("{code} ({outcome})\n").into_bytes();
        let (out, err) = (contents::of_log(&run.stdout), contents::of_log(&run.stderr));
        let all = [("exit status", status), ("standard error", err), ("standard output", out)];
        Contents::from(all.map(|(name, it)| (name.to_owned(), it)))
    });
    of_contents(&ant, &rant)
}

pub(super) fn of_folders(ant: &Path, rant: &Path) -> Result<Vec<Difference>> {
    let sides = [list(ant)?, list(rant)?];
    let (mut all, mut lone_folder) = (Vec::new(), None::<&Path>);
    // The files that differ only in what is left out. Each comes before its checksums.
    let mut equivalent = BTreeSet::new();
    for name in sides.iter().flat_map(BTreeMap::keys).collect::<BTreeSet<_>>() {
        let shown = paths::to_text(name).replace(std::path::MAIN_SEPARATOR, "/");
        match sides.each_ref().map(|side| side.get(name)) {
            [left, right] if left == right => {}
            _ if lone_folder.is_some_and(|it| name.starts_with(it)) => {}
            [Some(_), Some(_)]
                if is_checksum(name) && equivalent.contains(&name.with_extension("")) => {}
            [Some(Kind::File(_, left)), Some(Kind::File(_, right))] if left == right => {
                let read = |root: &Path| read(&shown, &root.join(name)).at(root.join(name));
                let mut found = of_contents(&read(ant)?, &read(rant)?);
                equivalent.extend(found.is_empty().then_some(name));
                all.append(&mut found);
            }
            [Some(left), Some(right)] => {
                let lines =
                    vec![format!("- {}", left.describe()), format!("+ {}", right.describe())];
                all.push(Difference { subject: format!("{shown} differs"), lines });
            }
            [left, _] => {
                lone_folder = Some(name);
                all.push(only_from(&shown, left.is_some()));
            }
        }
    }
    Ok(all)
}

/// Whether the name ends as in `.md5`, `.SHA-256` or `.sha512`.
fn is_checksum(file: &Path) -> bool {
    let extension = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    extension == "md5"
        || extension.trim_end_matches(|it: char| it.is_ascii_digit() || it == '-') == "sha"
}

#[derive(PartialEq)]
enum Kind {
    /// Its digest, and whether it is executable.
    File(Sha256, bool),
    Link(PathBuf),
    Folder,
}

impl Kind {
    fn describe(&self) -> String {
        match self {
            Self::File(_, true) => "an executable file".to_owned(),
            Self::File(_, false) => "a file".to_owned(),
            Self::Link(target) => format!("a link to {}", target.display()),
            Self::Folder => "a folder".to_owned(),
        }
    }
}

/// All below `root` but Git's own files, which change when it is only asked.
fn list(root: &Path) -> Result<BTreeMap<PathBuf, Kind>> {
    let mut all = BTreeMap::new();
    for entry in
        WalkDir::new(root).min_depth(1).into_iter().filter_entry(|it| it.file_name() != ".git")
    {
        let entry =
            entry.map_err(|cause| Error::new(format_args!("Cannot compare the files: {cause}")))?;
        let path = entry.path();
        let kind = match entry.file_type() {
            it if it.is_symlink() => Kind::Link(fs::read_link(path).at(path)?),
            it if it.is_file() => {
                let digest = File::open(path).and_then(Sha256::of_stream).at(path)?;
                let mode = access::permissions(&path.metadata().at(path)?);
                Kind::File(digest, mode.is_some_and(|it| it & 0o100 != 0))
            }
            _ => Kind::Folder,
        };
        all.insert(path.strip_prefix(root).unwrap_or(path).to_owned(), kind);
    }
    Ok(all)
}

fn read(name: &str, file: &Path) -> io::Result<Contents> {
    if file.metadata()?.len() > LARGEST_FILE {
        return Ok(Contents::from([(
            name.to_owned(),
            Sha256::of_stream(File::open(file)?)?.0.to_vec(),
        )]));
    }
    Ok(contents::of_file(name, fs::read(file)?))
}

fn of_contents(ant: &Contents, rant: &Contents) -> Vec<Difference> {
    let difference = |name: &String| match (ant.get(name), rant.get(name)) {
        (left, right) if left == right => None,
        (Some(left), Some(right)) => {
            Some(Difference { subject: format!("{name} differs"), lines: lines(left, right) })
        }
        (left, _) => Some(only_from(name, left.is_some())),
    };
    ant.keys()
        .chain(rant.keys())
        .collect::<BTreeSet<_>>()
        .into_iter()
        .filter_map(difference)
        .collect()
}

fn only_from(name: &str, is_ants: bool) -> Difference {
    let subject = format!("{name} is there only after {}", if is_ants { "Ant" } else { "rant" });
    Difference { subject, lines: Vec::new() }
}

fn lines(ant: &[u8], rant: &[u8]) -> Vec<String> {
    if ant.contains(&0) || rant.contains(&0) {
        return vec![format!("- {} bytes", ant.len()), format!("+ {} bytes", rant.len())];
    }
    let [ant, rant] = [ant, rant].map(|it| String::from_utf8_lossy(it).into_owned());
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&ant, &rant);
    let changes =
        diff.iter_all_changes().filter(|it| it.tag() != ChangeTag::Equal).take(MOST_LINES);
    let shown = |text: &str| -> String {
        let mut rest = text.trim_end_matches('\n').chars();
        let start: String = (rest.by_ref().take(LONGEST_LINE))
            .map(|it| if it.is_control() { it.escape_default().to_string() } else { it.into() })
            .collect();
        start + rest.next().map_or("", |_| "…")
    };
    let mut lines: Vec<_> =
        changes.map(|it| format!("{} {}", it.tag(), shown(it.value()))).collect();
    let without_digits = |text: &str| text.replace(|it: char| it.is_ascii_digit(), "");
    if without_digits(&ant) == without_digits(&rant) {
        lines.push("(only digits differ, as with a time or a random number)".to_owned());
    }
    lines
}
