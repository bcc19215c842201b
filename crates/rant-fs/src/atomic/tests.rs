//! What others see of a file while it is written, and after its writer is gone.

use std::os::unix::fs::{PermissionsExt, symlink};

use super::*;

#[test]
fn an_unfinished_write_leaves_no_trace() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    write(&path, "old").unwrap();
    AtomicFile::create(&path).unwrap().write_all(b"new").unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn links_and_modes_are_kept() {
    let folder = tempfile::tempdir().unwrap();
    let [file, soft, hard] = ["file", "soft", "hard"].map(|name| folder.path().join(name));
    symlink("file", &soft).unwrap();
    write(&soft, "first").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o751)).unwrap();
    write(&soft, "second").unwrap();
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o751);
    fs::hard_link(&file, &hard).unwrap();
    write(&soft, "third").unwrap();
    assert_eq!(fs::read(&hard).unwrap(), b"third");
    assert!(soft.is_symlink());
}

#[test]
fn a_leftover_is_removed_once_its_writer_is_gone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    write(&path, "old").unwrap();
    let (mut writer, name) = Temporary::create(&path).unwrap();
    writer.write_all(b"half").unwrap();
    std::mem::forget(name);
    write(&path, "new").unwrap();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    writer.unlock().unwrap();
    write(&path, "newer").unwrap();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

/// As on a file system that has no files without a name.
#[test]
fn a_named_draft_is_committed_or_removed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    write(&path, "old").unwrap();
    let draft = |finish| {
        let (mut file, name) = Temporary::create(&path).unwrap();
        file.write_all(b"new").unwrap();
        AtomicFile { file, target: path.clone(), temporary: Some(name), finish }
    };
    drop(draft(Finish::Replace));
    assert_eq!(fs::read(&path).unwrap(), b"old");
    for (finish, content) in
        [(Finish::Append, "oldnew"), (Finish::Overwrite, "new"), (Finish::Replace, "new")]
    {
        draft(finish).commit().unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), content);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_with_hard_links_is_whole_at_every_moment() {
    let folder = tempfile::tempdir().unwrap();
    let [path, link] = ["file", "link"].map(|name| folder.path().join(name));
    write(&path, "old").unwrap();
    fs::hard_link(&path, &link).unwrap();
    let mut new = AtomicFile::create(&path).unwrap();
    new.write_all(b"new").unwrap();
    let mut old = File::options().write(true).open(&path).unwrap();
    let halfway = |old: &mut File| {
        old.write_all(b"n")?;
        assert_eq!(fs::read(&path).unwrap(), b"new");
        old.write_all(b"ew")
    };
    new.standing_in(&mut old, halfway).unwrap();
    drop(new);
    assert_eq!(identity::of(&path), identity::of(&link));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[test]
fn appends_at_the_same_time_are_all_kept() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    let drafts = ["a", "b"].map(|text| (AtomicFile::append(&path).unwrap(), text));
    for (mut draft, text) in drafts {
        draft.write_all(text.as_bytes()).unwrap();
        draft.commit().unwrap();
    }
    assert_eq!(fs::read(&path).unwrap(), b"ab");
}
