//! The crates and their modules depend on each other only as `docs/architecture.md` says.
#![allow(clippy::unwrap_used)]

mod modules;

use std::fs;
use std::path::{Path, PathBuf};

use crate::modules::Modules;

/// The crates whose top-level modules may still form a cycle.
const CRATES_WITH_CYCLES: &[&str] = &["rant-engine"];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The name and the folder of each crate.
fn crates() -> impl Iterator<Item = (String, PathBuf)> {
    let entries = fs::read_dir(root().join("crates")).unwrap().map(Result::unwrap);
    let all = entries.map(|entry| (entry.file_name().into_string().unwrap(), entry.path()));
    all.filter(|(_, folder)| folder.join("Cargo.toml").exists())
}

/// The crates of rant that a manifest depends on, other than for its tests.
fn dependencies(manifest: &str) -> Vec<&str> {
    let tables = manifest.split("\n[").filter_map(|table| table.split_once("]\n"));
    tables
        .filter(|(title, _)| title.ends_with("dependencies") && !title.contains("dev-"))
        .flat_map(|(_, lines)| lines.lines().filter_map(|line| line.split(['.', ' ']).next()))
        .filter(|name| name.starts_with("rant-"))
        .collect()
}

#[test]
fn a_crate_depends_only_on_those_above_it_in_the_table() {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let section = page.split("\n## ").find(|section| section.starts_with("Crates")).unwrap();
    let rows = section.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    let table: Vec<&str> = rows.collect();

    let mut faults = Vec::new();
    for (name, folder) in crates() {
        let Some(row) = table.iter().position(|&listed| listed == name) else {
            faults.push(format!("{name} has no row"));
            continue;
        };
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
        let below = dependencies(&manifest).into_iter().filter(|it| !table[..row].contains(it));
        faults.extend(below.map(|it| format!("{name} depends on {it}, which is not above it")));
    }
    let gone = table.iter().filter(|&&listed| crates().all(|(name, _)| name != listed));
    faults.extend(gone.map(|listed| format!("there is no crate {listed}")));
    assert!(faults.is_empty(), "in the table of docs/architecture.md:\n{}", faults.join("\n"));
}

#[test]
fn top_level_modules_form_no_cycle() {
    let mut report = String::new();
    for (name, folder) in crates().filter(|(name, _)| !CRATES_WITH_CYCLES.contains(&&**name)) {
        for step in Modules::read(&folder.join("src")).uses_in_cycles() {
            report += &format!("{name}: {step}\n");
        }
    }
    assert!(report.is_empty(), "these uses form cycles:\n{report}");
}

#[test]
fn dependencies_are_read_from_every_table_but_that_for_tests() {
    let manifest = "[package]\nname = 'rant-a'\n[dependencies]\nrant-b.workspace = true\n\
        [target.'cfg(unix)'.dependencies]\nrant-c = '1'\n[dev-dependencies]\nrant-d = '1'\n";
    assert_eq!(dependencies(manifest), ["rant-b", "rant-c"]);
}

#[test]
fn a_cycle_is_found_however_its_paths_are_written() {
    let has_cycle = |b: &str| {
        let src = tempfile::tempdir().unwrap();
        let root = "mod a; mod b; mod c; pub use a::{One as Renamed, inner::Two}; pub use c::*;";
        let a = "use crate::b::B; #[macro_export] macro_rules! exported { () => {} }";
        let c = "use crate::b::B; pub struct Three;";
        for (file, code) in [("lib.rs", root), ("a.rs", a), ("b.rs", b), ("c.rs", c)] {
            fs::write(src.path().join(file), code).unwrap();
        }
        !Modules::read(src.path()).uses_in_cycles().is_empty()
    };
    for code in [
        "use crate::a::One;",
        "use crate::{b::Own, a::{self, One}};",
        "fn f() { crate::Renamed::new(); }",
        "use crate::Two;",
        "use crate::Three;",
        "crate::exported!();",
        "use super::a;",
        "mod inner { use super::super::a; }",
    ] {
        assert!(has_cycle(code), "{code}");
    }
    for code in [
        "/// See [`crate::a`].\npub(crate) const A: &str = \"crate::a\";",
        "mod inner { use super::a; }",
        "pub use crate::a::One;",
        "#[cfg(test)] mod tests { use crate::a; }",
    ] {
        assert!(!has_cycle(code), "{code}");
    }
}
