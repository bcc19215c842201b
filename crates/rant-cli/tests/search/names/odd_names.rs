//! Sends odd names through each kind of resource, mapper and archive, to each task that uses them.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::trying_each;
use crate::Extent;
use crate::beside_ant::Build;

/// None of them leads out of the folder that it starts from.
const NAMES: [&str; 12] = [
    r"d\a.txt",
    r"d/e\a.txt",
    "d//a.txt",
    "./d/a.txt",
    r"d\\a.txt",
    r"d\e/a.txt",
    r".\a.txt",
    "d/./a.txt",
    "d/../a.txt",
    r"d\..\a.txt",
    "d./.a.txt.",
    "d d/é #%.txt",
];

/// Collections with a resource that is called `{name}`.
const SOURCES: [&str; 16] = [
    r#"<zipfileset src="in.zip"/>"#,
    r#"<zipfileset src="in.zip" includes="d/*"/>"#,
    r#"<tarfileset src="in.tar" excludes="d/e/"/>"#,
    r#"<mappedresources><fileset dir="in"/><mergemapper to="{name}"/></mappedresources>"#,
    r#"<zipfileset src="in.zip" includes="{name}"/>"#,
    r#"<tarfileset src="in.tar" includes="**/a.*"/>"#,
    r#"<zipentry archive="in.zip" name="{name}"/>"#,
    r#"<tarentry archive="in.tar" name="{name}"/>"#,
    r#"<archives><zips><file file="in.zip"/></zips></archives>"#,
    r#"<restrict><zipfileset src="in.zip"/><name name="d/*"/></restrict>"#,
    r#"<restrict><tarfileset src="in.tar"/><name name="d/*" handledirsep="true"/></restrict>"#,
    r#"<fileset dir="tree" includes="{name}"/>"#,
    r#"<filelist dir="tree" files="{name}"/>"#,
    r#"<file basedir="tree" name="{name}"/>"#,
    r#"<zipfileset dir="in" prefix="{name}"/>"#,
    r#"<tarfileset dir="in" fullpath="{name}"/>"#,
];

/// Tasks that use the names of a `{source}`.
const USES: [&str; 10] = [
    r#"<pathconvert>{source}</pathconvert>"#,
    r#"<copy todir="out{n}">{source}</copy>"#,
    r#"<zip destfile="{n}.pack">{source}</zip>{list zip}"#,
    r#"<tar destfile="{n}.pack">{source}</tar>{list tar}"#,
    r#"<copy todir="out{n}" flatten="true">{source}</copy>"#,
    r#"<sync todir="out{n}">{source}</sync>"#,
    r#"<echo file="out{n}/old"/><sync todir="out{n}">{source}</sync>"#,
    r#"<resourcecount>{source}</resourcecount><concat>{source}</concat>"#,
    r#"<copy todir="out{n}">{source}<cutdirsmapper dirs="1"/></copy>"#,
    r#"<copy todir="out{n}">{source}<globmapper from="d/*" to="*" handledirsep="true"/></copy>"#,
];

/// Mappers that give `{name}`, or make something of it.
const MAPPERS: [&str; 8] = [
    r#"<mergemapper to="{name}"/>"#,
    r#"<globmapper from="*.txt" to="{name}*"/>"#,
    r#"<regexpmapper from="(.*)" to="{name}"/>"#,
    r#"<chainedmapper><mergemapper to="{name}"/><flattenmapper/></chainedmapper>"#,
    r#"<chainedmapper><mergemapper to="{name}"/><packagemapper from="*" to="*"/></chainedmapper>"#,
    r#"<chainedmapper><mergemapper to="{name}"/><unpackagemapper from="*" to="x*"/></chainedmapper>"#,
    r#"<filtermapper><replacestring from="a.txt" to="{name}"/></filtermapper>"#,
    r#"<globmapper from="*.none" to="{name}"/>"#,
];

