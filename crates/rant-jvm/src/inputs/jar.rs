//! What a jar holds, whatever the times and the order of its entries.

use std::fs;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Once};
use std::time::SystemTime;

use rant_archive::Utf8;
use rant_archive::zip::{Listing, ZipEntry};
use rant_engine::{At, Result, bail, paths};
use rant_fs::Sha256;
use rant_types::url;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::view::{View, digest_of_files};
use super::{BATCH, PLUGINS, PROCESSORS};
use crate::cache;

/// Changes whenever the same jar would get another summary.
const VERSION: u32 = 1;

/// The summary of a jar of this size is kept between builds.
const WORTH_KEEPING: usize = 128 << 10;

/// A jar and each of its classes are held in memory while they are read.
const LARGEST_JAR: u64 = 1 << 30;
const LARGEST_CLASS: u64 = 16 << 20;

/// The attributes of a manifest that a compiler reads.
const ATTRIBUTES: [&str; 3] = ["Class-Path", "Multi-Release", "Automatic-Module-Name"];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Summary {
    digest: [u8; 32],
    /// The words of its `Class-Path`.
    class_path: Vec<String>,
    pub(super) is_archive: bool,
    pub(super) has_sources: bool,
    pub(super) has_processors: bool,
    pub(super) has_plugins: bool,
}

impl Summary {
    /// Reads a file on a class path. One that is no archive counts by its bytes.
    pub(super) fn read(file: &Path, view: View) -> Result<Self> {
        if fs::metadata(file).at(file)?.len() > LARGEST_JAR {
            bail!("{} is larger than {} MiB", file.display(), LARGEST_JAR >> 20);
        }
        let bytes = Bytes(Arc::new(fs::read(file).at(file)?));
        match cache::root().filter(|_| bytes.0.len() >= WORTH_KEEPING) {
            Some(root) => Self::remembered(&root.join("jars"), &bytes, view),
            None => Self::of(&bytes, view),
        }
        .at(file)
    }

    /// Like [`Self::read`], but quick: the digest covers the manifest alone.
    pub(super) fn without_content(file: &Path) -> Result<Self> {
        let mut jar = fs::File::open(file).at(file)?;
        let Ok(listing) = Listing::read(&mut jar, &Utf8, false) else {
            return Self::read(file, View::Content);
        };
        let read = |entry: &ZipEntry| read_whole(entry, entry.open(fs::File::open(file)?)?);
        Self::with_manifest(listing.entries(), Vec::new(), read).at(file)
    }

    pub(super) fn digest(&self) -> Sha256 {
        Sha256(self.digest)
    }

    /// What the jar at `file` adds to a class path. Java 8's compiler takes each word for a path,
    /// and later ones for a URL, so both count.
    pub(super) fn added_entries(&self, file: &Path) -> Vec<PathBuf> {
        let mut entries = Vec::new();
        for word in &self.class_path {
            let address = url::join(&url::file_url(file), word);
            entries.extend((url::scheme(&address) == Some("file")).then(|| url::to_file(&address)));
            let folder = file.parent().filter(|_| url::scheme(word).is_none());
            entries.extend(folder.map(|it| it.join(&*paths::from_text(word))));
        }
        entries
    }

    /// The summary from `folder`, where it is put if it is missing or damaged.
    fn remembered(folder: &Path, jar: &Bytes, view: View) -> io::Result<Self> {
        static PRUNING: Once = Once::new();
        let subject = format!("{VERSION} {view:?} {}", Sha256::of(jar));
        let file = folder.join(cache::name("jar", &subject, "txt"));
        let checksum = |json: &str| Sha256::of_parts([&subject, json]).to_string();
        let known = fs::read_to_string(&file).ok().and_then(|text| {
            let (_, json) = text.split_once('\n').filter(|(sum, json)| *sum == checksum(json))?;
            serde_json::from_str(json).ok()
        });
        if let Some(summary) = known {
            return Ok(summary);
        }
        let summary = Self::of(jar, view)?;
        let json = serde_json::to_string(&summary)?;
        PRUNING.call_once(|| cache::prune(folder, SystemTime::now()));
        // Without it the next build only reads the jar again.
        let _ = cache::store(&file, format!("{}\n{json}", checksum(&json)).as_bytes());
        Ok(summary)
    }

    fn of(jar: &Bytes, view: View) -> io::Result<Self> {
        let listing = match Listing::read(Cursor::new(jar.as_ref()), &Utf8, false) {
            Ok(listing) => listing,
            // Java might make sense of it, and find a `Class-Path` there.
            Err(cause) if jar.0.starts_with(b"PK") => return Err(cause),
            Err(_) => return Ok(Self { digest: Sha256::of(jar).0, ..Self::default() }),
        };
        let entries = listing.entries();
        let seen: Vec<_> = entries.iter().filter(|it| view.includes(&it.name)).collect();
        let digests = seen.par_iter().with_min_len(BATCH).map(|entry| {
            let digest = match view {
                View::Content => Some(Sha256::of_stream(jar.open(entry)?)?),
                View::Abi(_) => view.digest(&jar.read(entry)?),
            };
            Ok(digest.map(|it| (entry.name.as_str(), it)))
        });
        let files = digests.filter_map(Result::transpose).collect::<io::Result<_>>()?;
        Self::with_manifest(entries, files, |entry| jar.read(entry))
    }