/// Tasks that take a `{mapper}`.
const MAPPED_USES: [&str; 7] = [
    r#"<copy todir="out{n}"><zipfileset src="plain.zip"/>{mapper}</copy>"#,
    r#"<copy todir="out{n}"><fileset dir="in"/>{mapper}</copy>"#,
    r#"<unzip src="plain.zip" dest="out{n}">{mapper}</unzip>"#,
    r#"<zip destfile="{n}.pack" whenempty="create">
       <mappedresources><fileset dir="in"/>{mapper}</mappedresources></zip>{list zip}"#,
    r#"<pathconvert><zipfileset src="plain.zip"/>{mapper}</pathconvert>"#,
    r#"<copy todir="from{n}"><fileset dir="in"/></copy>
       <move todir="out{n}"><fileset dir="from{n}"/>{mapper}</move>"#,
    r#"<copy todir="out{n}"><mappedresources><fileset dir="in"/>{mapper}</mappedresources></copy>"#,
];

const EXPANSIONS: [&str; 4] = [
    r#"<unzip src="in.zip" dest="out{n}"/>"#,
    r#"<untar src="in.tar" dest="out{n}"/>"#,
    r#"<unzip src="in.zip" dest="out{n}"><patternset includes="d/*"/></unzip>"#,
    r#"<untar src="in.tar" dest="out{n}"><patternset excludes="{name}"/></untar>"#,
];

/// The bytes of an archive may differ, so its names are logged and it is deleted.
const LIST: &str = r#"<pathconvert><{format}fileset src="{n}.pack"/></pathconvert>
    <delete file="{n}.pack"/>"#;

pub(super) fn builds(extent: Extent) -> Vec<Build> {
    let (names, kinds) = if extent == Extent::Long { (NAMES.len(), usize::MAX) } else { (2, 4) };
    let combine = |uses: &[&str], hole: &str, fillings: &[&str]| {
        let fill = |task: &&str| {
            Vec::from_iter(fillings.iter().take(kinds).map(|it| task.replace(hole, it)))
        };
        uses.iter().take(kinds).flat_map(fill).collect::<Vec<_>>()
    };
    let mut tries = combine(&USES, "{source}", &SOURCES);
    tries.extend(combine(&MAPPED_USES, "{mapper}", &MAPPERS));
    tries.extend(EXPANSIONS.map(str::to_owned));
    NAMES[..names].iter().enumerate().map(|(number, name)| build(number, name, &tries)).collect()
}

fn build(number: usize, name: &str, tries: &[String]) -> Build {
    let complete = |tasks: &String| {
        let tasks = tasks.replace("{list zip}", &LIST.replace("{format}", "zip"));
        tasks.replace("{list tar}", &LIST.replace("{format}", "tar")).replace("{name}", name)
    };
    // Ant cannot copy a file through `d/..` while `d` is missing, and rant makes `d`.
    let maps_files = |tasks: &str| tasks.contains("<fileset") && !tasks.contains("<mapped");
    let is_excused = |tasks: &str| name.contains("/../") && maps_files(tasks);
    let tries = tries.iter().filter(|tasks| !is_excused(tasks));
    let mut build = trying_each(&format!("odd/{number}"), tries.map(complete));
    for file in ["in/a.txt", "tree/a.txt", "tree/d/a.txt", "tree/d/e/a.txt"] {
        build.add_file(file, file);
    }
    build.add_file("plain.zip", zip_of("a.txt").expect("a zip file in memory"));
    build.add_file("in.zip", zip_of(name).expect("a zip file in memory"));
    build.add_file("in.tar", tar_of(name).expect("a tar file in memory"));
    build
}

fn zip_of(name: &str) -> crate::Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, SimpleFileOptions::default())?;
    archive.write_all(b"zipped")?;
    Ok(archive.finish()?.into_inner())
}

fn tar_of(name: &str) -> crate::Result<Vec<u8>> {
    let content = b"tarred";
    let mut header = tar::Header::new_ustar();
    // The tar crate would tidy the name.
    header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
    header.set_size(content.len() as u64);
    header.set_mode(0o644);
    header.set_mtime(1_000_000_000);
    header.set_cksum();
    let mut archive = tar::Builder::new(Vec::new());
    archive.append(&header, &content[..])?;
    Ok(archive.into_inner()?)
}