    fn with_manifest(
        entries: &[ZipEntry],
        mut files: Vec<(&str, Sha256)>,
        read: impl Fn(&ZipEntry) -> io::Result<Vec<u8>>,
    ) -> io::Result<Self> {
        let mut lines = Vec::new();
        for entry in entries.iter().filter(|it| is_manifest(&it.name)) {
            lines.append(&mut lines_for_compiler(&String::from_utf8_lossy(&read(entry)?)));
        }
        files.push(("", Sha256::of_parts(&lines)));
        let class_path = lines.iter().filter_map(|line| value_of("Class-Path", line));
        let has = |suffix| entries.iter().any(|it| it.name.ends_with(suffix));
        Ok(Self {
            digest: digest_of_files(files).0,
            class_path: class_path.flat_map(str::split_whitespace).map(str::to_owned).collect(),
            is_archive: true,
            has_sources: has(".java"),
            has_processors: has(PROCESSORS),
            has_plugins: has(PLUGINS),
        })
    }
}

#[derive(Clone)]
struct Bytes(Arc<Vec<u8>>);

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl Bytes {
    fn open(&self, entry: &ZipEntry) -> io::Result<impl Read> {
        entry.open(Cursor::new(self.clone()))
    }

    fn read(&self, entry: &ZipEntry) -> io::Result<Vec<u8>> {
        read_whole(entry, self.open(entry)?)
    }
}

fn read_whole(entry: &ZipEntry, reader: impl Read) -> io::Result<Vec<u8>> {
    let mut content = Vec::with_capacity(entry.size.min(LARGEST_CLASS) as usize + 1);
    if reader.take(LARGEST_CLASS).read_to_end(&mut content)? as u64 == LARGEST_CLASS {
        return Err(io::Error::other(format!("{} is too large", entry.name)));
    }
    Ok(content)
}

fn is_manifest(name: &str) -> bool {
    name.eq_ignore_ascii_case("META-INF/MANIFEST.MF")
}

/// The lines of a manifest that a compiler reads, or refuses. A build's date or number is not there.
fn lines_for_compiler(manifest: &str) -> Vec<String> {
    let text = manifest.replace("\r\n", "\n").replace('\r', "\n").replace("\n ", "");
    let mut lines = Vec::new();
    let mut is_main_section = true;
    for line in text.split_inclusive('\n') {
        is_main_section &= line != "\n";
        let is_read = is_main_section && ATTRIBUTES.iter().any(|it| value_of(it, line).is_some());
        if is_read || line != "\n" && !line.contains(": ") {
            lines.push(line.to_owned());
        }
    }
    lines
}

fn value_of<'a>(attribute: &str, line: &'a str) -> Option<&'a str> {
    let (name, value) = line.split_once(": ")?;
    name.eq_ignore_ascii_case(attribute).then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_compiler_reads_few_lines_of_a_manifest() {
        let manifest = "Built: 7\r\nclass-path: a.jar\r\n  b.jar\r\nodd\r\n\r\nClass-Path: c\r\n";
        assert_eq!(lines_for_compiler(manifest), ["class-path: a.jar b.jar\n", "odd\n"]);
    }

    #[test]
    fn a_class_path_is_read_as_urls_and_as_paths() {
        let summary = Summary { class_path: vec!["a%20b.jar".to_owned()], ..Summary::default() };
        let expected = ["/lib/a b.jar", "/lib/a%20b.jar"].map(PathBuf::from);
        assert_eq!(summary.added_entries(Path::new("/lib/x.jar")), expected);
    }

    #[test]
    fn a_kept_summary_is_used_unless_it_is_damaged() {
        let (folder, jar) = (tempfile::tempdir().unwrap(), Bytes(Arc::new(b"no zip".to_vec())));
        let read = || Summary::remembered(folder.path(), &jar, View::Content).unwrap();
        let first = read();
        let file = fs::read_dir(folder.path()).unwrap().next().unwrap().unwrap().path();
        let (text, stamp) = (fs::read_to_string(&file).unwrap(), rant_fs::Stamp::of(&file));
        assert_eq!((read(), rant_fs::Stamp::of(&file)), (first.clone(), stamp));
        fs::write(&file, text.replace("false", "true")).unwrap();
        assert_eq!((read(), fs::read_to_string(&file).unwrap()), (first, text));
    }
}
